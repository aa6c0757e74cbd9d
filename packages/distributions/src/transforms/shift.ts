import { checkFinite } from "../distribution-error.js";
import { toLaw } from "../distribution.js";
import type { Distribution } from "../types.js";
import { affine } from "./affine.js";

/** The distribution of V + `by`. A discrete one stays plainly discrete. Takes O(atoms log atoms). */
export function shift(distribution: Distribution, by: number): Distribution {
  checkFinite("by", by);
  return affine(toLaw(distribution), 1, by, ["by", by]);
}
