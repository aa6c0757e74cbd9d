import { checkFunction, readWeights, refusal } from "../arguments.js";
import { totalCost } from "../constraint.js";
import { checkOptionNames } from "../functions/entries.js";
import { gainsInOrder, select, type SetFunction } from "../set-function.js";
import { facilityCostBound } from "./cost-bound.js";
import { exchanged } from "./exchanges.js";
import { greedyCover } from "./greedy-cover.js";
import { pruningOf } from "./redundant-picks.js";

/** A value within this share of the target reaches it, since the same sum rounds differently in another order. */
const SHORTFALL = 1e-12;
/** A bound within this share above a whole number may be there only by rounding. */
const ROUNDING = 1e-9;

/** What `cover` must reach, and at what prices. */
export interface CoverOptions {
  /** The value to reach, in the function's own unit and not as a share, up to a relative 1e-12 that is allowed for rounding. */
  target: number;
  /** The cost of each element, at least 0; 1 each by default. */
  costs?: ArrayLike<number>;
  /** Whether to exchange picks while that lowers the cost. A sweep costs about a greedy step for each pick, and a pruning for each other element. */
  polish?: boolean;
}

/** A set that reaches a target, and how far from the cheapest it can be. */
export interface Cover {
  /** The elements in the order picked. Without any one of them the target is missed. */
  elements: number[];
  /** What each element adds to those before it. */
  gains: number[];
  /** The function's value on them. */
  value: number;
  /** The sum of their costs. */
  cost: number;
  /** No set that reaches the target costs less, up to floating-point rounding. */
  lowerBound: number;
}

/**
 * A cheap set whose value reaches the target (submodular cover), and a proven bound on the cheapest. The function must
 * be monotone. If its values and the target are whole numbers and the empty set is worth 0, the cost is at most
 * 1 + ln(target) times the bound. Throws if all the elements together fall short. Costs a run of lazy greedy, and then
 * k² additions for k picks; facility location and `coverage` skip those, and spend up to 1,000 passes on a tighter bound.
 *
 * @example
 * cover(coverage([[0, 1], [1, 2], [2, 3]]), { target: 4 }); // { elements: [0, 2], cost: 2, lowerBound: 2, … }
 */
export function cover(fn: SetFunction, options: CoverOptions): Cover {
  const { target, costs } = readCover(fn, options);
  const goal = target - SHORTFALL * Math.abs(target);
  const greedy = greedyCover(fn, costs, goal);
  if (greedy.value < goal) {
    throw refusal("target", `at most ${greedy.value}, the value of all the elements together`, target);
  }
  const table = fn.emptySelection().table?.();
  const needed = pruningOf(fn, table, goal);
  const pruned = needed(greedy.elements, costs);
  const elements = options.polish ? exchanged(fn, pruned, costs, goal, needed) : pruned;
  const cost = totalCost({ costs }, elements);

  const areWhole = costs.every(Number.isInteger);
  const rounded = (bound: number): number => (areWhole ? Math.ceil(bound * (1 - ROUNDING)) : bound);
  let bound = rounded(greedy.lowerBound);
  if (table && bound < cost) bound = Math.max(bound, rounded(facilityCostBound(table, elements, costs, goal)));
  const { value } = select(fn, elements);
  return { elements, gains: gainsInOrder(fn, elements), value, cost, lowerBound: Math.min(cost, bound) };
}

function readCover(fn: SetFunction, options: CoverOptions): { target: number; costs: Float64Array } {
  checkFunction(fn);
  if (!fn.monotone) {
    throw new RangeError("fn must be monotone for cover: if yours never falls, pass { monotone: true } to setFunction");
  }
  checkOptionNames(options, ["target", "costs", "polish"]);
  if (typeof (options.polish ?? false) !== "boolean") throw refusal("polish", "true or false", options.polish);
  const { target } = options;
  if (!Number.isFinite(target)) throw refusal("target", "a finite number", target);
  const costs = options.costs === undefined ? new Float64Array(fn.size).fill(1) : readWeights(options.costs, "costs");
  if (costs.length !== fn.size) throw refusal("costs.length", `the function's size, ${fn.size}`, costs.length);
  return { target, costs };
}
