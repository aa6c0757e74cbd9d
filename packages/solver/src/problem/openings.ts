import { isWholeNumber, show } from "./checks.js";
import type { Box, Problem } from "./types.js";

/** The openings made so far in one search, held to the rules of the problem. */
export class Openings {
  /** The round of the latest opening, or 0. */
  round = 0;
  /** The value that each opened box showed, by its place in the problem. */
  readonly seen = new Map<number, number>();
  private readonly places = new Map<unknown, number>();

  constructor(private readonly problem: Problem) {
    problem.boxes.forEach((box, place) => this.places.set(box.name, place));
  }

  /** The place in the problem of the box with this name, or -1. */
  place(name: unknown): number {
    return this.places.get(name) ?? -1;
  }

  /** Why the box cannot be opened next in this round, as the rest of a sentence, or null if it can. */
  objection(name: unknown, round: unknown): string | null {
    const reason = this.reason(this.place(name), round);
    return reason && `opens ${show(name)} in round ${show(round)}, but ${reason}`;
  }

  record(place: number, round: number, value: number): void {
    this.seen.set(place, value);
    this.round = round;
  }

  clear(): void {
    this.seen.clear();
    this.round = 0;
  }

  private reason(place: number, round: unknown): string | null {
    if (place < 0) return "the problem has no box of that name";
    if (this.seen.has(place)) return "it is already open";
    if (!isWholeNumber(round, 1, Infinity)) return "rounds are whole numbers from 1";
    if (round <= this.round) return `the opening before it was in round ${this.round}, and each needs a later round`;
    const { deadline = Infinity, slots } = this.problem.boxes[place];
    const { horizon = Infinity } = this.problem;
    if (round > deadline) return `its deadline is round ${deadline}`;
    if (round > horizon) return `the horizon is round ${horizon}`;
    return slots === undefined || hasSlot(slots, round) ? null : "that is not one of its slots";
  }
}

function hasSlot(slots: NonNullable<Box["slots"]>, round: number): boolean {
  return slots.some((slot) => (typeof slot === "number" ? slot === round : slot[0] <= round && round <= slot[1]));
}
