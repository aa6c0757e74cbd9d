import { NEVER, stopBy, type Track } from "../model/track.js";
import { PASSED, UNTOUCHED } from "../rules/stages.js";
import type { Knots } from "./knots.js";
import { Envelope, type TakingTolls, type Tolls } from "./tolls.js";

/** What a box alone does at a stop. */
export const STAY = 0;
const TAKE = 1;
export const SCREEN = 2;
export const OPEN = 3;

/** A row of surpluses, one for each level, at each stop. */
export interface Tables {
  /** By stage, untouched and then passed: with the round's opening still to be made, and with it made. */
  readonly free: readonly Float64Array[];
  readonly used: readonly Float64Array[];
  /** The mean row of an offer whose result comes at that stop. */
  readonly fresh: Float64Array;
}

export function emptyTables(cells: number, hasScreen: boolean): Tables {
  const byStage = (): Float64Array[] => [new Float64Array(cells), new Float64Array(hasScreen ? cells : 0)];
  return { free: byStage(), used: byStage(), fresh: new Float64Array(cells) };
}

/** One box alone, with its own clock and under tolls: its surplus over an outside option at each level. */
export class Surplus {
  readonly envelope: Envelope;

  constructor(
    readonly track: Track,
    readonly knots: Knots,
    readonly levels: Float64Array,
    private readonly floor: number,
  ) {
    this.envelope = new Envelope(track.due.length);
  }

  /** This box's own tolls for being gone for. */
  own(tolls: Tolls): TakingTolls {
    return tolls.on(this.track);
  }

  /** Fills in the tables backwards from the box's last stop, and the best free-round `choices` by stage, if asked. */
  solve(tolls: Tolls, tables: Tables, choices?: readonly Uint8Array[]): void {
    const { terms, last, due } = this.track;
    let lastDue = NEVER;
    for (let stop = last; stop >= 0; stop--) {
      if (due[stop] !== NEVER && due[stop] !== lastDue) this.writeFresh(tolls, (lastDue = due[stop]), tables.fresh);
      if (terms.hasScreen) this.step(tolls, tables, stop, PASSED, choices?.[PASSED]);
      this.step(tolls, tables, stop, UNTOUCHED, choices?.[UNTOUCHED]);
    }
  }

  /** Writes the mean row of an offer whose result comes at `stop` into that stop's place in `fresh`. */
  writeFresh(tolls: Tolls, stop: number, fresh: Float64Array): void {
    const { levels, knots, track } = this;
    const { acceptChance } = track.terms;
    const { count, slope, from } = this.envelope.set(this.own(tolls), track, stop, track.until[stop]);
    const offset = stop * levels.length;
    fresh.fill(acceptChance * knots.beyond, offset, offset + levels.length);
    for (let j = 0; j < count; j++)
      knots.addExcess(levels, from[j], acceptChance * (slope[j] - slope[j + 1]), fresh, offset);
  }

  /** Writes the row of an offer. One that `isDrawn` from a wide value is read off between its knots, as `fresh` assumes. */
  writeOffer(tolls: Tolls, stop: number, until: number, worth: number, isDrawn: boolean, row: Float64Array): void {
    const { points, isWide } = this.knots;
    this.envelope.set(this.own(tolls), this.track, stop, until);
    row.fill(0);
    if (!isWide || !isDrawn) return this.addOffer(worth, 1, row);
    const knot = stopBy(points, worth);
    const isBeyond = knot === points.length - 1;
    const share = isBeyond ? 0 : (worth - points[knot]) / (points[knot + 1] - points[knot]);
    if (isBeyond) row.fill(this.track.terms.acceptChance * (worth - points[knot]));
    else this.addOffer(points[knot + 1], share, row);
    this.addOffer(points[knot], 1 - share, row);
  }

  private addOffer(worth: number, share: number, row: Float64Array): void {
    const { levels } = this;
    const { count, slope, from } = this.envelope;
    for (let j = 0; j < count; j++) {
      const weight = share * this.track.terms.acceptChance * (slope[j] - slope[j + 1]);
      const lead = worth - from[j];
      for (let level = 0; level < levels.length && levels[level] < lead; level++)
        row[level] += weight * (lead - levels[level]);
    }
  }

  private step(
    tolls: Tolls,
    { free: frees, used: useds, fresh }: Tables,
    stop: number,
    stage: number,
    choices?: Uint8Array,
  ): void {
    const { levels, track } = this;
    const { terms } = track;
    const { acceptChance, passChance } = terms;
    const screenCost = (1 + tolls.surcharge) * terms.screenCost;
    const [free, used, freePassed, usedPassed] = [frees[stage], useds[stage], frees[PASSED], useds[PASSED]];
    const width = levels.length;
    const survival = stop < track.last ? track.survival(stop, stop + 1) : 0;
    const mayScreen = stop >= track.first && terms.on("screen", stage) !== undefined;
    const mayTake = stop >= track.first && terms.on("take", stage) !== undefined && track.worth.mean > this.floor;
    const lead = track.worth.mean - this.own(tolls).taking[stop];
    const due = track.due[stop];
    const reaches = due === NEVER ? 0 : track.survival(stop, due) * terms.showChance(stage);
    const price = (1 + tolls.surcharge) * terms.cost + tolls.opening[stop] + tolls.forRoom(track, stop);
    for (let level = 0, cell = stop * width; level < width; level++, cell++) {
      let best = survival > 0 ? survival * free[cell + width] : 0;
      let choice = STAY;
      if (mayTake && acceptChance * (lead - levels[level]) > best) {
        best = acceptChance * (lead - levels[level]);
        choice = TAKE;
      }
      used[cell] = mayScreen ? Math.max(best, passChance * usedPassed[cell] - screenCost) : best;
      if (mayScreen && passChance * freePassed[cell] - screenCost > best) {
        best = passChance * freePassed[cell] - screenCost;
        choice = SCREEN;
      }
      if (reaches > 0 && reaches * fresh[due * width + level] - price > best) {
        best = reaches * fresh[due * width + level] - price;
        choice = OPEN;
      }
      free[cell] = best;
      if (choices) choices[cell] = choice;
    }
  }
}
