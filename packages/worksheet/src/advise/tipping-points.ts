import type { Move } from "@pandora-search/planner";
import { deviationOf, typicalDeviation } from "../search/scale.js";
import type { Trials } from "./trials.js";
import { withShift } from "./what-if.js";

/** How wrong one estimate can be before the advice changes. */
export interface TippingPoint {
  /** The option. */
  box: string;
  /** Moving all of its values by this much, in the unit of its box, changes the advice. A little less does not. */
  shift: number;
  /** What to do then. */
  then: Move;
}

/** An estimate is moved by at most this many of its mean absolute deviations: more is no longer the same estimate. */
const FARTHEST = 3;
/** Halvings of that range, for exact plans and for slow ones. */
const HALVINGS = { exact: 9, rough: 5 };
const MOST_OPTIONS = 3;

export const isSameMove = (a: Move, b: Move): boolean =>
  a.action === b.action && ("box" in a ? "box" in b && a.box === b.box : true);

/** The tipping points of the advised option, made worse, and of its nearest `rivals`, made better. The nearest first. One that `isTied` with another has none. */
export function tippingPoints(trials: Trials, rivals: readonly string[], isTied: boolean): TippingPoint[] {
  const { search, base, roughBase, isExact } = trials;
  const { scenario, position } = search;
  // Where a rough plan already differs, the call is too close for any shift to be told from noise.
  if (!isSameMove(base.move, roughBase.move)) return [];
  const advised = "box" in base.move ? base.move.box : undefined;
  const known = new Set(
    position.boxes?.filter(({ status }) => status !== "passed" && status !== "pending").map(({ box }) => box),
  );
  const names = [...new Set([...(advised === undefined || isTied ? [] : [advised]), ...rivals])].filter(
    (name) => !known.has(name),
  );
  const better = scenario.goal === "min" ? -1 : 1;
  const points = names.slice(0, MOST_OPTIONS).flatMap((box): TippingPoint[] => {
    if (!trials.hasTime) return [];
    const deviation = deviationOf(scenario.boxes.find(({ name }) => name === box)!.value) || typicalDeviation(scenario);
    const tips = (shift: number): boolean => !isSameMove(trials.rough(withShift(search, box, shift)).move, base.move);
    let [near, far] = [0, FARTHEST * deviation * (box === advised ? -better : better)];
    if (!tips(far)) return [];
    for (let halving = 0; halving < HALVINGS[isExact ? "exact" : "rough"]; halving++) {
      const middle = (near + far) / 2;
      if (tips(middle)) far = middle;
      else near = middle;
    }
    if (Math.abs(far) <= trials.least) return [];
    const { move } = trials.full(withShift(search, box, far));
    // The last halving may have stepped just past a round number that is the true point.
    const round = Number(far.toPrecision(2));
    const shift = isExact && (round - near) * (far - round) >= 0 ? round : far;
    return isSameMove(move, base.move) ? [] : [{ box, shift, then: move }];
  });
  return points.sort((a, b) => Math.abs(a.shift) - Math.abs(b.shift));
}
