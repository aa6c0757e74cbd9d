// Of offers that are sure and last to the end, only the best matters where one is wanted. So the exact search keeps one
// level for all of them, in place of a state for each.
import { binAtMeans, spreadToEdges, type Distribution } from "@pandora-search/distributions";
import { edgesOf } from "../model/edges.js";
import { Model } from "../model/model.js";
import { fewAtoms, stopBy, Track } from "../model/track.js";
import { Board } from "../rules/board.js";
import { isPursued, OFFER } from "../rules/stages.js";
import { justAbove, type Binning } from "./outcomes.js";

/** Whether a box's offer, held or yet to come, is sure and lasts to the last stop. */
export function isLasting({ start, rounds }: Model, track: Track): boolean {
  const { terms, box } = track;
  const until = start.stage(box) === OFFER ? track.untilStop(start.term[box]) : track.until[0];
  return (
    start.places === 1 &&
    terms.isSureAt(OFFER) &&
    terms.changeRounds.length === 0 &&
    !isPursued(start.stage(box)) &&
    terms.halfLife === Infinity &&
    until === rounds.length - 1
  );
}

/** The levels that the best lasting offer can have. The lowest is what is held at the start, or the fallback. */
export class BestInHand {
  /** The gain of taking the best, at each level. */
  readonly gains: Float64Array;
  /** Where each level above the lowest begins. */
  private readonly edges: number[];
  private readonly lowest: number;
  private readonly isWide: boolean;
  private readonly chances = new Map<Distribution, Float64Array>();

  constructor(
    private readonly model: Model,
    readonly tracks: readonly Track[],
    { form, bins }: Binning,
  ) {
    const { start, game, spread } = model;
    const isHeld = ({ box }: Track): boolean => start.stage(box) === OFFER;
    const lowest = (this.lowest = Math.max(game.floor, ...tracks.filter(isHeld).map(({ box }) => start.worth[box])));
    const awaited = tracks.filter((track) => !isHeld(track));
    const worths = [...new Set(awaited.map(({ worth }) => worth))];
    const wide = worths.filter((worth) => !fewAtoms(worth));
    const listed = worths.flatMap((worth) => fewAtoms(worth)?.map(({ value }) => value) ?? []);
    this.isWide = wide.length > 0;
    const pooled = wide.flatMap((worth) => edgesOf(worth, lowest, spread, bins).slice(1)).sort((a, b) => b - a);
    // A listed outcome has a level to itself, which ends just above it.
    const ends = form === "means" && this.isWide ? [lowest, ...listed].map(justAbove) : [];
    const edges = [...new Set([...pooled.filter((_, i) => i % wide.length === 0), ...listed, ...ends])];
    this.edges = edges.filter((edge) => edge > lowest).sort((a, b) => a - b);

    const levels = Float64Array.of(lowest, ...this.edges.map((edge) => (form === "means" ? Infinity : edge)));
    for (const worth of worths) {
      if (this.edges.length === 0) {
        this.chances.set(worth, Float64Array.of(1));
        continue;
      }
      const binned = form === "means" ? binAtMeans(worth, this.edges) : spreadToEdges(worth, [lowest, ...this.edges]);
      const chances = new Float64Array(levels.length);
      for (const { value, probability } of fewAtoms(worth) ?? binned.atoms) {
        const level = stopBy(this.edges, value) + 1;
        chances[level] += probability;
        // Boxes differ in their means within a level. The least of them keeps the value from being overstated.
        if (level > 0 && form === "means") levels[level] = Math.min(levels[level], value);
      }
      this.chances.set(worth, chances);
    }
    this.gains = levels.map((level, at) => (level < Infinity ? level : this.edges[at - 1]) - game.floor);
  }

  /** What a bound must add for the far tail of a box that is left out. */
  slackOf({ worth }: Track): number {
    return fewAtoms(worth) ? 0 : worth.excess(this.edges.at(-1) ?? this.lowest);
  }

  /** The chance that a result of this box is at each level. */
  chancesOf({ worth }: Track): Float64Array | undefined {
    return this.chances.get(worth);
  }

  /** The best lasting offer on a board and its level, unless it is one that was not foreseen. */
  on(board: Board): { box: number; level: number } | undefined {
    let [box, best] = [-1, board.game.floor];
    for (const track of this.tracks) {
      if (board.stage(track.box) !== OFFER || board.worth[track.box] <= best) continue;
      if (track.untilStop(board.term[track.box]) < this.model.rounds.length - 1) return undefined;
      [box, best] = [track.box, board.worth[track.box]];
    }
    const level = stopBy(this.edges, best) + 1;
    const isForeseen = level === 0 ? best === this.lowest : this.isWide || this.edges[level - 1] === best;
    return isForeseen ? { box, level } : undefined;
  }
}

/** Turns the values at each level, from `at` on, into their means once one more result with these chances is known. */
export function showOne(chances: Float64Array, values: Float64Array, at: number): void {
  let [below, above] = [1, 0];
  for (let level = chances.length - 1; level >= 0; level--) {
    const value = values[at + level];
    values[at + level] = below * value + above;
    below -= chances[level];
    above += chances[level] * value;
  }
}
