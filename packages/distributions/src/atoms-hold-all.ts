import type { Law } from "./law.js";
import { Sum } from "./numerics/sum.js";

const ROUNDING = 1e-12;

/**
 * Whether the atoms account for the whole distribution, to within rounding. A sliver of mass far away can matter, so
 * they must account for the mean and the ends of the support as well as for the probability.
 */
export function atomsHoldAll({ atoms, mean, low, high }: Law): boolean {
  if (atoms.length === 0 || atoms[0].value !== low || atoms[atoms.length - 1].value !== high) return false;
  const mass = new Sum();
  const moment = new Sum();
  let size = 0;
  for (const { value, probability } of atoms) {
    mass.add(probability);
    moment.add(value * probability);
    size += Math.abs(value) * probability;
  }
  const tolerance = ROUNDING + atoms.length * Number.EPSILON;
  return mass.total >= 1 - tolerance && Math.abs(moment.total - mean) <= tolerance * size;
}
