/** A bound that holds for all prices of at least 0 and is convex in them. It writes a subgradient to `slope`. */
export type PricedBound = (prices: Float64Array, slope: Float64Array) => number;

const MOMENTUM = 0.7;

/**
 * The least value of a bound, and its prices, over at most `steps` of Polyak's subgradient method from prices of 0.
 * `target` is a value that the bound cannot go below.
 */
export function descend(
  bound: PricedBound,
  dimension: number,
  target: number,
  steps: number,
): { value: number; prices: Float64Array } {
  const prices = new Float64Array(dimension);
  const slope = new Float64Array(dimension);
  const direction = new Float64Array(dimension);
  const best = { value: Infinity, prices: prices.slice() };
  const patience = Math.max(2, Math.ceil(steps / 20));
  let boldness = 1;
  let stalled = 0;
  for (let step = 0; step < steps; step++) {
    const value = bound(prices, slope);
    if (value < best.value) {
      best.value = value;
      best.prices.set(prices);
      stalled = 0;
    } else if (++stalled >= patience) {
      // The target is below the true least value, so full steps keep overshooting.
      boldness /= 2;
      stalled = 0;
    }
    let norm = 0;
    for (let i = 0; i < dimension; i++) {
      direction[i] = MOMENTUM * direction[i] + (1 - MOMENTUM) * slope[i];
      if (prices[i] === 0 && direction[i] > 0) direction[i] = 0;
      norm += direction[i] ** 2;
    }
    if (norm < 1e-24 || best.value <= target * (1 + 1e-10)) break;
    const stride = (boldness * (1 - MOMENTUM) * (best.value - target)) / norm;
    for (let i = 0; i < dimension; i++) prices[i] = Math.max(0, prices[i] - stride * direction[i]);
  }
  return best;
}
