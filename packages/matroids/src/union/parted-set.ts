import { replaceable } from "../algorithms/replaceable.js";
import { PlacedSet } from "../incremental.js";
import type { IndependentSet } from "../matroid.js";

/** A set that is split into parts, each independent in a matroid of its own. A member's place is its part. */
export class PartedSet extends PlacedSet {
  readonly parts: IndependentSet[] = [];
  /** The members that a failed search has reached. No later search can get anywhere through them. */
  private readonly stuck = new Set<number>();

  addPart(part: IndependentSet): void {
    this.parts.push(part);
    this.stuck.clear();
  }

  override remove(element: number): void {
    if (this.has(element)) this.parts[this.placeOf[element]].remove(element);
    super.remove(element);
  }

  /** Edmonds's breadth-first search for a chain of members that each move on to make room for the one before. */
  protected findPlace(element: number): number {
    const { parts, placeOf, stuck } = this;
    const makesRoomFor = new Map([[element, -1]]);
    for (const mover of makesRoomFor.keys()) {
      const free = parts.findIndex((part) => part.canAdd(mover));
      if (free >= 0) return this.shift(mover, free, makesRoomFor);
      for (let part = 0; part < parts.length; part++) {
        if (part === placeOf[mover]) continue;
        for (const member of replaceable(parts[part], mover)) {
          if (!makesRoomFor.has(member) && !stuck.has(member)) makesRoomFor.set(member, mover);
        }
      }
    }
    for (const member of makesRoomFor.keys()) if (member !== element) stuck.add(member);
    return -1;
  }

  protected occupy(part: number, element: number): void {
    if (!this.parts[part].tryAdd(element)) throw new RangeError("a matroid of the union breaks the exchange axiom");
  }

  protected vacate(): void {
    this.stuck.clear();
  }

  /** Moves the chain that ends with `last` going to the part `free`, and returns the part opened up at its start. */
  private shift(last: number, free: number, makesRoomFor: Map<number, number>): number {
    const moved: number[] = [];
    let part = free;
    for (let mover = last; this.placeOf[mover] >= 0; mover = makesRoomFor.get(mover)!) {
      const left = this.placeOf[mover];
      this.parts[left].remove(mover);
      this.placeOf[mover] = part;
      moved.push(mover);
      part = left;
    }
    for (const mover of moved) this.occupy(this.placeOf[mover], mover);
    return part;
  }
}
