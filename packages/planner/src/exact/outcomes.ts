import { binAtMeans, spreadToEdges, type Atom } from "@pandora-search/distributions";
import { edgesOf } from "../model/edges.js";
import type { Model } from "../model/model.js";
import { fewAtoms, stopBy, type Track } from "../model/track.js";

/** The results of opening a box that beat the fallback, as the exact search sees them. */
export interface Outcomes {
  readonly atoms: readonly Atom[];
  /** What a bound must add for a far tail that is left at its mean. */
  readonly slack: number;
  /** The worth that a strategy acts on when the box shows `worth`. */
  seenAs(worth: number): number;
}

/** At the `means` of bins, a strategy earns its computed value. `spread` to their edges, the optimum can only rise. */
export interface Binning {
  readonly form: "means" | "spread";
  readonly bins: number;
}

export function outcomesOf({ game: { floor }, spread }: Model, { worth }: Track, { form, bins }: Binning): Outcomes {
  const gainful = (atoms: readonly Atom[]): Atom[] => atoms.filter(({ value }) => value > floor);
  const few = fewAtoms(worth);
  if (few) return { atoms: gainful(few), slack: 0, seenAs: (result) => result };
  let edges = edgesOf(worth, floor, spread, bins);
  if (form === "means") {
    // Results that only equal the fallback are never taken, so they must not share a bin with better ones.
    const lowest = justAbove(floor);
    edges = [lowest, ...edges.filter((edge) => edge > lowest)];
  }
  const atoms = gainful((form === "means" ? binAtMeans : spreadToEdges)(worth, edges).atoms);
  const means = new Map(atoms.map(({ value }) => [stopBy(edges, value), value]));
  return {
    atoms,
    slack: worth.excess(edges[edges.length - 1]),
    seenAs: (result) => means.get(stopBy(edges, result)) ?? result,
  };
}

export function justAbove(worth: number): number {
  return worth + Math.max(Math.abs(worth) * Number.EPSILON, Number.MIN_VALUE);
}
