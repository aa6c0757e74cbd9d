import type { Extension } from "../set-function.js";
import type { Task } from "../task.js";
import { SampledExtension } from "./sampled-extension.js";

/**
 * An average of ⌈1/epsilon⌉ independent sets, each of which holds the initial elements. It counts the sets that hold
 * each element, so that chances of 0 and 1 are reached exactly.
 */
export class FractionalPoint {
  readonly steps: number;
  private readonly counts: Int32Array;
  private readonly extension: Extension;
  private readonly partialCost: number;

  constructor(private readonly task: Task) {
    this.steps = Math.ceil(1 / task.epsilon);
    this.counts = new Int32Array(task.fn.size);
    this.extension = task.fn.extension?.() ?? new SampledExtension(task.fn, task.samples, task.seed);
    this.partialCost = task.fn.extension ? 1 : task.samples;
    for (const element of task.initial) this.shift(element, this.steps);
  }

  /** The extension's partial derivative here. That of −1, which stands for no element, is 0. */
  partial(element: number): number {
    if (element < 0) return 0;
    this.task.evaluations += this.partialCost;
    return this.extension.partial(element);
  }

  /** Puts the element into `sets` more of the sets, or takes it out of some. Shifting −1 does nothing. */
  shift(element: number, sets: number): void {
    if (element >= 0) this.extension.setChance(element, (this.counts[element] += sets) / this.steps);
  }
}
