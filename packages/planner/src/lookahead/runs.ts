// Rollouts with the relaxation as a control variate. Each move loses Ṽ − Q̃, and a strategy earns the Q̃ of its first
// move less the expected sum of its later losses. That is unbiased, with a small part of the spread of what runs earn.
import { estimate, lead, type Estimate } from "../model/estimate.js";
import { Board, winToCollect, type Play } from "../rules/board.js";
import { Luck } from "../rules/luck.js";
import { LOOKAHEAD } from "../tuning.js";
import type { Margins, Player, Policy } from "./policy.js";
import { RelaxedValues } from "./relaxed-values.js";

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
  /** The number of runs is a multiple of this. */
  readonly cycle?: number;
}

/** What makes a run's moves, and values them by a relaxation that is true of the run. */
export interface Judge {
  /** That of the current run. */
  readonly relaxed: RelaxedValues;
  /** All the work done so far, in band chances. */
  readonly work: number;
  /** So many runs, from the first, cover all that may happen evenly. */
  readonly cycle: number;
  /** How far short of the bound a good strategy may be, as a share. */
  readonly poorShare: number;
  begin(run: number, luck: Luck): void;
  /** The move, or the one `forced`, and its Q̃. It leaves `relaxed` looking at the board. */
  decide(board: Board, forced?: Play): { play: Play; value: number };
  /** The estimate from the current run. */
  score(earned: number): number;
  canStartFrom(board: Board): boolean;
  /** The estimate from whole cycles of runs. */
  estimate(results: readonly number[]): Estimate;
}

/** Where boxes are independent, the policy's own relaxation is true of every run. */
export function judgeOf(policy: Policy): Judge {
  return {
    relaxed: policy.relaxed,
    get work() {
      return policy.work;
    },
    cycle: 1,
    poorShare: LOOKAHEAD.poor.share,
    begin: (_, luck) => luck.redraw(),
    decide: (board, forced) => policy.decide(board, forced),
    score: (earned) => earned,
    canStartFrom: () => true,
    estimate,
  };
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
    readonly policy: Player,
    readonly judge: Judge,
    seed: number,
    readonly effort: number,
  ) {
    const { game, tracks, start } = policy.model;
    this.size = Math.min(LOOKAHEAD.mostGrowth, Math.max(1, tracks.length / LOOKAHEAD.usualBoxes) ** 2);
    this.board = new Board(game);
    this.board.pausesAtWins = true;
    this.luck = new Luck(start, seed, "planning");
    this.uses = new Float64Array(game.boxes.length);
    judge.begin(0, this.luck);
    this.play(start);
    this.isHeavy = judge.work > LOOKAHEAD.heavy[game.atOnce < Infinity ? "workAtOnce" : "work"] * Math.max(1, effort);
  }

  /** For each trial, an unbiased estimate of its value from each run. */
  compare(
    from: Board,
    trials: readonly Trial[],
    { runs, budget, races, cycle = 1 }: Allowance,
    onRun?: (share: number) => void,
  ): number[][] {
    const { policy, judge, effort } = this;
    const { margins } = policy;
    const results = trials.map((): number[] => []);
    const before = judge.work;
    let running = [...trials.keys()];
    const fewest = this.isHeavy ? LOOKAHEAD.heavy.runs : LOOKAHEAD.fewestRuns;
    for (let run = 0, count = Math.max(fewest, Math.ceil(effort * runs)); run < count || run % cycle > 0; run++) {
      onRun?.(Math.min(1, run / count));
      judge.begin(run, this.luck);
      for (const i of running) {
        policy.margins = trials[i].margins ?? margins;
        results[i].push(this.play(from, trials[i].first));
      }
      if (run + 1 !== fewest) continue;
      // The number of runs is fixed now, since a count that followed all their lengths would bias the mean.
      count = Math.min(
        count,
        Math.ceil((effort * this.size * budget * trials.length * (run + 1)) / (judge.work - before + 1)),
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
      this.judge.begin(run, this.luck);
      this.play(this.policy.model.start, undefined, visit);
    }
  }

  private play(from: Board, first?: Play, visit?: (board: Board) => void): number {
    const { judge, luck } = this;
    const { relaxed } = judge;
    const board = this.board.copy(from);
    let { play, value: total } = judge.decide(board, first);
    for (;;) {
      this.deficit = Math.max(this.deficit, relaxed.deficit);
      if (play.box >= 0) this.uses[play.box]++;
      if (play.action === "wait") board.waitUntil(relaxed.model.rounds[relaxed.stop + 1], luck);
      else if (!board.apply(play, luck)) return judge.score(total);
      if (visit && !winToCollect(board) && judge.canStartFrom(board)) visit(board);
      const next = judge.decide(board);
      total -= relaxed.value - next.value;
      play = next.play;
    }
  }
}

export function isBehind({ mean, standardError }: Estimate): boolean {
  return mean < -3 * standardError;
}
