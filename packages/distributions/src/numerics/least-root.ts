import { finite, middle } from "./floats.js";

/**
 * The least double x from `low` to `high` at which a rising function is at least 0; `high` if there is none. The
 * function may jump or be flat. False position (the Illinois variant) alternates with bisection whenever it stalls:
 * about 20 evaluations for a smooth function, and a few hundred at worst.
 */
export function leastRoot(rising: (x: number) => number, low: number, high: number): number {
  let left = finite(low);
  let right = finite(high);
  let atLeft = rising(left);
  if (atLeft >= 0) return low;
  let atRight = rising(right);
  if (atRight < 0) return high;

  let lastMoved = 0;
  let earlierWidth = Infinity;
  let margin = Number.EPSILON;
  for (let step = 1; ; step++) {
    const width = right - left;
    let x = middle(left, right);
    if (x <= left || x >= right) return right;
    const size = Math.max(Math.abs(left), Math.abs(right));
    const stalled = step % 3 === 0 && width > earlierWidth / 2;
    if (step % 3 === 0) earlierWidth = width;
    if (!stalled && width < 0.9 * size) {
      const secant = left + width * (atLeft / (atLeft - atRight));
      // Keeping clear of the ends brings the far end in once the near one has converged.
      const guess = Math.min(Math.max(secant, left + margin * size), right - margin * size);
      if (guess !== secant) margin *= 4;
      if (guess > left && guess < right) x = guess;
    }
    const value = rising(x);
    if (value >= 0) {
      if (lastMoved === 1) atLeft /= 2;
      right = x;
      atRight = value;
      lastMoved = 1;
    } else {
      if (lastMoved === -1) atRight /= 2;
      left = x;
      atLeft = value;
      lastMoved = -1;
    }
  }
}
