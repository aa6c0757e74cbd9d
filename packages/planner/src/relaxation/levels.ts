import { inverseExcess } from "@pandora-search/distributions";
import type { Model } from "../model/model.js";
import { ACCEPTED, hasWorth, isUnopened } from "../rules/stages.js";
import { RELAXATION } from "../tuning.js";
import type { Knots } from "./knots.js";

/** A worth that a box may end up with, capped at its reservation value, and the chance of it. */
interface Point {
  readonly worth: number;
  readonly chance: number;
}

/** The share of the levels that follows all the values, and not just those likely to be among the best. */
const FOR_ALL_VALUES = 0.25;
/** How many spreads below the lowest value the levels thin out, and then at which shares of the way to the fallback. */
const THINNING = [0.3, 1, 3, 10];
const TOWARDS_FALLBACK = [1 / 8, 1 / 4, 1 / 2, 3 / 4];
/** Levels below the fallback, for waiting costs already sunk, as shares of the most that they can be. */
const SUNK = [1 / 27, 1 / 9, 1 / 3, 2 / 3, 1];

/** The ascending outside options at which the tables are kept. They lie where the values are, and include the fallback. */
export function levelsOf(model: Model, knots: readonly Knots[]): Float64Array {
  const { game, spread, start, waiting } = model;
  const { floor } = game;
  const inner = amongValues(pointsOf(model, knots), start.places, spread);
  const gap = inner[0] - floor;
  const below = [
    ...THINNING.map((spreads) => spreads * spread).filter((drop) => drop < gap / 2),
    ...TOWARDS_FALLBACK.map((share) => share * gap).filter((drop) => drop > spread),
  ];
  const sunk = waiting.reduce((sum, cost) => sum + cost, 0) / start.places;
  const under = SUNK.map((share) => share * sunk).filter((drop) => drop === sunk || drop > spread / 20);
  const levels = [...under.map((drop) => floor - drop), ...below.map((drop) => inner[0] - drop), ...inner].sort(
    (a, b) => a - b,
  );
  // Bands as narrow as the rounding of their ends would turn that rounding into chances.
  const isApart = (a: number, b: number): boolean => Math.abs(a - b) > 1e-6 * spread + 1e-12 * Math.abs(a);
  const kept = levels.filter((level, i) => isApart(level, floor) && (i === 0 || isApart(level, levels[i - 1])));
  return Float64Array.from([floor, ...kept]).sort();
}

/** From the highest down. */
function pointsOf({ tracks, start, game }: Model, knots: readonly Knots[]): Point[] {
  const points = tracks.flatMap(({ box, terms, worth }, i): Point[] => {
    const stage = start.stage(box);
    if (hasWorth(stage))
      return [{ worth: Math.max(game.floor, start.worth[box]), chance: stage === ACCEPTED ? 1 : terms.acceptChance }];
    const reservation = !isUnopened(stage) ? Infinity : inverseExcess(worth, terms.cost / (terms.acceptChance || 1));
    const cap = Math.max(game.floor, reservation, terms.unseen ? worth.mean : -Infinity);
    const { points, mass } = knots[i];
    const success = terms.acceptChance * terms.passChance;
    return Array.from(points, (point, knot) => ({
      worth: Math.min(point, cap),
      chance: success * (mass[knot] - mass[knot + 1]),
    }));
  });
  const likely = points.filter(({ chance }) => chance > RELAXATION.tail / 100);
  return likely.length > 0 ? likely.sort((a, b) => b.worth - a.worth) : [{ worth: game.floor, chance: 1 }];
}

/**
 * Levels from the lowest point to the highest. A straight line across a band errs by its mass times its width, so levels
 * go in proportion to the square root of that product, on a scale that shrinks what is far from the likely best.
 */
function amongValues(points: readonly Point[], places: number, spread: number): number[] {
  const total = points.reduce((sum, { chance }) => sum + chance, 0);
  let above = 0;
  const amongBest = points.map(({ chance }) => chance * Math.exp(-((above += chance) - chance) / (2 * places)));
  const bestTotal = amongBest.reduce((sum, weight) => sum + weight, 0);
  const weights = points.map(
    ({ chance }, i) => (FOR_ALL_VALUES * chance) / total + ((1 - FOR_ALL_VALUES) * amongBest[i]) / bestTotal,
  );
  let half = 0.5;
  const centre = points[weights.findIndex((weight) => (half -= weight) <= 0)].worth;
  const scaled = points.map(({ worth }) => Math.asinh((worth - centre) / (2 * spread)));
  const measures = scaled.slice(1).map((low, i) => Math.sqrt((scaled[i] - low) * (weights[i] + weights[i + 1])));
  const stride = measures.reduce((sum, measure) => sum + measure, 0) / (RELAXATION.levels - 1);
  const levels = [points[0].worth];
  let due = stride;
  measures.forEach((measure, i) => {
    for (; due < measure; due += stride)
      levels.push(centre + 2 * spread * Math.sinh(scaled[i] + (due / measure) * (scaled[i + 1] - scaled[i])));
    due -= measure;
  });
  return [...levels, points[points.length - 1].worth].reverse();
}
