import { distribution } from "@pandora-search/distributions";
import type { Search } from "../search/search.js";
import { revisedBoxes } from "./revised.js";
import { assessOptions, type Status } from "./statuses.js";

/** What keeps options from being inspected. `odds` is for those that might pay alone, but not as the search stands. */
type Cause = "calendar" | "late" | "budget" | "expiry" | "gone" | "fallback" | "costs" | "odds";

/** The options that go uninspected for one cause. */
export interface Obstacle {
  readonly cause: Cause;
  readonly boxes: string[];
  /** For `costs`: the highest cost at which inspecting one of them would pay. */
  readonly paysBelow?: number;
}

const CAUSES: Record<Status, Cause | undefined> = {
  usable: "odds",
  "cannot-pay": "costs",
  "no-round": "calendar",
  "no-round-left": "calendar",
  "no-day-left": "calendar",
  "too-late": "late",
  "past-budget": "budget",
  expired: "expiry",
  withdrawn: "gone",
  "ruled-out": "gone",
  opened: undefined,
  pending: undefined,
  applied: undefined,
  taken: undefined,
};

/** An option loses to the fallback if it does so but for this share of its results. */
const LONG_SHOT = 0.001;

/** Why a plan that inspects nothing leaves each option alone, the commonest cause first. Empty if all are inspected. */
export function obstaclesOf(search: Search): Obstacle[] {
  const { goal, fallback = 0 } = search.scenario;
  const boxes = revisedBoxes(search);
  const losesToFallback = (index: number): boolean => {
    const value = distribution(boxes[index].value);
    return goal === "min" ? value.quantile(LONG_SHOT) >= fallback : value.quantile(1 - LONG_SHOT) <= fallback;
  };
  const groups = new Map<Cause, string[]>();
  assessOptions(search).forEach(({ name, status }, index) => {
    const cause = status === "cannot-pay" && losesToFallback(index) ? "fallback" : CAUSES[status];
    if (cause === undefined) return;
    if (!groups.has(cause)) groups.set(cause, []);
    groups.get(cause)!.push(name);
  });
  return [...groups]
    .map(([cause, boxes]) => ({ cause, boxes, ...(cause === "costs" && { paysBelow: paysBelow(search, boxes) }) }))
    .sort((a, b) => b.boxes.length - a.boxes.length);
}

function paysBelow(search: Search, names: string[]): number {
  const { goal, fallback = 0 } = search.scenario;
  const named = new Set(names.slice(0, 1000));
  const gains = revisedBoxes(search)
    .filter(({ name }) => named.has(name))
    .map(({ value, acceptChance = 1 }) => {
      const law = distribution(value);
      return acceptChance * (law.excess(fallback) + (goal === "min" ? fallback - law.mean : 0));
    });
  return Math.max(...gains);
}
