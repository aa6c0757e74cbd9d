import { Learner } from "../learning/learner.js";
import { shiftsOf } from "../learning/shifts.js";
import { WorldBounds } from "../learning/world-bounds.js";
import { WorldJudge } from "../learning/world-judge.js";
import { improve } from "../lookahead/improve.js";
import { Policy } from "../lookahead/policy.js";
import { RelaxedValues } from "../lookahead/relaxed-values.js";
import { judgeOf, Runs } from "../lookahead/runs.js";
import { shortlist } from "../lookahead/shortlist.js";
import { lead, type Estimate } from "../model/estimate.js";
import { isLearning, Model } from "../model/model.js";
import { boundedTimeline } from "../model/timeline.js";
import { Relaxation } from "../relaxation/relaxation.js";
import { openEndedBound, tune } from "../relaxation/tune.js";
import { Belief } from "../rules/belief.js";
import { LEAVE, type Board } from "../rules/board.js";
import type { Settings } from "../scenario/options.js";
import { LOOKAHEAD } from "../tuning.js";
import { promised, type Questionable } from "./solution.js";

export interface Lookahead extends Questionable {
  /** The boxes that it plays, the most used first. */
  readonly favourites: readonly number[];
}

/** Tunes the relaxation, which gives the bound; looks one step ahead on it; and improves and values that by runs. */
export function byLookahead(
  start: Board,
  boxes: readonly number[],
  spread: number,
  { effort, seed, onProgress }: Settings,
): Lookahead {
  const phase = (name: string, from: number, to: number) => (share: number) =>
    onProgress({ phase: name, fraction: from + (to - from) * share });
  const { rounds, isCutShort } = boundedTimeline(start, boxes);
  const belief = isLearning(start, boxes) ? new Belief(start) : undefined;
  const relaxation = new Relaxation(new Model(start, boxes, rounds, spread, false, belief));
  const tuned = tune(relaxation, effort, phase("bounding", 0, belief ? 0.1 : 0.35));
  const played = shortlist(relaxation, tuned.prices, effort);
  const isWhole = played.length === boxes.length;
  const model = isWhole ? relaxation.model : new Model(start, played, rounds, spread, false, belief);
  let bound: number, runs: Runs;
  if (belief) {
    const bounds = new WorldBounds(
      relaxation.model,
      tuned,
      shiftsOf(belief),
      isCutShort,
      effort,
      phase("bounding", 0.1, 0.35),
    );
    const learner = new Learner(model, belief, bounds);
    [bound, runs] = [bounds.mean, new Runs(learner, new WorldJudge(learner, bounds, seed, effort), seed, effort)];
  } else {
    const relaxed = new RelaxedValues(isWhole ? relaxation : new Relaxation(model, relaxation), tuned.prices);
    const isTight = isWhole && !start.game.hasBinding && model.limits.size === rounds.length;
    bound = isCutShort ? openEndedBound(relaxation, tuned) : isTight ? boundAfterOneMove(relaxed, boxes) : tuned.bound;
    const own = new Policy(relaxed, LOOKAHEAD.margins[0]);
    runs = new Runs(own, judgeOf(own), seed, effort);
  }
  const { policy } = runs;
  if (!runs.isHeavy) improve(runs, bound, phase("choosing", 0.35, 0.7));
  let value = valueOf(runs, phase("valuing", 0.7, 1));
  if (promised(value) < 0) {
    policy.prefer(start, LEAVE);
    value = { mean: 0, standardError: 0 };
  }

  const inPlay = new Set(boxes);
  return {
    value,
    bound,
    favourites: played.toSorted((a, b) => runs.uses[b] - runs.uses[a]),
    isOptimal: value.standardError === 0 && value.mean >= bound - model.tie(bound),
    boxes: [...played, ...[...start.game.boxes.keys()].filter((box) => !inPlay.has(box))],
    decide: (board) => (model.covers(board) ? policy.decide(board).play : undefined),
    losses(best, plays, onRun) {
      const trials = [best, ...plays].map((first) => ({ first }));
      const allowance = { ...LOOKAHEAD.alternatives, budget: LOOKAHEAD.alternatives.budget / trials.length };
      const [results, ...others] = runs.compare(start, trials, allowance, onRun);
      return others.map((other) => lead(results, other));
    },
  };
}

/** Each Q̃ bounds what its move can earn, so the greatest is a bound too, and a lower one than Ṽ. */
function boundAfterOneMove(relaxed: RelaxedValues, boxes: readonly number[]): number {
  const { start } = relaxed.model;
  relaxed.look(start);
  const plays = start.legalPlays(boxes).filter((play) => play.action !== "take" || start.gainOf(play.box) > 0);
  return Math.min(relaxed.value, Math.max(...plays.map((play) => relaxed.valueOf(play))));
}

/** The value of the strategy, on fresh runs. A loss that none of N runs showed could still have a chance of about 3/N. */
function valueOf(runs: Runs, onRun: (share: number) => void): Estimate {
  const { start, spread, game } = runs.policy.model;
  const first = runs.policy.decide(start).play;
  if (first.action === "leave") return { mean: 0, standardError: 0 };
  const isSure =
    first.action === "take" && start.places === 1 && game.boxes[first.box].isSureAt(start.stage(first.box));
  if (isSure) return { mean: start.gainOf(first.box), standardError: 0 };
  const [results] = runs.compare(
    start,
    [{}],
    { ...(runs.isLoose || runs.policy.model.world ? LOOKAHEAD.looseValue : LOOKAHEAD.value), cycle: runs.judge.cycle },
    onRun,
  );
  const { mean, standardError } = runs.judge.estimate(results);
  const rareLoss = Math.max(Math.min(spread, Math.abs(mean)), mean - Math.min(...results), runs.deficit);
  return { mean, standardError: standardError + rareLoss / results.length };
}
