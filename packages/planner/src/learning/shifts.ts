import { distribution, type Distribution } from "@pandora-search/distributions";
import { Belief } from "../rules/belief.js";

/** The worlds of one scale: their chance in all, and the law of their shift. */
export interface Shifts {
  readonly weight: number;
  readonly scale: number;
  readonly law: Distribution;
}

/** A belief, sorted by the scale of its worlds. */
export function shiftsOf({ pairs }: Belief): Shifts[] {
  return [...new Set(pairs.map(({ scale }) => scale))].flatMap((scale) => {
    const own = pairs.filter((pair) => pair.scale === scale && pair.weight > 0);
    const weight = own.reduce((sum, pair) => sum + pair.weight, 0);
    if (!(weight > 1e-300)) return [];
    const components = own.map(({ mean, deviation }) => ({ type: "normal", mean, sd: deviation }) as const);
    return {
      weight,
      scale,
      law: distribution({ type: "mixture", components, weights: own.map((pair) => pair.weight / weight) }),
    };
  });
}
