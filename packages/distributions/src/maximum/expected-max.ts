import { toLaws } from "../distribution.js";
import { Discrete } from "../families/discrete.js";
import type { Law } from "../law.js";
import type { Distribution } from "../types.js";
import { discreteMax } from "./discrete-max.js";
import { integrateMax } from "./integrate-max.js";

/**
 * E max(V₁, …, Vₙ) of independent values. For discrete ones it is exact, in O(atoms log atoms). For the rest it is good
 * to a relative 1e-8 (of E|max|, where gains and losses cancel), and evaluates each distribution a few hundred times.
 * Throws on an empty list.
 *
 * @example
 * ```ts
 * const normal = distribution({ type: "normal", mean: 0, sd: 1 });
 * expectedMax([normal, normal, normal]); // 0.8462843753…
 * ```
 */
export function expectedMax(distributions: readonly Distribution[]): number {
  const laws = toLaws(distributions);
  const highestStart = laws.reduce((best, law) => (law.low > best.low ? law : best));
  const floor = highestStart.low;
  const discrete: Discrete[] = [];
  const contenders: Law[] = [];
  for (const law of laws) {
    if (law.high <= floor && law !== highestStart) continue;
    if (law instanceof Discrete) discrete.push(law);
    else contenders.push(law);
  }
  if (discrete.length > 0) contenders.push(discreteMax(discrete, floor));
  return contenders.length === 1 ? contenders[0].mean : integrateMax(contenders, floor);
}
