/** eˣ − 1 − x, accurate near 0. */
export function exponentialRemainder(x: number): number {
  if (Math.abs(x) > 0.1) return Math.expm1(x) - x;
  let series = 1;
  for (let k = 12; k >= 3; k--) series = 1 + (series * x) / k;
  return (series * x * x) / 2;
}
