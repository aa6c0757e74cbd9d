// Policy improvement by rollouts: choices are tried on shared runs, and the best is kept.
import { lead } from "../model/estimate.js";
import { Board, isSamePlay, type Play } from "../rules/board.js";
import { LOOKAHEAD } from "../tuning.js";
import type { Runs } from "./runs.js";

/** Chooses the policy's margins, its first move, and its moves at the likeliest later positions while the budget lasts. */
export function improve(runs: Runs, onProgress: (share: number) => void): void {
  const { policy, effort } = runs;
  const { relaxed } = policy;
  const { start, game } = relaxed.model;
  const trials = LOOKAHEAD.margins.map((margins) => ({ margins }));
  policy.margins =
    trials[winner(runs.compare(start, trials, LOOKAHEAD.margin, (share) => onProgress(0.4 * share)))].margins;
  policy.prefer(
    start,
    bestMove(runs, start, (share) => onProgress(0.4 + 0.6 * share)),
  );

  const { budget, scouts, likely } = LOOKAHEAD.later;
  const improved = new Set<string>();
  while (relaxed.work < effort * budget) {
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
      if (relaxed.work >= effort * budget) return;
      improved.add(key);
      const own = policy.decide(board).play;
      const best = bestMove(runs, board);
      policy.prefer(board, best);
      // Another move leads to other positions, so the rest of the list is out of date.
      if (!isSamePlay(own, best)) break;
    }
  }
}

/** The trial that earns most, where it must beat the first by more than the noise. */
function winner(results: readonly number[][]): number {
  const leads = results
    .map((result) => lead(result, results[0]))
    .map(({ mean, standardError }) => mean - standardError);
  return leads.indexOf(Math.max(...leads));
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
  const best = winner(results);
  const isTied = (index: number): boolean =>
    Math.abs(lead(results[index], results[best]).mean) <= policy.relaxed.model.tie(results[best][0]);
  // Of equal moves, it acts and does not wait.
  return plays.find((play, index) => play.action !== "wait" && isTied(index)) ?? plays[best];
}
