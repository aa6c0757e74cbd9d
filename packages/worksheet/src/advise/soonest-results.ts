import { after } from "@pandora-search/planner";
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
      isUnopened && box.delay
        ? openedFirst({ ...scenario, horizon: undefined, budget: undefined, boxes: [box] }, position)
        : known;
    if (status?.status === "pending") soonest.set(box.name, status.due);
  }
  return soonest;
}

/** The same for the last news that each option needs: its answer where that takes days, and otherwise its slow result. */
export function soonestNews(
  search: Pick<Search, "scenario" | "position">,
  results: ReadonlyMap<string, number> = soonestResults(search),
): Map<string, number> {
  const { scenario, position } = search;
  const soonest = new Map(results);
  const statuses = new Map(position.boxes?.map((entry) => [entry.box, entry]));
  for (const box of scenario.boxes.filter(({ answer }) => answer?.days)) {
    const known = statuses.get(box.name);
    if (known?.status === "gone" || known?.status === "taken" || (known?.status === "offer" && known.accepted))
      continue;
    const round = Math.max(box.appears ?? 1, (box.unseen ? undefined : soonest.get(box.name)) ?? position.round ?? 1);
    const alone = { ...scenario, horizon: undefined, budget: undefined, boxes: [{ ...box, deadline: undefined }] };
    const [applied] =
      known?.status === "offer" && known.answerDue
        ? [known]
        : after(
            alone,
            { round, boxes: [{ box: box.name, status: "offer", value: 0 }] },
            { action: "take", box: box.name },
          ).boxes;
    if (applied.status === "offer") soonest.set(box.name, applied.answerDue!);
  }
  return soonest;
}
