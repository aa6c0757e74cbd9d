import type { Law } from "../law.js";
import { clenshawCurtis } from "../numerics/clenshaw-curtis.js";
import { finite, nextDown } from "../numerics/floats.js";
import { leastRoot } from "../numerics/least-root.js";
import { distinctAscending, rank } from "../numerics/sorted.js";
import { Sum, sum } from "../numerics/sum.js";

/** The error allowed in all, as a share of the maximum's size. It is split evenly over the pieces that we may need. */
const ERROR_BUDGET = 1e-9;
const SPARE_PIECES = 1000;
/** A smooth integrand never needs this many halvings. Beyond them the tolerance widens, so a noisy cdf cannot hang. */
const PATIENCE = 20_000;
/** Each panel is this many times as wide as the one before, which crosses any heavy tail in few steps. */
const GROWTH = 4;

/** P(max ≤ x). */
function allAtMost(laws: readonly Law[], x: number): number {
  let chance = 1;
  for (let i = 0; i < laws.length && chance > 0; i++) chance *= laws[i].cdf(x);
  return chance;
}

/** P(max > x), accurate when it is small. */
function anyAbove(laws: readonly Law[], x: number): number {
  let chance = 0;
  for (const law of laws) chance += (1 - chance) * law.above(x);
  return chance;
}

/** Integrates the two tails of a maximum, adaptively, cutting at atoms and corners before it cuts anywhere else. */
class TailAreas {
  private readonly jumps: number[];
  private readonly cuts: number[];
  private halvings = 0;

  /** `size` is of the order of E|max| at most, and rises as more of the area is found. */
  constructor(
    private readonly laws: readonly Law[],
    private size: number,
  ) {
    this.jumps = distinctAscending(laws.flatMap((law) => law.atoms.map((atom) => atom.value)));
    this.cuts = distinctAscending(laws.flatMap((law) => [law.low, law.high].concat(law.corners())).concat(this.jumps));
  }

  private get tolerance(): number {
    const impatience = 1 + (this.halvings / PATIENCE) ** 4;
    return (impatience * ERROR_BUDGET * this.size) / (SPARE_PIECES + this.cuts.length);
  }

  /** E(max − start)⁺. */
  above(start: number): number {
    const area = new Sum();
    let laws = this.laws;
    for (let from = start, width = 0; ; width *= GROWTH) {
      const excesses = laws.map((law) => law.excess(from));
      const excess = sum(excesses);
      const chance = anyAbove(laws, from);
      // The sum of the excesses overcounts only when two values are both this high.
      if (excess * chance <= this.tolerance || from === Number.MAX_VALUE) return area.add(excess);
      const negligible = this.tolerance / laws.length;
      laws = laws.filter((_, i) => excesses[i] > negligible);
      width ||= excess / chance;
      const to = finite(from + width);
      area.add(this.between(anyAbove, laws, from, to));
      from = to;
    }
  }

  /** E(start − max)⁺, for a maximum that is never below `floor`. */
  below(start: number, floor: number): number {
    const area = new Sum();
    for (let to = start, width = 0; to > finite(floor); width *= GROWTH) {
      const chance = allAtMost(this.laws, to);
      if (chance === 0) break;
      // Given that all are below this point, the maximum is no further down than any one of them.
      const depth = this.laws.reduce((least, law) => Math.min(least, law.shortfall(to) / law.cdf(to)), to - floor);
      if (chance * depth <= this.tolerance) break;
      width ||= depth;
      const from = finite(Math.max(to - width, floor));
      area.add(this.between(allAtMost, this.laws, from, to));
      to = from;
    }
    return area.total;
  }

  /** The integral of either tail over a finite interval. */
  private between(tail: typeof anyAbove, all: readonly Law[], start: number, end: number): number {
    const area = new Sum();
    const pending = [{ from: start, to: end, laws: all }];
    for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
      const { from, to } = piece;
      if (from === to) continue;
      const laws = piece.laws.filter((law) => law.high > from);
      const average = this.average((x) => tail(laws, x), from, to);
      if (average === undefined) {
        const cut = this.cut(from, to);
        pending.push({ from, to: cut, laws }, { from: cut, to, laws });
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
    if (rank(this.jumps, to, false) > rank(this.jumps, from, true)) return undefined;
    return clenshawCurtis(height, [from, to], [first, last], this.tolerance / width);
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
  const median = finite(leastRoot((x) => allAtMost(laws, x) - 0.5, floor, top));
  const areas = new TailAreas(laws, Math.abs(median) + sum(laws.map((law) => law.excess(median))));
  const mean = median + (areas.above(median) - areas.below(median, floor));
  return laws.reduce((best, law) => Math.max(best, law.mean), Math.min(mean, top));
}
