// Runs under learning are stratified over worlds. Each is judged by its own world's relaxation, and the bound of that world,
// whose mean is known, is a second control variate.

import { seededRandom } from "@pandora-search/distributions";
import { RelaxedValues } from "../lookahead/relaxed-values.js";
import type { Judge } from "../lookahead/runs.js";
import { estimate, type Estimate } from "../model/estimate.js";
import { Relaxation } from "../relaxation/relaxation.js";
import { Belief, type World } from "../rules/belief.js";
import { Board, winToCollect, type Play } from "../rules/board.js";
import { Luck } from "../rules/luck.js";
import { LEARNING } from "../tuning.js";
import { Learner } from "./learner.js";
import { WorldBounds } from "./world-bounds.js";

/** The world that was drawn in one stratum. `weight` undoes the oversampling of wide worlds, whose runs vary most. */
interface Stratum {
  readonly world: World;
  readonly weight: number;
  readonly bound: number;
  relaxed?: RelaxedValues;
}

export class WorldJudge implements Judge {
  readonly cycle: number;
  readonly poorShare = LEARNING.poorShare;
  relaxed!: RelaxedValues;
  private readonly strata: Stratum[];
  /** The stratum of each run of a cycle. Any first few are spread evenly. */
  private readonly order: number[];
  private readonly taught: number;
  private current!: Stratum;
  private judged = 0;

  constructor(
    private readonly learner: Learner,
    private readonly bounds: WorldBounds,
    seed: number,
    effort: number,
  ) {
    const { shifts } = bounds;
    const random = seededRandom(seed);
    const count = (this.cycle = Math.max(LEARNING.fewestWorlds, Math.round(LEARNING.worlds * Math.sqrt(effort))));
    const total = shifts.reduce((sum, { weight, scale }) => sum + weight * scale, 0);
    const shares = shifts.map(({ weight, scale }) => (weight * scale) / total);
    this.strata = Array.from({ length: count }, (_, stratum) => {
      let [rest, index] = [(stratum + random()) / count, 0];
      for (; index + 1 < shares.length && rest >= shares[index]; index++) rest -= shares[index];
      const { law, scale } = shifts[index];
      // Every other scale runs backwards, so that neighbouring strata are alike.
      const chance = Math.max(1e-12, Math.min(1 - 1e-12, rest / shares[index]));
      const shift = law.quantile(index % 2 ? 1 - chance : chance);
      return { world: { shift, scale }, weight: total / scale, bound: bounds.at(index, shift) };
    });
    const spot = (stratum: number): number => ((stratum * (Math.sqrt(5) - 1)) / 2) % 1;
    this.order = [...this.strata.keys()].sort((a, b) => spot(a) - spot(b));
    this.taught = new Belief(learner.model.start).count;
  }

  get work(): number {
    return this.learner.work + this.judged;
  }

  begin(run: number, luck: Luck): void {
    const stratum = (this.current = this.strata[this.order[run % this.cycle]]);
    const { world } = stratum;
    this.relaxed = stratum.relaxed ??= new RelaxedValues(
      new Relaxation(this.learner.model.in(world)),
      this.bounds.tollsFor(world),
    );
    luck.redraw(world);
  }

  decide(board: Board, forced?: Play): { play: Play; value: number } {
    const { relaxed } = this;
    const play = winToCollect(board) ?? forced ?? this.learner.decide(board).play;
    const before = relaxed.work;
    relaxed.look(board);
    const value = relaxed.valueOf(play);
    this.judged += relaxed.work - before;
    return { play, value };
  }

  score(earned: number): number {
    return this.bounds.mean + this.current.weight * (earned - this.current.bound);
  }

  /** The worlds stand for the belief at the start, and for no other. */
  canStartFrom(board: Board): boolean {
    return new Belief(board).count === this.taught;
  }

  /** The error comes from the differences between neighbouring strata. */
  estimate(results: readonly number[]): Estimate {
    const { cycle, order } = this;
    const means = new Float64Array(cycle);
    results.forEach((result, run) => (means[order[run % cycle]] += ((result - results[0]) * cycle) / results.length));
    const squares = means.reduce((sum, mean, i) => sum + (i > 0 ? (mean - means[i - 1]) ** 2 : 0), 0);
    return { mean: estimate(results).mean, standardError: Math.sqrt(squares / (2 * (cycle - 1)) / cycle) };
  }
}
