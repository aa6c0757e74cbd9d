import type { Relaxation } from "../relaxation/relaxation.js";
import { isUnopened } from "../rules/stages.js";
import { LOOKAHEAD } from "../tuning.js";

/** The boxes that the strategy plays: those already opened, and the others that add most to the relaxation. */
export function shortlist(relaxation: Relaxation, prices: Float64Array, effort: number): number[] {
  const { model, whittle } = relaxation;
  const { tracks, start, rounds } = model;
  const { boxes, perPlace, dropped, tolls, cells } = LOOKAHEAD.shortlist;
  const fewest = boxes + perPlace * start.places;
  if (tracks.length <= fewest) return tracks.map(({ box }) => box);
  // Lower tolls let in the boxes that only just miss out, which are needed when better ones fall through.
  relaxation.bound(prices.map((toll) => tolls * toll));
  const ranked = tracks
    .map(({ box }, row) => ({ box, part: whittle.part(row), mean: tracks[row].worth.mean }))
    .sort((a, b) => b.part - a.part || b.mean - a.mean);
  let allowed = dropped * ranked.reduce((sum, { part }) => sum + part, 0);
  const needed = 1 + ranked.findLastIndex(({ part }) => (allowed -= part) < 0);
  const count = Math.max(fewest, Math.min(needed, (effort * cells) / rounds.length));
  return ranked
    .filter(({ box }, rank) => rank < count || !isUnopened(start.stage(box)))
    .map(({ box }) => box)
    .sort((a, b) => a - b);
}
