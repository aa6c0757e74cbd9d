import { distribution, type Distribution } from "@pandora-search/distributions";
import fc from "fast-check";

export const seeded = { seed: 1977 };
export const uniform = distribution({ type: "uniform", min: 0, max: 1 });
export const samples = (values: number[]) => distribution({ type: "samples", values });
export const sequences = fc.array(fc.array(fc.integer({ min: -5, max: 9 }), { minLength: 1, maxLength: 3 }), {
  maxLength: 4,
});

/** The average of a payoff over every equally likely outcome. */
export function average(lists: number[][], payoff: (outcome: number[]) => number): number {
  const outcomes = lists.reduce<number[][]>((all, list) => all.flatMap((o) => list.map((v) => [...o, v])), [[]]);
  return outcomes.reduce((sum, outcome) => sum + payoff(outcome), 0) / outcomes.length;
}

const within = (x: number) => Math.min(1, Math.max(0, x));

/** A uniform value as a user would write it. */
export const own: Distribution = {
  mean: 0.5,
  atoms: [],
  cdf: within,
  atLeast: (x) => 1 - within(x),
  quantile: (p) => p,
  excess: (z) => (z < 0 ? 0.5 - z : (1 - within(z)) ** 2 / 2),
  sample: (random) => random(),
};

/** Every order of a list. */
export function orders<T>(items: T[]): T[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item, i) => orders(items.filter((_, j) => j !== i)).map((rest) => [item, ...rest]));
}
