import { mustBe } from "../distribution-error.js";
import type { Law } from "../law.js";
import { nextDown } from "../numerics/floats.js";
import { FINITE, numbersIn } from "../spec/numbers.js";
import type { Atom } from "../types.js";

/** The mass from `low` up to but not including `high`, at its conditional mean. Either end may be infinite. */
export function binBetween(law: Law, low: number, high: number): Atom {
  let probability: number;
  let value: number;
  // Each bin is measured from the tail that it lies in, where nothing large cancels.
  if (high <= law.mean || low === -Infinity) {
    const under = law.below(low);
    probability = law.below(high) - under;
    const beyond = under > 0 ? law.shortfall(low) + (high - low) * under : 0;
    value = high - (law.shortfall(high) - beyond) / probability;
  } else {
    const over = law.atLeast(high);
    probability = law.atLeast(low) - over;
    const beyond = over > 0 ? law.excess(high) + (high - low) * over : 0;
    value = low + (law.excess(low) - beyond) / probability;
  }
  if (!(probability > 0)) return { value: low === -Infinity ? high : low, probability: 0 };
  const top = high === Infinity ? Number.MAX_VALUE : nextDown(high);
  return { value: Math.min(Math.max(value, low, law.low), top, law.high), probability };
}

/** The bins that ascending `edges` cut: one more than there are edges, and some perhaps empty. */
export function binsOf(law: Law, edges: readonly number[]): Atom[] {
  numbersIn(FINITE, "edges", edges);
  for (let i = 1; i < edges.length; i++) {
    if (edges[i] <= edges[i - 1]) throw mustBe(`edges[${i}]`, `above the edge before it (${edges[i - 1]})`, edges[i]);
    if (edges[i] - edges[i - 1] === Infinity) {
      throw mustBe(`edges[${i}]`, `within a finite distance of the edge before it (${edges[i - 1]})`, edges[i]);
    }
  }
  return [-Infinity, ...edges].map((low, i) => binBetween(law, low, edges[i] ?? Infinity));
}
