const DEGREES = [4, 8, 16];
const FINEST = 16;
const COSINES = Float64Array.from({ length: 2 * FINEST }, (_, i) => Math.cos((Math.PI * i) / FINEST));

/** The coefficient of the Chebyshev polynomial of an order, in the interpolant of a degree. */
function coefficient(heights: Float64Array, degree: number, order: number): number {
  const stride = FINEST / degree;
  let total = (heights[0] + (order % 2 === 0 ? heights[FINEST] : -heights[FINEST])) / 2;
  for (let i = stride; i < FINEST; i += stride) total += heights[i] * COSINES[(i * order) % (2 * FINEST)];
  return (total * (order === 0 || order === degree ? 1 : 2)) / degree;
}

/**
 * The average of f over an interval, given its heights at the two ends, or undefined if 17 points cannot give it within
 * `tolerance`. The rules include the ends, so a step in a monotone function cannot hide between their points. The error
 * is judged by an even and an odd coefficient, so two steps cannot cancel by symmetry.
 */
export function clenshawCurtis(
  f: (x: number) => number,
  [from, to]: readonly [number, number],
  [first, last]: readonly [number, number],
  tolerance: number,
): number | undefined {
  const heights = new Float64Array(FINEST + 1).fill(NaN);
  heights[0] = first;
  heights[FINEST] = last;
  for (const degree of DEGREES) {
    for (let i = 0; i < FINEST; i += FINEST / degree) {
      if (Number.isNaN(heights[i])) heights[i] = f(from + (to - from) * ((1 - COSINES[i]) / 2));
    }
    const error = Math.abs(coefficient(heights, degree, degree)) + Math.abs(coefficient(heights, degree, degree - 1));
    if (error > tolerance) continue;
    let average = 0;
    for (let order = 0; order <= degree; order += 2)
      average += coefficient(heights, degree, order) / (1 - order * order);
    return average;
  }
  return undefined;
}
