import type { ScenarioBox } from "@pandora-search/planner";
import type { RealSearch } from "./real-search.js";

/** Whether enough options are sure to be there to fill every place, as a search with no fallback needs. */
export function isSureToFill({ entries, beyond }: RealSearch): boolean {
  if (!beyond) return true;
  const { scenario, position } = beyond;
  const { horizon = Infinity, roundsPerDay = 1, picks = 1 } = scenario;
  const statuses = new Map(position.boxes?.map((entry) => [entry.box, entry]));
  const isSure = (
    {
      name,
      halfLife,
      acceptChance = 1,
      screen,
      delay = 0,
      deadline = Infinity,
      slots,
      unseen,
      appears = 1,
    }: ScenarioBox,
    index: number,
  ): boolean => {
    const entry = statuses.get(name);
    if (entry?.status === "taken" || entry?.status === "gone") return entry.status === "taken";
    if (halfLife !== undefined || acceptChance < 1) return false;
    if (entry?.status === "offer") return true;
    if ((screen?.passChance ?? 1) < 1 && entries[index].risks?.screened !== "passed") return false;
    const from = Math.max(appears, (position.round ?? 1) + Number(position.roundUsed));
    const opening = Math.min(
      ...(slots ?? [[1, Infinity]])
        .map((slot) => [slot].flat())
        .map(([first, end = first]) => (end < from ? Infinity : Math.max(first, from))),
    );
    const result = delay === 0 ? opening : (Math.ceil(opening / roundsPerDay) + delay - 1) * roundsPerDay + 1;
    const ready = entry?.status === "pending" ? entry.due : unseen ? appears : result;
    return ready < Infinity && ready <= Math.min(deadline, horizon);
  };
  return scenario.boxes.filter(isSure).length >= picks;
}
