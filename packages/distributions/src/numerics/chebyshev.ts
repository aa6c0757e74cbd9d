const DEGREES = [4, 8, 16];
const FINEST = 16;
const COSINES = Float64Array.from({ length: 2 * FINEST }, (_, i) => Math.cos((Math.PI * i) / FINEST));

/** The coefficient of the Chebyshev polynomial of an order, in the interpolant of a degree. */
function coefficient(heights: readonly number[], degree: number, order: number): number {
  const stride = FINEST / degree;
  let total = (heights[0] + (order % 2 === 0 ? heights[FINEST] : -heights[FINEST])) / 2;
  for (let i = stride; i < FINEST; i += stride) total += heights[i] * COSINES[(i * order) % (2 * FINEST)];
  return (total * (order === 0 || order === degree ? 1 : 2)) / degree;
}

/** A polynomial that stands in for a function over an interval. */
export class Chebyshev {
  private constructor(
    private readonly from: number,
    private readonly width: number,
    private readonly coefficients: readonly number[],
  ) {}

  /**
   * Fits f, given its heights at the two ends, or gives undefined if 17 points cannot do so within `tolerance`. The
   * points include the ends, so a step in a monotone function cannot hide between them. The error is judged by an even
   * and an odd coefficient, so two steps cannot cancel by symmetry.
   */
  static fit(
    f: (x: number) => number,
    [from, to]: readonly [number, number],
    [first, last]: readonly [number, number],
    tolerance: number,
  ): Chebyshev | undefined {
    const heights = new Array<number>(FINEST + 1).fill(NaN);
    heights[0] = first;
    heights[FINEST] = last;
    for (const degree of DEGREES) {
      for (let i = 0; i < FINEST; i += FINEST / degree) {
        if (Number.isNaN(heights[i])) heights[i] = f(from + (to - from) * ((1 - COSINES[i]) / 2));
      }
      const error = Math.abs(coefficient(heights, degree, degree)) + Math.abs(coefficient(heights, degree, degree - 1));
      if (error > tolerance) continue;
      const coefficients: number[] = [];
      for (let order = 0; order <= degree; order++) coefficients.push(coefficient(heights, degree, order));
      return new Chebyshev(from, to - from, coefficients);
    }
    return undefined;
  }

  /** The height at a point of the interval, by Clenshaw's recurrence. */
  at(x: number): number {
    const cosine = 1 - 2 * ((x - this.from) / this.width);
    let current = 0;
    let previous = 0;
    for (let order = this.coefficients.length - 1; order > 0; order--) {
      const next = this.coefficients[order] + 2 * cosine * current - previous;
      previous = current;
      current = next;
    }
    return this.coefficients[0] + cosine * current - previous;
  }

  /** The average height over the interval: the Clenshaw–Curtis rule. */
  average(): number {
    const { coefficients } = this;
    let average = 0;
    for (let order = 0; order < coefficients.length; order += 2) average += coefficients[order] / (1 - order * order);
    return average;
  }
}
