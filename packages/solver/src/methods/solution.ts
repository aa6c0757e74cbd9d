import type { Plan } from "../plan/types.js";
import type { Policy } from "./policy.js";

/** A policy, the method that made it, and the least upper bound found. */
export interface Solution {
  readonly method: Plan["method"];
  readonly policy: Policy;
  readonly bound: number;
}

/** Whether `bound` proves that `value` is optimal. */
export function isClosed(value: number, bound: number): boolean {
  return value >= bound * (1 - 1e-9);
}
