import { checkElement, isChance, refusal } from "../arguments.js";
import type { Extension } from "../set-function.js";
import type { CoverRows } from "./cover-rows.js";

/** Added to every factor. It changes none but 0, which could not be divided out again. */
const ALMOST_ZERO = 2 ** -200;
/** A product that falls below this is scaled up by it, since an underflow could not be undone either. */
const SCALE = 2 ** -400;

/**
 * F(x) = Σ weight × (1 − ∏ (1 − xₑ pₑ)) over the items. Each item's product is kept, so moving one chance divides one
 * factor out and multiplies one in, and a partial derivative is one pass over the element's row.
 */
export class CoverExtension implements Extension {
  private readonly point: Float64Array;
  /** An item's product is `scaled × SCALE ** depth`, and as good as 0 at any depth but 0. */
  private readonly scaled: Float64Array;
  private readonly depth: Int32Array;
  /** Each item's weight times its product. */
  private readonly uncovered: Float64Array;

  constructor(private readonly rows: CoverRows) {
    this.point = new Float64Array(rows.chances.length);
    this.scaled = new Float64Array(rows.weights.length).fill(1);
    this.depth = new Int32Array(rows.weights.length);
    this.uncovered = rows.weights.slice();
  }

  value(): number {
    return this.rows.weights.reduce((sum, weight, item) => sum + (weight - this.uncovered[item]), 0);
  }

  partial(element: number): number {
    checkElement(element, this.point.length);
    const { items, chances, start } = this.rows;
    const row = chances[element];
    const own = this.point[element];
    let sum = 0;
    for (let k = 0, at = start[element]; k < row.length; k++, at++) {
      sum += (row[k] * this.uncovered[items[at]]) / (1 - own * row[k] + ALMOST_ZERO);
    }
    return sum;
  }

  setChance(element: number, chance: number): void {
    checkElement(element, this.point.length);
    if (!isChance(chance)) throw refusal("chance", "a number from 0 to 1", chance);
    const before = this.point[element];
    if (chance === before) return;
    this.point[element] = chance;
    const { scaled, depth, uncovered } = this;
    const { items, chances, start, weights } = this.rows;
    const row = chances[element];
    for (let k = 0, at = start[element]; k < row.length; k++, at++) {
      const item = items[at];
      let product = (scaled[item] * (1 - chance * row[k] + ALMOST_ZERO)) / (1 - before * row[k] + ALMOST_ZERO);
      if (product < SCALE) {
        product /= SCALE;
        depth[item]++;
      } else if (product > 1 && depth[item] > 0) {
        product *= SCALE;
        depth[item]--;
      }
      scaled[item] = product;
      uncovered[item] = depth[item] === 0 ? weights[item] * product : 0;
    }
  }
}
