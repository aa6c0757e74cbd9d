import { distribution } from "@pandora-search/distributions";
import type { Goal } from "@pandora-search/solver";
import type { Entry } from "./entry.js";

const SPREADS = 1000;
const UNLIKELY = 1e-4;

/** A fallback so bad that any option is better, yet near enough to leave the digits that tell the options apart. */
export function farFallback(entries: readonly Entry[], goal: Goal | undefined): number {
  let [low, high, cost] = [Infinity, -Infinity, 0];
  for (const { box, facts } of entries) {
    const value = distribution(box.value);
    low = Math.min(low, value.quantile(UNLIKELY), facts.result ?? Infinity);
    high = Math.max(high, value.quantile(1 - UNLIKELY), facts.result ?? -Infinity);
    cost = Math.max(cost, box.cost);
  }
  // Where all the values are alike, taking one must still be worth any cost.
  const spread = Math.max(high - low, cost, Math.abs(high) / 100) || 1;
  const far = goal === "min" ? high + SPREADS * spread : low - SPREADS * spread;
  return spread >= 1 ? Math.round(far) : far;
}
