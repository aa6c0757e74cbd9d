import { distribution } from "@pandora-search/distributions";
import type { Box } from "@pandora-search/solver";

const BARS = 15;

/** The heights, from 0 to 1, of bars across the likely range of a value. */
export function shapeOf(value: Box["value"]): number[] {
  const law = distribution(value);
  const [low, high] = [law.quantile(0.004), law.quantile(0.996)];
  const width = (high - low) / (BARS - 1);
  const masses = Array.from({ length: BARS }, (_, bar) =>
    width > 0 ? law.cdf(low + (bar + 0.5) * width) - law.cdf(low + (bar - 0.5) * width) : Number(bar === BARS >> 1),
  );
  const tallest = Math.max(...masses) || 1;
  return masses.map((mass) => mass / tallest);
}
