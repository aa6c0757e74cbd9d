import { toLaw } from "./distribution.js";
import { Discrete } from "./families/discrete.js";
import type { Distribution } from "./types.js";

/** Whether all the mass is in atoms. Takes constant time, or O(atoms) for an object of your own. */
export function isDiscrete(distribution: Distribution): boolean {
  return toLaw(distribution) instanceof Discrete;
}
