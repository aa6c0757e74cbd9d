// Policy improvement by rollouts: choices are tried on shared runs, and the best is kept.
import { estimate, lead } from "../model/estimate.js";
import { Model } from "../model/model.js";
import { Board, isSamePlay, type Play } from "../rules/board.js";
import { APPLIED } from "../rules/stages.js";
import { LEARNING, LOOKAHEAD } from "../tuning.js";
import type { Margins } from "./policy.js";
import { isBehind, type Runs } from "./runs.js";

/** Chooses the policy's margins, its first move, and its moves at the likeliest later positions while the budget lasts. */
export function improve(runs: Runs, bound: number, onProgress: (share: number) => void): void {
  const { policy, judge, effort } = runs;
  const { start, game, spread } = policy.model;
  const trials = policy.rivals.map((margins) => ({ margins }));
  const results = runs.compare(start, trials, policy.model.world ? LEARNING.margin : LOOKAHEAD.margin, (share) =>
    onProgress(0.2 * share),
  );
  const best = winner(results, policy.model);
  policy.margins = trials[best].margins;
  runs.isLoose = isPoor(estimate(results[best]).mean, bound, spread * start.places, judge.poorShare);
  if (runs.isLoose) policy.margins = raceWider(runs, (share) => onProgress(0.2 + 0.4 * share));
  policy.prefer(
    start,
    bestMove(runs, start, (share) => onProgress(0.6 + 0.4 * share)),
  );

  const { budget, scouts, likely } = LOOKAHEAD.later;
  const improved = new Set<string>();
  while (judge.work < effort * budget) {
    const met = new Map<string, { board: Board; visits: number }>();
    runs.explore(scouts, (board) => {
      const key = board.key();
      const entry = met.get(key) ?? { board: new Board(game).copy(board), visits: 0 };
      if (!improved.has(key)) met.set(key, { ...entry, visits: entry.visits + 1 });
    });
    const likeliest = [...met]
      .filter(([, { visits }]) => visits >= likely * scouts)
      .sort((a, b) => b[1].visits - a[1].visits);
    if (likeliest.length === 0) return;
    for (const [key, { board }] of likeliest) {
      if (judge.work >= effort * budget) return;
      improved.add(key);
      const own = policy.decide(board).play;
      const best = bestMove(runs, board);
      policy.prefer(board, best);
      // Another move leads to other positions, so the rest of the list is out of date.
      if (!isSamePlay(own, best)) break;
    }
  }
}

/** Whether a value is so far below its bound that a better strategy is worth a search. `stake` is the spread for all places. */
export function isPoor(value: number, bound: number, stake: number, share: number = LOOKAHEAD.poor.share): boolean {
  return bound - value > share * Math.min(bound, LOOKAHEAD.poor.spreads * stake);
}

/** Races less trusting settings against the policy's own, by successive halving. */
function raceWider(runs: Runs, onProgress: (share: number) => void): Margins {
  const { margins, trusts, heats } = LOOKAHEAD.wider;
  const own = runs.policy.margins;
  let rivals: Margins[] = margins.flatMap((pair) =>
    trusts.flatMap((boxes) => [1, boxes].map((tolls) => ({ ...own, ...pair, trust: { boxes, tolls } }))),
  );
  const leads = new Map<Margins, number[]>(rivals.map((rival) => [rival, []]));
  const meanOf = (rival: Margins): number => estimate(leads.get(rival)!).mean;
  for (const [heat, allowance] of heats.entries()) {
    const trials = [own, ...rivals].map((margins) => ({ margins }));
    const [first, ...others] = runs.compare(runs.policy.model.start, trials, allowance, (share) =>
      onProgress((heat + share) / heats.length),
    );
    rivals.forEach((rival, i) => leads.get(rival)!.push(...others[i].map((result, run) => result - first[run])));
    rivals = rivals
      .filter((rival) => !isBehind(estimate(leads.get(rival)!)))
      .sort((a, b) => meanOf(b) - meanOf(a))
      .slice(0, allowance.keep);
    if (rivals.length === 0) return own;
  }
  return meanOf(rivals[0]) > 0 ? rivals[0] : own;
}

/** The trial that earns most, where it must beat the first by more than the noise. */
function winner(results: readonly number[][], model: Model): number {
  const leads = results
    .map((result) => lead(result, results[0]))
    .map(({ mean, standardError }) => mean - standardError);
  const most = Math.max(...leads);
  return most > 16 * model.tie(results[0][0]) ? leads.indexOf(most) : 0;
}

/** Tries the few moves that could still win, each followed by the policy. */
function bestMove(runs: Runs, board: Board, onRun?: (share: number) => void): Play {
  const { policy } = runs;
  const own = policy.decide(board).play;
  const others = policy
    .rate(board)
    .sort((a, b) => b.score - a.score)
    .map(({ play }) => play)
    .filter((play) => !isSamePlay(play, own) && !(play.action === "wait" && policy.moveAfterPause(board)));
  // Stopping costs next to nothing to try, and the relaxation underrates it against every move that goes on.
  const take = others.find(({ action }) => action === "take");
  const plays = [
    own,
    ...others.filter((play, rank) => rank < LOOKAHEAD.rivals || play.action === "leave" || play === take),
  ];
  const results = runs.compare(
    board,
    plays.map((first) => ({ first })),
    LOOKAHEAD.move,
    onRun,
  );
  const best = winner(results, policy.model);
  if (plays[best].action !== "wait") return plays[best];
  // Of moves that differ by less than the noise, it goes on and does not wait. But it ends the search only if that is as good.
  const { model } = policy;
  const isAsGood = ({ action, box }: Play, index: number): boolean => {
    const { mean, standardError } = lead(results[index], results[best]);
    const goesOn =
      action === "open" ||
      action === "screen" ||
      (action === "take" && board.game.boxes[box].on(action, board.stage(box))!.to === APPLIED);
    return (
      action !== "wait" &&
      mean + (goesOn ? Math.min(standardError, 10 * allowed) + allowed : model.tie(results[best][0])) >= 0
    );
  };
  const allowed = LOOKAHEAD.dawdling * model.spread;
  return plays.find(isAsGood) ?? plays[best];
}
