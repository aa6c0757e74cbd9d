import { checkElement, distinctElements } from "../arguments.js";
import { select, type Selection, type SetFunction } from "../set-function.js";
import { CoverExtension } from "./cover-extension.js";
import type { CoverRows } from "./cover-rows.js";

/** Arithmetic on subnormal numbers is many times slower, so an uncovered weight this small becomes 0. */
const VANISHING = 1e-290;

/** The expected weight of the items that a set covers. */
export function coverFunction(rows: CoverRows): Required<SetFunction> {
  const size = rows.chances.length;
  const emptySelection = (): Selection => new CoverSelection(rows);
  return {
    size,
    monotone: true,
    value: (elements) => select({ emptySelection }, distinctElements("elements", elements, size)).value,
    emptySelection,
    extension: () => new CoverExtension(rows),
  };
}

class CoverSelection implements Selection {
  value = 0;
  /** Each item's weight times the chance that no member covers it. */
  private readonly uncovered: Float64Array;
  private readonly isMember: Uint8Array;

  constructor(private readonly rows: CoverRows) {
    this.uncovered = rows.weights.slice();
    this.isMember = new Uint8Array(rows.chances.length);
  }

  gain(element: number): number {
    checkElement(element, this.isMember.length);
    if (this.isMember[element]) return 0;
    const { items, chances, start } = this.rows;
    const row = chances[element];
    let gain = 0;
    for (let k = 0, at = start[element]; k < row.length; k++, at++) gain += row[k] * this.uncovered[items[at]];
    return gain;
  }

  add(element: number): void {
    this.value += this.gain(element);
    if (this.isMember[element]) return;
    this.isMember[element] = 1;
    const { items, chances, start } = this.rows;
    const row = chances[element];
    for (let k = 0, at = start[element]; k < row.length; k++, at++) {
      const rest = this.uncovered[items[at]] * (1 - row[k]);
      this.uncovered[items[at]] = rest < VANISHING ? 0 : rest;
    }
  }
}
