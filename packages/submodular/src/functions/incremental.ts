import { checkElement, distinctElements } from "../arguments.js";
import { select, type FacilityTable, type Selection, type SetFunction } from "../set-function.js";

/** What a function remembers of a growing set. It is asked only about valid elements that are not yet members. */
export interface Tally {
  gain(element: number): number;
  add(element: number): void;
}

/** The function that is 0 on the empty set and grows by a tally's gains. A facility location gives its `table`. */
export function incrementalFunction(
  size: number,
  monotone: boolean,
  emptyTally: () => Tally,
  table?: () => FacilityTable,
): SetFunction {
  const emptySelection = (): Selection => new TalliedSelection(size, emptyTally(), table);
  return {
    size,
    monotone,
    value: (elements) => select({ emptySelection }, distinctElements("elements", elements, size)).value,
    emptySelection,
  };
}

class TalliedSelection implements Selection {
  value = 0;
  private readonly isMember: Uint8Array;

  constructor(
    size: number,
    private readonly tally: Tally,
    readonly table?: () => FacilityTable,
  ) {
    this.isMember = new Uint8Array(size);
  }

  gain(element: number): number {
    checkElement(element, this.isMember.length);
    return this.isMember[element] ? 0 : this.tally.gain(element);
  }

  add(element: number): void {
    this.value += this.gain(element);
    if (this.isMember[element]) return;
    this.isMember[element] = 1;
    this.tally.add(element);
  }
}
