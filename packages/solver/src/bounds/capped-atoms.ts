import { orderByWeight } from "@pandora-search/matroids";
import type { AtomTable } from "../search/atom-table.js";

/**
 * The atoms of every Yᵢ = min(Vᵢ, rᵢ) − lossᵢ, for sweeping from the highest down. After any number of them, the
 * product of each 1 − `stop` is the chance that none of them came up.
 */
export class CappedAtoms {
  count = 0;
  readonly value: Float64Array;
  readonly box: Int32Array;
  /** The chance of this atom, given that its box shows nothing higher. */
  readonly stop: Float64Array;

  constructor(
    private readonly table: AtomTable,
    boxes: Int32Array,
  ) {
    const room = boxes.reduce((sum, box) => sum + table.start[box + 1] - table.start[box], 0);
    this.value = new Float64Array(room);
    this.box = new Int32Array(room);
    this.stop = new Float64Array(room);
  }

  /** Adds the atoms of one box that are above `floor`. */
  add(box: number, reservation: number, loss: number, floor: number): void {
    const { start, value, probability } = this.table;
    let below = 0;
    let atom = start[box];
    for (; atom < start[box + 1] - 1 && value[atom] < reservation; atom++) {
      if (value[atom] - loss > floor)
        this.push(box, value[atom] - loss, probability[atom] / (below + probability[atom]));
      below += probability[atom];
    }
    if (reservation - loss > floor) this.push(box, reservation - loss, this.table.tail(box, value[atom], true));
  }

  /** The atoms' places, from the highest value down. */
  order(): Int32Array {
    return orderByWeight(this.value.subarray(0, this.count));
  }

  private push(box: number, value: number, stop: number): void {
    this.value[this.count] = value;
    this.box[this.count] = box;
    this.stop[this.count++] = stop;
  }
}
