import { binEdges, inverseExcess, type Distribution } from "@pandora-search/distributions";
import { worthIn, worthOf } from "../rules/belief.js";
import { Terms } from "../rules/game.js";
import { RELAXATION } from "../tuning.js";
import { Model } from "./model.js";
import { Track } from "./track.js";

/** Ascending edges for a wide value, from the fallback up, closest together around its mean. Next to nothing lies beyond. */
export function edgesOf(worth: Distribution, floor: number, spread: number, bins: number): number[] {
  const from = Math.max(floor, worth.quantile(RELAXATION.tail));
  const to = Math.max(from, Math.min(worth.quantile(1), inverseExcess(worth, RELAXATION.tail * spread), 1e280));
  const centre = Math.max(from, worth.mean);
  const edges = binEdges(worth, { from, to, bins, payoff: (x) => Math.hypot(x - centre, 2 * spread) });
  return [floor, ...edges.filter((edge) => edge > floor)];
}

/** Each learning box's edges as estimated, over all its likely worths. Every world moves the same ones, which is far quicker. */
const unmoved = new WeakMap<Terms, number[]>();

/** The edges for the knots of a box in a model. */
export function knotEdgesOf({ game, spread, world }: Model, { terms, worth }: Track): number[] {
  const { floor } = game;
  if (!world || terms.deviation === 0) return edgesOf(worth, floor, spread, RELAXATION.knots);
  if (!unmoved.has(terms)) {
    const estimate = worthOf(game, terms);
    unmoved.set(terms, edgesOf(estimate, estimate.quantile(RELAXATION.tail), terms.deviation, RELAXATION.knots));
  }
  const edges = [floor];
  for (const edge of unmoved.get(terms)!) {
    const moved = worthIn(world, terms, edge);
    if (moved - edges[edges.length - 1] > 1e-9 * (spread + Math.abs(moved))) edges.push(moved);
  }
  return edges;
}
