import { openedFirst } from "../search/opened-first.js";
import type { Search } from "../search/search.js";

/** The round in which each slow result comes, or would if it were asked for first. One that is known, or cannot be had, is left out. */
export function soonestResults({ scenario, position }: Pick<Search, "scenario" | "position">): Map<string, number> {
  const statuses = new Map(position.boxes?.map((entry) => [entry.box, entry]));
  const soonest = new Map<string, number>();
  for (const box of scenario.boxes) {
    const known = statuses.get(box.name);
    const isUnopened = (known?.status ?? "passed") === "passed";
    const status =
      isUnopened && box.delay ? openedFirst({ ...scenario, horizon: undefined, boxes: [box] }, position) : known;
    if (status?.status === "pending") soonest.set(box.name, status.due);
  }
  return soonest;
}
