import type { Algorithm } from "./options.js";
import type { Task } from "./task.js";

/** What is promised of a result's value. */
export interface Guarantee {
  /** The value is at least this share of the optimum. With `initial`, that is the best feasible set that holds them. */
  share: number;
  /** True if the share is promised only on average over seeds. */
  inExpectation: boolean;
  /** What the promise takes on trust, as a sentence. */
  assumption: string;
}

/** 1 − 1/e: no algorithm with polynomially many evaluations promises more under a cardinality. */
export const BEST_SHARE = 1 - 1 / Math.E;

/** What an algorithm that suits the task promises for it, if anything. */
export function guaranteeOf(task: Task, algorithm: Algorithm): Guarantee | null {
  const { fn } = task;
  const share = fn.monotone ? monotoneShare(task, algorithm) : generalShare(task, algorithm);
  if (share <= 0) return null;
  const isSampled = algorithm === "continuous" && !fn.extension;
  const isSwapped = algorithm === "continuous" && task.rounding === "swap";
  const clauses = [`The function is ${fn.monotone ? "monotone, " : ""}submodular and never negative`];
  if (isSampled) clauses.push("the sampling error is negligible");
  if (task.initial.length > 0) clauses.push("the optimum is taken over the sets that hold the initial elements");
  return {
    share,
    inExpectation: isSampled || isSwapped || ["stochastic", "random", "double"].includes(algorithm),
    assumption: `${clauses.join("; ")}.`,
  };
}

function monotoneShare({ kind, epsilon }: Task, algorithm: Algorithm): number {
  if (algorithm === "stochastic" || algorithm === "continuous") return BEST_SHARE - epsilon;
  if (algorithm === "sieve") return 1 / 2 - epsilon;
  return algorithm === "enumeration" || kind === "cardinality" ? BEST_SHARE : 1 / 2;
}

function generalShare({ kind }: Task, algorithm: Algorithm): number {
  if (algorithm === "random") return kind === "cardinality" ? 1 / Math.E : 1 / 4;
  return algorithm === "double" ? 1 / 2 : 0;
}
