import { distribution, expectedMax } from "@pandora-search/distributions";
import { boxesThatMatter, type Search } from "../search/search.js";
import { CappedAtoms } from "./capped-atoms.js";

/** A chance below which the boxes that are left cannot move the bound's last digits. */
export const WEITZMAN_MISS = 1e-14;

/** The optimum if time did not bind: E max min(Vᵢ, rᵢ) over all boxes and the offer in hand. */
export function weitzmanBound(search: Search): number {
  const { gains, reservation, byReservation } = search;
  const boxes = byReservation.subarray(0, boxesThatMatter(search, WEITZMAN_MISS));
  const floor = Math.max(search.floor, boxes.length < search.size ? reservation[byReservation[boxes.length]] : 0);
  if (!gains.isTabled(boxes)) {
    const capped = Array.from(boxes, (box) => gains.capped(box, reservation[box]));
    return expectedMax([distribution({ type: "constant", value: floor }), ...capped]);
  }
  const atoms = new CappedAtoms(gains.atoms, boxes);
  for (const box of boxes) atoms.add(box, reservation[box], 0, floor);
  let value = 0;
  let none = 1;
  for (const atom of atoms.order()) {
    value += none * atoms.stop[atom] * atoms.value[atom];
    none *= 1 - atoms.stop[atom];
  }
  return value + none * floor;
}
