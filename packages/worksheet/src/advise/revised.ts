import { distribution } from "@pandora-search/distributions";
import { revise, type ScenarioBox } from "@pandora-search/planner";
import type { Search } from "../search/search.js";

/** An estimate that results have moved: its mean, and its 90% range, in the unit of its box. */
export interface Revision {
  box: string;
  mean: number;
  low: number;
  high: number;
}

/** The boxes of a search, with each estimate as it now stands. */
export function revisedBoxes({ scenario, position }: Pick<Search, "scenario" | "position">): ScenarioBox[] {
  if (!scenario.sharedError) return scenario.boxes;
  const values = new Map(revise(scenario, position).map(({ box, value }) => [box, value]));
  return scenario.boxes.map((box) => ({ ...box, value: values.get(box.name) ?? box.value }));
}

/** The options still in the running whose estimates have moved, in the sheet's order. */
export function revisionsOf(search: Search): Revision[] {
  const { scenario, position } = search;
  if (!scenario.sharedError) return [];
  const over = new Set(
    position.boxes?.filter(({ status }) => status === "gone" || status === "taken").map(({ box }) => box),
  );
  return revisedBoxes(search).flatMap(({ name: box, value }, index) => {
    const [now, typed] = [distribution(value), distribution(scenario.boxes[index].value)];
    const [low, high] = [now.quantile(0.05), now.quantile(0.95)];
    return over.has(box) || (low === typed.quantile(0.05) && high === typed.quantile(0.95))
      ? []
      : { box, mean: now.mean, low, high };
  });
}
