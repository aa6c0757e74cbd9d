import type { IndependentSet } from "@pandora-search/matroids";
import { select, type Selection } from "../set-function.js";
import { independentSet, type Picks, type Task } from "../task.js";

/** A set being picked, kept in step for the function and for the constraint. */
export class Picker implements Picks {
  readonly elements: number[];
  readonly selection: Selection;
  private readonly feasible: IndependentSet;
  private readonly rank: number;

  constructor(
    private readonly task: Task,
    private readonly phase: string,
    start: readonly number[],
  ) {
    this.elements = start.slice();
    this.selection = select(task.fn, start);
    this.feasible = independentSet(task.matroid, start);
    this.rank = task.matroid.rank();
  }

  get isFull(): boolean {
    return this.elements.length >= this.rank;
  }

  /** Once false for an element, it stays false. */
  canPick(element: number): boolean {
    return this.feasible.canAdd(element);
  }

  gain(element: number): number {
    this.task.evaluations++;
    return this.selection.gain(element);
  }

  pick(element: number): void {
    this.task.onProgress?.({ phase: this.phase, fraction: this.elements.length / this.rank });
    this.feasible.tryAdd(element);
    this.selection.add(element);
    this.elements.push(element);
  }

  finish(): Picks {
    this.task.onProgress?.({ phase: this.phase, fraction: 1 });
    return this;
  }
}
