/**
 * One small discrete distribution of gains for each row, in flat arrays. A row's atoms are ascending and distinct,
 * and every loss is merged into an atom at 0, since the fallback is always there.
 */
export class AtomTable {
  /** Row i holds the atoms from `start[i]` up to `start[i + 1]`. */
  readonly start: Int32Array;
  value: Float64Array;
  probability: Float64Array;

  constructor(rows: number, atomsPerRow = 4) {
    this.start = new Int32Array(rows + 1);
    this.value = new Float64Array(rows * atomsPerRow + 1);
    this.probability = new Float64Array(this.value.length);
  }

  /** Empties `row`, which becomes the last. */
  begin(row: number): void {
    this.start[row + 1] = this.start[row];
  }

  /** Adds mass to the last row, by insertion: quick for short rows, and for ascending gains. */
  add(row: number, gain: number, mass: number): void {
    if (!(mass > 0)) return;
    const end = this.start[row + 1];
    if (end === this.value.length) this.grow();
    const { value, probability } = this;
    const floored = gain > 0 ? gain : 0;
    let place = end;
    while (place > this.start[row] && value[place - 1] > floored) place--;
    if (place > this.start[row] && value[place - 1] === floored) {
      probability[place - 1] += mass;
      return;
    }
    for (let atom = end; atom > place; atom--) {
      value[atom] = value[atom - 1];
      probability[atom] = probability[atom - 1];
    }
    value[place] = floored;
    probability[place] = mass;
    this.start[row + 1]++;
  }

  /** E(V − level)⁺. */
  excess(row: number, level: number): number {
    const { value, probability } = this;
    let sum = 0;
    for (let atom = this.start[row + 1] - 1, first = this.start[row]; atom >= first && value[atom] > level; atom--) {
      sum += probability[atom] * (value[atom] - level);
    }
    return sum;
  }

  /** P(V > level), or P(V ≥ level) if `inclusive`. */
  tail(row: number, level: number, inclusive: boolean): number {
    const { value, probability } = this;
    let sum = 0;
    for (let atom = this.start[row + 1] - 1; atom >= this.start[row]; atom--) {
      if (inclusive ? value[atom] < level : value[atom] <= level) return Math.min(sum, 1);
      sum += probability[atom];
    }
    return 1;
  }

  /** The least level at which the excess is at most `cost`. */
  reservation(row: number, cost: number): number {
    const { value, probability } = this;
    let mass = 0;
    let left = cost;
    for (let atom = this.start[row + 1] - 1; ; atom--) {
      mass += probability[atom];
      const drop = atom > this.start[row] ? mass * (value[atom] - value[atom - 1]) : Infinity;
      if (left <= drop) return value[atom] - left / mass;
      left -= drop;
    }
  }

  private grow(): void {
    const { value, probability } = this;
    (this.value = new Float64Array(2 * value.length)).set(value);
    (this.probability = new Float64Array(2 * value.length)).set(probability);
  }
}
