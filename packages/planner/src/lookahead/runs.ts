// Rollouts with the relaxation as a control variate. Each move loses Ṽ − Q̃, and a strategy earns the Q̃ of its first
// move less the expected sum of its later losses. That is unbiased, with a small part of the spread of what runs earn.
import { lead, type Estimate } from "../model/estimate.js";
import { Board, type Play } from "../rules/board.js";
import { Luck } from "../rules/luck.js";
import { WON } from "../rules/stages.js";
import { LOOKAHEAD } from "../tuning.js";
import type { Margins, Policy } from "./policy.js";

/** A strategy to try: the policy, with other margins or after a first move of its own. */
export interface Trial {
  readonly margins?: Margins;
  readonly first?: Play;
}

/** How many runs to make, unless they take more than this much work for each trial. */
export interface Allowance {
  readonly runs: number;
  readonly budget: number;
  /** Whether a trial that is clearly behind the first is dropped after the fewest runs. */
  readonly races?: boolean;
}

/** Plays strategies on shared luck. */
export class Runs {
  /** The greatest deficit of any position met so far. */
  deficit = 0;
  /** Whether the bound has been found to be far above the value, which makes the runs vary more. */
  isLoose = false;
  /** By how much the budgets grow for a large search, whose runs are longer and whose moves are dearer. */
  private readonly size: number;
  /** Whether a single run is so much work that only a few can be made. */
  readonly isHeavy: boolean;
  /** How often each box has been moved on. */
  readonly uses: Float64Array;
  private readonly board: Board;
  private readonly luck: Luck;

  constructor(
    readonly policy: Policy,
    seed: number,
    readonly effort: number,
  ) {
    const { game, tracks } = policy.relaxed.model;
    this.size = Math.min(LOOKAHEAD.mostGrowth, Math.max(1, tracks.length / LOOKAHEAD.usualBoxes) ** 2);
    this.board = new Board(game);
    this.board.pausesAtWins = true;
    this.luck = new Luck(game, seed, "planning");
    this.uses = new Float64Array(game.boxes.length);
    this.play(policy.relaxed.model.start);
    this.isHeavy = policy.relaxed.work > LOOKAHEAD.heavy.work * Math.max(1, effort);
  }

  /** For each trial, an unbiased estimate of its value from each run. */
  compare(
    from: Board,
    trials: readonly Trial[],
    { runs, budget, races }: Allowance,
    onRun?: (share: number) => void,
  ): number[][] {
    const { policy, effort } = this;
    const { margins, relaxed } = policy;
    const results = trials.map((): number[] => []);
    const before = relaxed.work;
    let running = [...trials.keys()];
    const fewest = this.isHeavy ? LOOKAHEAD.heavy.runs : LOOKAHEAD.fewestRuns;
    for (let run = 0, count = Math.max(fewest, Math.ceil(effort * runs)); run < count; run++) {
      onRun?.(run / count);
      this.luck.redraw();
      for (const i of running) {
        policy.margins = trials[i].margins ?? margins;
        results[i].push(this.play(from, trials[i].first));
      }
      if (run + 1 !== fewest) continue;
      // The number of runs is fixed now, since a count that followed all their lengths would bias the mean.
      count = Math.min(
        count,
        Math.ceil((effort * this.size * budget * trials.length * (run + 1)) / (relaxed.work - before + 1)),
      );
      if (races) running = running.filter((i) => i === 0 || !isBehind(lead(results[i], results[0])));
      if (races && running.length === 1) break;
    }
    policy.margins = margins;
    return results;
  }

  /** Shows `visit` every position of some runs from the start. */
  explore(runs: number, visit: (board: Board) => void): void {
    for (let run = 0; run < runs; run++) {
      this.luck.redraw();
      this.play(this.policy.relaxed.model.start, undefined, visit);
    }
  }

  private play(from: Board, first?: Play, visit?: (board: Board) => void): number {
    const { policy, luck } = this;
    const { relaxed } = policy;
    const board = this.board.copy(from);
    let { play, value: total } = policy.decide(board, first);
    for (;;) {
      this.deficit = Math.max(this.deficit, relaxed.deficit);
      if (play.box >= 0) this.uses[play.box]++;
      if (play.action === "wait") board.waitUntil(relaxed.model.rounds[relaxed.stop + 1], luck);
      else if (!board.apply(play, luck)) return total;
      if (visit && !board.touched.some((box) => board.stage(box) === WON)) visit(board);
      const next = policy.decide(board);
      total -= relaxed.value - next.value;
      play = next.play;
    }
  }
}

export function isBehind({ mean, standardError }: Estimate): boolean {
  return mean < -3 * standardError;
}
