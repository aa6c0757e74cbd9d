import type { Law } from "../law.js";
import { Chebyshev } from "../numerics/chebyshev.js";
import { finite, nextDown } from "../numerics/floats.js";
import { leastRoot } from "../numerics/least-root.js";
import { distinctAscending, rank } from "../numerics/sorted.js";
import { Sum, sum } from "../numerics/sum.js";
import { allAtMost, anyAbove, LawFactor, standIn, type Factor, type Tail } from "./tails.js";

/** The error allowed in all, as a share of the maximum's size. It is split evenly over the pieces that we may need. */
const ERROR_BUDGET = 1e-9;
/** The budget for a second pass, when gains and losses have cancelled. Any tighter is lost in rounding. */
const TIGHT_BUDGET = 1e-13;
const SPARE_PIECES = 1000;
/** A smooth integrand never needs this many halvings. Beyond them the tolerance widens, so a noisy cdf cannot hang. */
const PATIENCE = 20_000;
/** Each panel is this many times as wide as the one before, which crosses any heavy tail in few steps. */
const GROWTH = 4;
/** With this many cuts ahead and smooth factors to spare, fitting a polynomial costs less than it saves. */
const WORTH_MERGING = 8;
/** A product of cdfs that grows by more than this factor over a piece is cut, not fitted. */
const STEEPEST_RISE = 100;

/** How many of the ascending points lie strictly between two others. */
function countBetween(points: readonly number[], from: number, to: number): number {
  return rank(points, to, false) - rank(points, from, true);
}

/** Integrates the two tails of a maximum, adaptively, cutting at atoms and corners before it cuts anywhere else. */
class TailAreas {
  private readonly jumps: number[];
  private readonly cuts: number[];
  private halvings = 0;

  /** `size` is of the order of E|max| at most, and rises as more of the area is found. */
  constructor(
    private readonly factors: readonly LawFactor[],
    private size: number,
    private readonly budget: number,
  ) {
    this.jumps = distinctAscending(factors.flatMap(({ law }) => law.atoms.map((atom) => atom.value)));
    this.cuts = distinctAscending(factors.flatMap((factor) => factor.cuts));
  }

  private get tolerance(): number {
    const impatience = 1 + (this.halvings / PATIENCE) ** 4;
    return (impatience * this.budget * this.size) / (SPARE_PIECES + this.cuts.length);
  }

  /** E(max − start)⁺. */
  above(start: number): number {
    const area = new Sum();
    let { factors } = this;
    for (let from = start, width = 0; ; width *= GROWTH) {
      const excesses = factors.map(({ law }) => law.excess(from));
      const excess = sum(excesses);
      const chance = anyAbove(factors, from);
      // The sum of the excesses overcounts only when two values are both this high.
      if (excess * chance <= this.tolerance || from === Number.MAX_VALUE) return area.add(excess);
      const negligible = this.tolerance / factors.length;
      factors = factors.filter((_, i) => excesses[i] > negligible);
      width ||= excess / chance;
      const to = finite(from + width);
      area.add(this.between(anyAbove, factors, from, to));
      from = to;
    }
  }

  /** E(start − max)⁺, for a maximum that is never below `floor`. */
  below(start: number, floor: number): number {
    const area = new Sum();
    const { factors } = this;
    for (let to = start, width = 0; to > finite(floor); width *= GROWTH) {
      const chance = allAtMost(factors, to);
      if (chance === 0) break;
      // Given that all are below this point, the maximum is no further down than any one of them.
      const depth = factors.reduce((least, { law }) => Math.min(least, law.shortfall(to) / law.cdf(to)), to - floor);
      if (chance * depth <= this.tolerance) break;
      width ||= depth;
      const from = finite(Math.max(to - width, floor));
      area.add(this.between(allAtMost, factors, from, to));
      to = from;
    }
    return area.total;
  }

  /** The integral of either tail over a finite interval. */
  private between(tail: Tail, all: readonly Factor[], start: number, end: number): number {
    const area = new Sum();
    const pending = [{ from: start, to: end, factors: all }];
    for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
      const { from, to } = piece;
      if (from === to) continue;
      const live = piece.factors.filter((factor) => factor.high > from);
      const average = this.average((x) => tail(live, x), from, to);
      if (average === undefined) {
        const factors = this.mergeSmooth(tail, live, from, to);
        const cut = this.cut(from, to);
        pending.push({ from, to: cut, factors }, { from: cut, to, factors });
      } else area.add(average * (to - from));
    }
    return area.total;
  }

  /** The average of a monotone function over a piece, or undefined if the piece has to be cut. */
  private average(height: (x: number) => number, from: number, to: number): number | undefined {
    const width = to - from;
    if (width === Infinity) return undefined;
    // An atom at the right end belongs to the next piece.
    const first = height(from);
    const last = height(nextDown(to));
    this.size = Math.max(this.size, width * Math.min(first, last));
    if (width * Math.abs(first - last) <= this.tolerance) return (first + last) / 2;
    if (countBetween(this.jumps, from, to) > 0) return undefined;
    return this.fit(height, [from, to], [first, last])?.average();
  }

  /**
   * Replaces the factors that are smooth over a piece by one polynomial. Without this, n values with an atom each would
   * be evaluated n times each; with it, about log n times.
   */
  private mergeSmooth(tail: Tail, factors: readonly Factor[], from: number, to: number): readonly Factor[] {
    if (to - from === Infinity || countBetween(this.cuts, from, to) < WORTH_MERGING) return factors;
    const smooth: Factor[] = [];
    const rough: Factor[] = [];
    for (const factor of factors) (countBetween(factor.cuts, from, to) === 0 ? smooth : rough).push(factor);
    if (smooth.length < WORTH_MERGING) return factors;
    const height = (x: number): number => tail(smooth, x);
    const fit = this.fit(height, [from, to], [height(from), height(nextDown(to))]);
    return fit === undefined ? factors : [standIn(tail, (x) => fit.at(x)), ...rough];
  }

  private fit(height: (x: number) => number, ends: [number, number], heights: [number, number]): Chebyshev | undefined {
    // Where one cdf is near 0 at the left end, it masks a step in another just after it, and the fit would look good.
    if (heights[1] > STEEPEST_RISE * heights[0]) return undefined;
    return Chebyshev.fit(height, ends, heights, this.tolerance / (ends[1] - ends[0]));
  }

  private cut(from: number, to: number): number {
    const first = rank(this.cuts, from, true);
    const end = rank(this.cuts, to, false);
    if (end > first) return this.cuts[(first + end) >>> 1];
    this.halvings++;
    return from / 2 + to / 2;
  }
}

/**
 * E max of two or more independent values, as the maximum's median plus the area of its upper tail less that of its
 * lower tail. About the median, none of the three is much larger than E|max|, so little cancels.
 */
export function integrateMax(laws: readonly Law[], floor: number): number {
  const top = laws.reduce((high, law) => Math.max(high, law.high), floor);
  const factors = laws.map((law) => new LawFactor(law));
  const median = finite(leastRoot((x) => allAtMost(factors, x) - 0.5, floor, top));
  const size = Math.abs(median) + sum(laws.map((law) => law.excess(median)));
  const integrate = (budget: number): number => {
    const areas = new TailAreas(factors, size, budget);
    return median + (areas.above(median) - areas.below(median, floor));
  };
  let mean = integrate(ERROR_BUDGET);
  if (Math.abs(mean) < 0.01 * size) mean = integrate(TIGHT_BUDGET);
  return laws.reduce((best, law) => Math.max(best, law.mean), Math.min(mean, top));
}
