import type { Model } from "../model/model.js";
import { NEVER, type Track } from "../model/track.js";

/** What one box pays for being gone for at each stop, and the first later stop at which that is less. */
export interface TakingTolls {
  readonly taking: Float64Array;
  readonly cheaper: Int32Array;
  /** The stop at which it then fills a place, if that may be another. */
  readonly filled?: Int32Array;
}

function cheaperOf(taking: Float64Array): Int32Array {
  const cheaper = new Int32Array(taking.length);
  for (let t = taking.length - 1; t >= 0; t--) {
    cheaper[t] = t + 1;
    while (cheaper[t] < taking.length && taking[cheaper[t]] >= taking[t]) cheaper[t] = cheaper[cheaper[t]];
  }
  return cheaper;
}

/** Lagrange multipliers μₜ ≥ 0 on the rule of one opening a round, those on the limits, and what follows from them for a box alone. */
export class Tolls {
  /** What a box pays on being taken at each stop. */
  readonly taking: Float64Array;
  /** The part of that toll that is sunk by each stop: (1/k) Σ over t up to it of (wₜ − μₜ)⁺. */
  readonly sunk: Float64Array;
  /** Σ over t after each stop of (μₜ − wₜ)⁺. */
  readonly later: Float64Array;
  /** The first later stop at which taking costs less, or the number of stops. */
  readonly cheaper: Int32Array;

  /** μ: what a box pays to be opened at each stop. */
  readonly opening: Float64Array;
  /** What all the tolls bring in at each stop that the search reaches. That on a pending result counts from its {@link Limits.reach}. */
  readonly income: Float64Array;
  /** The share that the budget adds to every cost. */
  readonly surcharge: number;
  /** The tolls on a pending result, summed up to each stop. */
  private readonly pending?: Float64Array;
  private readonly own = new Map<Track, TakingTolls>();

  /** `prices` are laid out as the model's limits say. */
  constructor(
    { waiting, start, limits }: Model,
    readonly prices: Float64Array,
  ) {
    const stops = waiting.length;
    const { pendingAt, budgetAt, room, reach, usualCost } = limits;
    const income = (this.income = (this.opening = prices.subarray(0, stops)).slice());
    this.surcharge = budgetAt < 0 ? 0 : prices[budgetAt] / usualCost;
    if (pendingAt >= 0) {
      const pending = (this.pending = new Float64Array(stops + 1));
      for (let t = 0; t < stops; t++) {
        pending[t + 1] = pending[t] + prices[pendingAt + t];
        this.income[reach[t]] += room[t] * prices[pendingAt + t];
      }
    }
    const sunk = (this.sunk = new Float64Array(stops));
    const later = (this.later = new Float64Array(stops));
    for (let t = 1; t < stops; t++) sunk[t] = sunk[t - 1] + Math.max(0, waiting[t] - income[t]) / start.places;
    for (let t = stops - 2; t >= 0; t--) later[t] = later[t + 1] + Math.max(0, income[t + 1] - waiting[t + 1]);
    const taking = (this.taking = sunk.map((toll, t) => (start.places === 1 ? toll + later[t] : toll)));
    this.cheaper = cheaperOf(taking);
  }

  /** The stop from `first` to `last` at which taking costs least. */
  cheapest(first: number, last: number): number {
    let stop = first;
    while (this.cheaper[stop] <= last) stop = this.cheaper[stop];
    return stop;
  }

  /** What a box pays for being gone for: the least toll on taking its yes, its markdown, and the cost of applying for each yes. */
  on(track: Track): TakingTolls {
    const { terms } = track;
    if (terms.answerDays === 0 && terms.answerCost === 0 && terms.changeRounds.length === 0) return this;
    let own = this.own.get(track);
    if (!own) this.own.set(track, (own = this.workOut(track)));
    return own;
  }

  private workOut(track: Track): TakingTolls {
    const { terms, answer } = track;
    const filled = answer.map((stop, now) =>
      terms.answerDays === 0 ? now : stop === NEVER ? NEVER : this.cheapest(stop, track.yesUntil(stop)),
    );
    const fee = ((1 + this.surcharge) * terms.answerCost) / (terms.acceptChance || 1);
    const taking = Float64Array.from(filled, (stop, now) =>
      stop === NEVER ? Infinity : this.taking[stop] + fee + track.markdown[now],
    );
    return { taking, cheaper: cheaperOf(taking), filled };
  }

  /** What a box that is opened at a stop can expect to pay for the room that its result takes up. */
  forRoom(track: Track, stop: number): number {
    const { pending } = this;
    const due = track.due[stop];
    if (!pending || due <= stop) return 0;
    if (track.terms.halfLife === Infinity) return pending[due] - pending[stop];
    let toll = 0;
    for (let t = stop; t < due; t++) toll += track.survival(stop, t) * (pending[t + 1] - pending[t]);
    return toll;
  }

  /** What the tolls can still bring in at a stop. */
  constant(stop: number, isUsed: boolean): number {
    return this.later[stop] + (isUsed ? 0 : this.opening[stop]);
  }
}

/**
 * What an offer is worth, as a function of x, its lead over the outside option: the greatest of survival × (x − toll)
 * over the stops at which it could be taken, and 0. That is Σ (`slope[j]` − `slope[j + 1]`) × (x − `from[j]`)⁺.
 */
export class Envelope {
  count = 0;
  /** For each line that is ever the highest, the steepest first: its stop, its slope, and the least x at which it is. */
  readonly stop: Int32Array;
  readonly slope: Float64Array;
  readonly from: Float64Array;

  constructor(stops: number) {
    this.stop = new Int32Array(stops);
    this.slope = new Float64Array(stops + 1);
    this.from = new Float64Array(stops);
  }

  /** Becomes the envelope of an offer that is held at the stop `now` and lasts to `until`. */
  set({ taking, cheaper }: TakingTolls, track: Track, now: number, until: number): this {
    const { stop, slope, from } = this;
    let count = 0;
    for (let t = now; t <= until; t = cheaper[t]) {
      if (taking[t] === Infinity) continue;
      const survival = track.survival(now, t);
      for (; count > 0; count--) {
        const top = count - 1;
        if (slope[top] === survival) continue;
        from[top] = taking[stop[top]] + (survival * (taking[stop[top]] - taking[t])) / (slope[top] - survival);
        if (top === 0 || from[top] < from[top - 1]) break;
      }
      stop[count] = t;
      slope[count] = survival;
      from[count++] = taking[t];
    }
    slope[count] = 0;
    this.count = count;
    return this;
  }
}
