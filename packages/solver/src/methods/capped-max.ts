import { probabilisticCoverage } from "@pandora-search/submodular";
import { LimitError } from "../problem/errors.js";
import { surplus, type Search } from "../search/search.js";

/** The most entries, of 8 bytes each, that the table of chances may have. */
const MAX_ENTRIES = 60_000_000;

/**
 * The paper's f(S) = E max Yᵢ over S, where Yᵢ = min(Vᵢ, rᵢ), as a coverage function. It is ∫ P(max Yᵢ > x) dx, so
 * each band between two levels is an item that weighs its width, and a box covers it with its mean P(Yᵢ > x) there.
 * Exact when the values take few levels, and otherwise within 3ε of the best set's value.
 */
export function expectedCappedMax(search: Search, epsilon: number): ReturnType<typeof probabilisticCoverage> {
  const boxes = Array.from(search.source.keys());
  const geometric = geometricLevels(search, boxes, epsilon);
  const levels = exactLevels(search, Math.max(geometric.length, 256)) ?? geometric;
  const bands = boxes.map((box) => levels.findLastIndex((level) => level < search.reservation[box]) + 1);
  if (bands.reduce((total, count) => total + count, 0) > MAX_ENTRIES) {
    throw new LimitError(
      `method "paper" needs a table of over 60,000,000 entries here: raise epsilon, or use method "auto"`,
    );
  }
  const top = levels[levels.length - 1];
  const widths = levels.slice(1).map((level, band) => level - levels[band]);
  // Two boxes hardly ever pass the top level together, so one very wide and rarely covered band stands for the rest.
  widths.push(boxes.reduce((total, box) => total + surplus(search, box, top), 0) / (epsilon / 2));
  const chances = boxes.map((box) => {
    // E(Yᵢ − x)⁺ is the box's surplus at x.
    const row = new Float64Array(bands[box]);
    let from = surplus(search, box, 0);
    for (let band = 0; band < row.length; band++) {
      const to = band + 1 < levels.length ? surplus(search, box, levels[band + 1]) : 0;
      if (from > to) row[band] = Math.min(1, (from - to) / widths[band]);
      from = to;
    }
    return row;
  });
  return probabilisticCoverage(chances, widths);
}

/** Every value that some Yᵢ takes, and 0; or null if there are more than `limit`. */
function exactLevels(search: Search, limit: number): number[] | null {
  const { start, value } = search.gains.atoms;
  const levels = new Set([0]);
  for (let box = 0; box < search.size; box++) {
    for (let atom = start[box]; atom < start[box + 1]; atom++)
      levels.add(Math.min(value[atom], search.reservation[box]));
    if (search.gains.wide[box] !== undefined || levels.size > limit) return null;
  }
  return [...levels].sort((a, b) => a - b);
}

/** Levels a factor 1 + 2ε apart, from far below the best single box to where Markov's inequality leaves ε/2. */
function geometricLevels(search: Search, boxes: number[], epsilon: number): number[] {
  const means = boxes.map((box) => surplus(search, box, 0));
  const best = means.reduce((a, b) => Math.max(a, b), 0);
  const levels = [0];
  if (best === 0) return levels;
  const top = Math.min(search.reservation[search.byReservation[0]], means.reduce((a, b) => a + b) / (epsilon / 2));
  for (let level = Math.max((best * epsilon) / 2, 1e-300); level < top; level *= 1 + 2 * epsilon) levels.push(level);
  return [...levels, top];
}
