import { readLimits } from "../arguments.js";
import { CircuitSet } from "../incremental.js";
import type { Matroid } from "../matroid.js";
import { BitTree } from "../scheduling/bit-tree.js";
import { matchedMatroid } from "../scheduling/matched-matroid.js";

/**
 * Jobs that take one round each: a set is independent if all of it can finish on time. Rounds count from 1, so a
 * deadline of 0 can never be met; Infinity means none. Memory is linear in the jobs, however late the deadlines.
 * Adding takes near-constant time, and removing at most a pass over the members.
 */
export function deadlineMatroid(deadlines: ArrayLike<number>): Matroid {
  // No set needs more rounds than there are jobs.
  return cappedDeadlineMatroid(readLimits("deadlines", deadlines, deadlines?.length));
}

/** The same for checked deadlines, none above their number. */
export function cappedDeadlineMatroid(deadlines: Int32Array): Matroid {
  return matchedMatroid(deadlines.length, () => new OnTimeSet(deadlines));
}

/**
 * Each job takes the latest free round that it can, so a job that finds none cannot fit in any way.
 * Places run backwards in time: place p is round n − p.
 */
class OnTimeSet extends CircuitSet {
  private readonly free: BitTree;
  private readonly occupant: Int32Array;

  constructor(private readonly deadlines: Int32Array) {
    super(deadlines.length);
    this.free = new BitTree(deadlines.length);
    this.occupant = new Int32Array(deadlines.length);
  }

  protected findPlace(job: number): number {
    const count = this.deadlines.length;
    return this.free.firstIn(count - this.deadlines[job], count - 1);
  }

  protected blockers(job: number): number[] {
    // Every round up to the job's deadline is taken, and so is every round that one of those members could move to.
    const members: number[] = [];
    for (let round = 1, latest = this.deadlines[job]; round <= latest; round++) {
      const member = this.occupant[this.deadlines.length - round];
      members.push(member);
      latest = Math.max(latest, this.deadlines[member]);
    }
    return members;
  }

  protected occupy(place: number, job: number): void {
    this.free.delete(place);
    this.occupant[place] = job;
  }

  protected vacate(gap: number): void {
    // Jobs that were pushed past the gap move back into it, or `findPlace` would miss the room that they can make.
    const count = this.deadlines.length;
    for (let place = gap + 1; place < count && !this.free.has(place); place++) {
      const job = this.occupant[place];
      if (count - this.deadlines[job] > gap) continue;
      this.occupant[gap] = job;
      this.placeOf[job] = gap;
      gap = place;
    }
    this.free.add(gap);
  }
}
