import { inverseExcess } from "@pandora-search/distributions";
import { checkOptions } from "./problem/checks.js";
import type { Box, Goal } from "./problem/types.js";
import { Unit } from "./problem/unit.js";
import { checkCost, checkGoal, checkValue } from "./problem/validate.js";

/**
 * The offer in hand at which opening a box just breaks even: the r that solves E(V − r)⁺ = cost, or E(r − V)⁺ = cost
 * for the goal `"min"`. With no cost it is the best possible value, which may be infinite.
 *
 * @example
 * ```ts
 * reservationValue({ type: "discrete", values: [240, 0], probabilities: [0.2, 0.8] }, 20); // 140
 * ```
 */
export function reservationValue(value: Box["value"], cost: number, options: { goal?: Goal } = {}): number {
  checkValue(value);
  checkCost(cost);
  checkOptions(options, ["goal"]);
  const { goal = "max" } = options;
  checkGoal(goal);
  const unit = new Unit({ goal });
  return unit.value(inverseExcess(unit.gains(value), cost));
}
