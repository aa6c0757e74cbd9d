// The Lagrangian relaxation of "one opening a round", under which each box keeps its own clock, and Whittle's integral
// puts the boxes together again. Its value bounds every strategy, whatever the tolls.
import type { Model } from "../model/model.js";
import { NEVER } from "../model/track.js";
import { APPLIED, isPursued, isUnopened, OFFER, PASSED } from "../rules/stages.js";
import { RELAXATION } from "../tuning.js";
import { Knots } from "./knots.js";
import { levelsOf } from "./levels.js";
import { Rows } from "./rows.js";
import { emptyTables, OPEN, SCREEN, STAY, Surplus } from "./surplus.js";
import { Tolls } from "./tolls.js";
import { Whittle } from "./whittle.js";

/** What the boxes alone are expected to do at each stop. */
interface Flows {
  readonly opened: Float64Array;
  readonly taken: Float64Array;
  /** Under `atOnce`: by how much the number of pending results rises at each stop. */
  readonly asked?: Float64Array;
  spent: number;
}

export class Relaxation {
  readonly levels: Float64Array;
  readonly boxes: readonly Surplus[];
  /** The integral of the last bound, whose row i is box i. */
  readonly whittle: Whittle;
  private readonly rows: Rows[];
  private readonly choices: Uint8Array[][];

  /** Takes the levels and knots of a relaxation of the same start and of as many boxes or more, if there is one. */
  constructor(
    readonly model: Model,
    like?: Relaxation,
  ) {
    const { tracks, game, rounds } = model;
    const known = new Map(like?.boxes.map(({ track, knots }) => [track.box, knots]));
    const knots = tracks.map((track) => known.get(track.box) ?? new Knots(model, track));
    const levels = (this.levels = like?.levels ?? levelsOf(model, knots));
    const cells = rounds.length * levels.length;
    this.boxes = tracks.map((track, i) => new Surplus(track, knots[i], levels, game.floor));
    this.whittle = this.newWhittle();
    const tables = emptyTables(cells, true);
    this.rows = this.boxes.map((box) => new Rows(box, model, levels.length, tables));
    this.choices = tracks.map(({ terms }) => [new Uint8Array(cells), new Uint8Array(terms.hasScreen ? cells : 0)]);
  }

  /** Room for the integral of these boxes. Its deficit is that of the bands far below the values. */
  newWhittle(): Whittle {
    const { levels, model } = this;
    const middle = levels[Math.max(0, levels.length - RELAXATION.levels / 2)];
    return new Whittle(levels, model.tracks.length, model.start.places, middle - 8 * model.spread);
  }

  /** The bound under these prices. Writes a subgradient to `slope`, if given. */
  bound(prices: Float64Array, slope?: Float64Array): number {
    const { model, whittle } = this;
    const tolls = new Tolls(model, prices);
    whittle.clear(model.game.floor);
    this.rows.forEach((rows, i) => {
      if (rows.solve(tolls, this.choices[i]).add(whittle, model.start, 0, 0, model.start.roundUsed) < 0)
        whittle.addEmpty();
    });
    const ofLimits = tolls.income[0] - tolls.opening[0] + tolls.surcharge * model.limits.left;
    const value = tolls.constant(0, model.start.roundUsed) + ofLimits + whittle.integrate(model.start.places, true);
    if (slope) this.writeSlope(tolls, slope);
    return value;
  }

  /** The slope in each toll: what it brings in, less what the boxes pay of it on opening and on being taken. */
  private writeSlope(tolls: Tolls, slope: Float64Array): void {
    const { waiting, start, limits } = this.model;
    const { pendingAt, budgetAt, room, reach, left, usualCost } = limits;
    const byStop = (): Float64Array => new Float64Array(waiting.length);
    const flows: Flows = { opened: byStop(), taken: byStop(), asked: pendingAt < 0 ? undefined : byStop(), spent: 0 };
    for (let i = 0; i < this.boxes.length; i++) {
      for (let level = 0; level < this.levels.length; level++) {
        const weight = this.whittle.slopeAt(i, level);
        if (weight > 1e-9) this.follow(i, level, weight, tolls, flows);
      }
    }
    const taken = flows.taken.reduce((sum, chance) => sum + chance, 0);
    const running = byStop();
    for (let t = 0, before = 0, pending = 0; t < waiting.length; before += flows.taken[t++]) {
      running[t] = tolls.income[t] < waiting[t] ? (taken - before) / start.places : start.places === 1 ? 1 - before : 1;
      slope[t] = running[t] - flows.opened[t];
      if (flows.asked) slope[pendingAt + t] = room[t] * running[reach[t]] - (pending += flows.asked[t]);
    }
    if (budgetAt >= 0) slope[budgetAt] = (left - flows.spent) / usualCost;
  }

  /** Follows one box's choices at one level, from the start until it is opened or taken. */
  private follow(index: number, level: number, weight: number, tolls: Tolls, flows: Flows): void {
    const { start } = this.model;
    const box = this.boxes[index];
    const { track } = box;
    const { passChance, acceptChance, cost, screenCost, answerCost, halfLife } = track.terms;
    const outside = this.levels[level];
    const own = box.own(tolls);
    const takeOffer = (stop: number, until: number, chance: number, above: (worth: number) => number): void => {
      const { count, from, slope, stop: stops } = box.envelope.set(own, track, stop, until);
      for (let j = 0, higher = 0; j < count; j++) {
        const reached = above(outside + from[j]);
        flows.taken[own.filled?.[stops[j]] ?? stops[j]] += chance * acceptChance * slope[j] * (reached - higher);
        flows.spent += chance * slope[j] * (reached - higher) * answerCost;
        higher = reached;
      }
    };
    const getResult = (stop: number, due: number, chance: number): void => {
      if (due !== NEVER)
        takeOffer(due, track.until[due], chance * track.survival(stop, due), (worth) => box.knots.above(worth));
    };
    let stage = start.stage(track.box);
    const term = start.term[track.box];
    if (isPursued(stage)) {
      const [first, last] = track.yesStops(start, 0);
      const stop = first === NEVER ? NEVER : tolls.cheapest(first, last);
      if (stop !== NEVER && start.worth[track.box] - tolls.taking[stop] > outside)
        flows.taken[stop] += weight * (stage === APPLIED ? acceptChance : 1);
      return;
    }
    if (stage === OFFER)
      return takeOffer(0, track.untilStop(term), weight, (worth) => (start.worth[track.box] > worth ? 1 : 0));
    if (!isUnopened(stage)) return getResult(0, track.dueStop(term), weight * track.terms.showChance(stage));
    for (let stop = 0, chance = weight; stop <= track.last;) {
      const choice = this.choices[index][stage][stop * this.levels.length + level];
      if (choice === SCREEN) {
        flows.spent += chance * track.survival(0, stop) * screenCost;
        chance *= passChance;
        stage = PASSED;
      } else if (choice === STAY || (choice === OPEN && stop === 0 && start.roundUsed)) {
        stop++;
      } else {
        const here = chance * track.survival(0, stop);
        flows.spent += here * (choice === OPEN ? cost : answerCost);
        const due = choice === OPEN ? track.due[stop] : NEVER;
        if (flows.asked && due > stop) {
          flows.asked[stop] += here;
          for (let t = stop + 1; halfLife < Infinity && t < due; t++)
            flows.asked[t] += here * (track.survival(stop, t) - track.survival(stop, t - 1));
          flows.asked[due] -= here * track.survival(stop, due - 1);
        }
        if (choice === OPEN) flows.opened[stop] += here;
        else flows.taken[own.filled?.[stop] ?? stop] += here * acceptChance;
        return choice === OPEN ? getResult(stop, track.due[stop], here * track.terms.showChance(stage)) : undefined;
      }
    }
  }
}
