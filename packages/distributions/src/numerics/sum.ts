/** A running total of finite terms that carries its rounding error along, so that the error does not grow with them. */
export class Sum {
  private rounded = 0;
  private lost = 0;

  /** Adds a term and returns the total so far. */
  add(term: number): number {
    const { rounded } = this;
    const next = rounded + term;
    this.lost += Math.abs(rounded) >= Math.abs(term) ? rounded - next + term : term - next + rounded;
    this.rounded = next;
    return this.total;
  }

  get total(): number {
    return Number.isFinite(this.rounded) ? this.rounded + this.lost : this.rounded;
  }
}

/** The total of a list. */
export function sum(terms: readonly number[]): number {
  const running = new Sum();
  for (const term of terms) running.add(term);
  return running.total;
}
