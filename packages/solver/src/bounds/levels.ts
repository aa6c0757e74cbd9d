import { tailStart } from "../search/binned.js";
import type { Search } from "../search/search.js";

/**
 * About `count` ascending gains from the offer in hand to the highest reservation value, for bounds that work on a
 * grid. They are the atoms themselves if there are few enough, and otherwise closest around `scale`, the plan's value.
 */
export function levelsOf(search: Search, count: number, scale: number): Float64Array {
  const { floor, gains, byReservation } = search;
  let top = Math.max(floor, search.reservation[byReservation[0]]);
  if (top === Infinity) {
    const ends = Array.from(byReservation.subarray(0, 256), (box) => {
      const wide = gains.wide[box];
      return wide ? tailStart(wide, (1e-4 * scale) / search.size) : gains.best(box);
    });
    top = Math.max(floor, scale, ...ends);
  }
  const levels = new Set([floor, top]);
  if (search.size <= count && gains.isTabled(byReservation)) {
    for (const gain of gains.atoms.value.subarray(0, gains.atoms.start[search.size])) {
      if (gain > floor && gain < top) levels.add(gain);
    }
    if (levels.size <= count) return Float64Array.from(levels).sort();
  }
  // Evenly spaced in asinh of the distance from `scale`: dense within it, and geometric far away.
  const width = 0.5 * Math.min(scale, top - floor);
  const [from, to] = [floor, top].map((gain) => Math.asinh((gain - scale) / width));
  const grid = Array.from(
    { length: count - 2 },
    (_, i) => scale + width * Math.sinh(from + ((to - from) * (i + 1)) / (count - 1)),
  );
  return Float64Array.from(new Set([floor, top, ...grid.filter((gain) => gain > floor && gain < top)])).sort();
}
