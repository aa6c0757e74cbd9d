import { circuitLabel, replaceable } from "../algorithms/replaceable.js";
import type { IndependentSet } from "../matroid.js";

/**
 * For each member of a set, the outsiders that could take its place: the fundamental circuits, turned inside out.
 * Of outsiders with one label only the first, their *leader*, is listed, and the rest are linked to it.
 */
export class StandIns {
  /** The next outsider with the same label, or −1. */
  readonly nextAlike: Int32Array;
  /** Member m has the leaders from `start[m]` up to `start[m + 1]`. */
  readonly start: Int32Array;
  leaders = new Int32Array(0);
  /** The leaders' circuits end to end. Like `leaders`, it is kept from one listing to the next. */
  private circuits = new Int32Array(0);

  constructor(size: number) {
    this.nextAlike = new Int32Array(size);
    this.start = new Int32Array(size + 1);
  }

  /** All that were listed for a member. */
  of(member: number): number[] {
    const outsiders: number[] = [];
    for (let at = this.start[member]; at < this.start[member + 1]; at++)
      for (let other = this.leaders[at]; other >= 0; other = this.nextAlike[other]) outsiders.push(other);
    return outsiders;
  }

  /** Lists afresh the stand-ins among `candidates`. Costs one circuit for each leader. */
  list(set: IndependentSet, candidates: readonly number[]): void {
    const { start } = this;
    const blocked = this.chooseLeaders(set, candidates);
    const ends = new Int32Array(blocked.length);
    let total = 0;
    start.fill(0);
    for (let i = 0; i < blocked.length; i++) {
      const circuit = replaceable(set, blocked[i]);
      const circuits = this.roomFor(total + circuit.length);
      for (const member of circuit) start[(circuits[total++] = member)]++;
      ends[i] = total;
    }
    for (let member = 1; member < start.length; member++) start[member] += start[member - 1];
    const { circuits, leaders } = this;
    for (let i = 0, at = 0; i < blocked.length; i++) {
      for (; at < ends[i]; at++) leaders[--start[circuits[at]]] = blocked[i];
    }
  }

  private chooseLeaders(set: IndependentSet, candidates: readonly number[]): number[] {
    const { nextAlike } = this;
    const lastWith = new Map<number, number>();
    return candidates.filter((element) => {
      if (set.has(element) || set.canAdd(element)) return false;
      nextAlike[element] = -1;
      const label = circuitLabel(set, element);
      if (label < 0) return true;
      const last = lastWith.get(label);
      lastWith.set(label, element);
      if (last !== undefined) nextAlike[last] = element;
      return last === undefined;
    });
  }

  private roomFor(total: number): Int32Array {
    if (total > this.circuits.length) {
      const kept = this.circuits;
      this.circuits = new Int32Array(2 * total);
      this.circuits.set(kept);
      this.leaders = new Int32Array(2 * total);
    }
    return this.circuits;
  }
}
