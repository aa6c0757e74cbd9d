import { greedy } from "./algorithms/greedy.js";
import { lazyGreedy } from "./algorithms/lazy-greedy.js";
import { refusal } from "./arguments.js";
import { type Constraint, readConstraint } from "./constraint.js";
import { continuousGreedy } from "./continuous/continuous-greedy.js";
import { type MaximizeOptions, readOptions } from "./options.js";
import type { SetFunction } from "./set-function.js";
import type { Picks, Task } from "./task.js";
import { upperBound } from "./upper-bound.js";

/** A feasible set, and how far from the best it can be. */
export interface Maximum {
  /** The elements in the order picked, `initial` ones first. */
  elements: number[];
  /** The function's value on them. */
  value: number;
  /** No set that satisfies the constraint has a greater value, up to floating-point rounding. */
  upperBound: number;
  /** The gains and partial derivatives worked out, the bound's included. A sampled one counts once for each sample. */
  evaluations: number;
}

const ALGORITHMS = { auto: lazyGreedy, greedy, lazy: lazyGreedy, continuous: continuousGreedy };

/**
 * Chooses a feasible set of high value, and proves a bound on the best. Picking goes on through gains of zero and stops
 * at negative ones; ties go to the lowest element. {@link MaximizeOptions.algorithm} gives the guarantees. Greedy costs
 * at most one gain for each element and pick, and continuous greedy O(log(size/epsilon)/epsilon) partial derivatives
 * for each element.
 *
 * @example
 * maximize(coverage([[0, 1], [1, 2, 3], [0]]), { cardinality: 2 }).elements; // [1, 0]
 */
export function maximize(fn: SetFunction, constraint: Constraint, options: MaximizeOptions = {}): Maximum {
  if (typeof fn?.emptySelection !== "function") {
    throw refusal("fn", "a SetFunction, such as setFunction(size, value) returns", typeof fn);
  }
  const matroid = readConstraint(constraint, fn.size);
  const task: Task = { ...readOptions(options, matroid), fn, matroid, evaluations: 0 };
  const first = report(task, ALGORITHMS[task.algorithm](task));

  const canImprove = task.algorithm === "auto" && "matroid" in constraint && fn.monotone && fn.extension !== undefined;
  if (!canImprove || first.value >= (1 - 1 / Math.E) * first.upperBound) return first;
  const second = report(task, continuousGreedy(task));
  const { elements, value } = second.value > first.value ? second : first;
  const bound = Math.max(value, Math.min(first.upperBound, second.upperBound));
  return { elements, value, upperBound: bound, evaluations: task.evaluations };
}

function report(task: Task, { elements, selection }: Picks): Maximum {
  const bound = upperBound(task, selection);
  return { elements, value: selection.value, upperBound: bound, evaluations: task.evaluations };
}
