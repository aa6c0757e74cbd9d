import { distribution, expectedMax } from "@pandora-search/distributions";
import type { Search } from "../search/search.js";

/** A chance below which the boxes that are left cannot move the bound's last digits. */
const NEGLIGIBLE = 1e-14;

/** The optimum if time did not bind: E max min(Vᵢ, rᵢ) over all boxes. */
export function weitzmanBound(search: Search): number {
  const { gains, reservation, byReservation } = search;
  const count = boxesThatMatter(search);
  const rest = count < search.size ? reservation[byReservation[count]] : 0;
  const capped = Array.from(byReservation.subarray(0, count), (box) => gains.capped(box, reservation[box]));
  return expectedMax([distribution({ type: "constant", value: rest }), ...capped]);
}

/** How many boxes, by reservation value, it takes to all but surely beat the reservation value of the next. */
function boxesThatMatter({ size, gains, reservation, byReservation }: Search): number {
  for (let count = 64; count < size; count = Math.ceil(count * 1.5)) {
    const next = reservation[byReservation[count]];
    let miss = 1;
    for (let i = 0; i < count && next < Infinity; i++) miss *= 1 - gains.atLeast(byReservation[i], next);
    if (miss < NEGLIGIBLE) return count;
  }
  return size;
}
