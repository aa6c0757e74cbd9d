// What the results so far say of the error that all estimates share: Bayesian updating, as if results were normal.

import { scale as scaled, shift as shifted, type Distribution } from "@pandora-search/distributions";
import { Game, Terms } from "./game.js";

/** How far off a person's sense of a spread may be, and the chance of each. */
const SIZES = [0.6, 1, 1.6, 3];
const CHANCES = [0.4, 0.45, 0.1, 0.05];
/** A result further out than this many deviations teaches no more, which keeps every square finite. */
const FARTHEST = 1e50;

/** A truth about the boxes that learn: each one's worth is `shift` of its deviations higher, and `scale` times as spread out. */
export interface World {
  readonly shift: number;
  readonly scale: number;
}

/** One pair of sizes, for the shared and the own spread: its chance, its worlds' `scale`, and the normal law of their shift. */
export interface Pair {
  readonly weight: number;
  readonly scale: number;
  readonly mean: number;
  readonly deviation: number;
}

/** What a board says of the results. */
interface Results {
  readonly game: Game;
  readonly touched: readonly number[];
  readonly isSeen: Uint8Array;
  readonly worth: Float64Array;
}

/** How far each result that teaches is from its estimate, in deviations. */
function errorsOf({ game, touched, isSeen, worth }: Results): number[] {
  const errors: number[] = [];
  for (const box of touched) {
    const { meanWorth, deviation } = game.boxes[box];
    if (isSeen[box] && deviation > 0)
      errors.push(Math.max(-FARTHEST, Math.min(FARTHEST, (worth[box] - meanWorth) / deviation)));
  }
  return errors;
}

/** The belief at a position. As a {@link World}, it is the revised estimate. */
export class Belief implements World {
  /** How many results have taught it. */
  readonly count: number;
  readonly pairs: readonly Pair[];
  readonly shift: number = 0;
  readonly scale: number = 0;
  /** The mean scale of a box's own spread, without the doubt about the shift. */
  readonly ownScale: number = 0;
  /** The deviation of a result to come, in its box's own. The long tails make it a little more than `scale`. */
  readonly fullScale: number;

  private readonly errors: readonly number[];

  constructor(results: Results) {
    const { game } = results;
    const errors = (this.errors = errorsOf(results));
    const count = (this.count = errors.length);
    const mean = errors.reduce((sum, error) => sum + error / count, 0);
    const scatter = errors.reduce((sum, error) => sum + (error - mean) ** 2, 0);
    const found = SIZES.flatMap((a, i) =>
      SIZES.map((b, j) => {
        const [shared, own] = [game.sharedError * a * a, (1 - game.sharedError) * b * b];
        const whole = own + count * shared;
        const chance = (CHANCES[i] * (CHANCES[j] + Number(i === j))) / 2;
        const misfit = (count - 1) * Math.log(own) + Math.log(whole) + scatter / own + (count * mean * mean) / whole;
        const pull = (count * shared) / whole;
        return { log: Math.log(chance) - misfit / 2, own, mean: pull * mean, variance: shared * (1 - pull) };
      }),
    );
    const most = Math.max(...found.map(({ log }) => log));
    const total = found.reduce((sum, { log }) => sum + Math.exp(log - most), 0);
    this.pairs = found.map(({ log, own, mean, variance }) => ({
      weight: Math.exp(log - most) / total,
      scale: Math.sqrt(own),
      mean,
      deviation: Math.sqrt(variance),
    }));
    for (const { weight, scale, mean, deviation } of this.pairs) {
      this.shift += weight * mean;
      this.scale += weight * Math.sqrt(scale * scale + deviation * deviation);
      this.ownScale += weight * scale;
    }
    if (count === 0) this.scale = 1;
    this.fullScale = Math.sqrt(
      this.pairs.reduce(
        (sum, { weight, scale, mean, deviation }) =>
          sum + weight * (scale ** 2 + deviation ** 2 + (mean - this.shift) ** 2),
        0,
      ),
    );
  }

  /** Whether it is the belief that these results give. */
  isOf(results: Results): boolean {
    const errors = errorsOf(results);
    return errors.length === this.count && errors.every((error, i) => error === this.errors[i]);
  }
}

/** What a worth that was drawn from a box's estimate comes to in a world. */
export function worthIn({ shift, scale }: World, { meanWorth: mean, deviation }: Terms, drawn: number): number {
  return deviation > 0 ? mean + shift * deviation + scale * (drawn - mean) : drawn;
}

/** The distribution of a box's worth: as estimated, or in a world. */
export function worthOf(game: Game, terms: Terms, world?: World): Distribution {
  const { sign } = game;
  const signed = sign === 1 ? terms.value : scaled(terms.value, -1);
  if (!world || terms.deviation === 0) return terms.peak === 0 ? signed : shifted(signed, terms.peak);
  return shifted(scaled(signed, world.scale), worthIn(world, terms, terms.peak));
}
