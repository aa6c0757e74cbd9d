import { inverseExcess } from "@pandora-search/distributions";
import { byExact } from "./engines/by-exact.js";
import { bySolver } from "./engines/by-solver.js";
import { byOwnEngine } from "./engines/choose.js";
import type { Questionable } from "./engines/solution.js";
import { boxesInPlay, isLearning, spreadOf } from "./model/model.js";
import { worthOf } from "./rules/belief.js";
import { Board, isSamePlay, LEAVE, moveOf, type Play } from "./rules/board.js";
import { Game } from "./rules/game.js";
import { load } from "./rules/position.js";
import { during, settle, type PlanOptions, type Settings } from "./scenario/options.js";
import type { Alternative, Scenario } from "./scenario/types.js";
import { MAX_BOXES, validateScenario } from "./scenario/validate.js";

/**
 * What each legal move now would lose, the best first: that is the `move` of {@link plan} with the same options. Losses
 * are exact on a small scenario, and otherwise estimates from shared runs. Past about 30 boxes, only the moves of those
 * on the strategy's shortlist are listed. It takes two or three times as long as a plan.
 */
export function alternatives(scenario: Scenario, options: PlanOptions = {}): Alternative[] {
  validateScenario(scenario);
  const settings = settle(options);
  const game = new Game(scenario);
  const start = load(new Board(game), settings.from, "from");
  const list: Alternative[] = [];
  let best = LEAVE;
  if (start.places > 0) {
    const solvers = settings.method === "auto" ? bySolver(start, during(settings, 0, 0.2))?.decide(start) : undefined;
    const boxes = mostPromising(start, solvers);
    const own = byOwnEngine(start, boxes, during(settings, 0.2, 0.4));
    best = solvers ?? own.decide(start) ?? LEAVE;
    const plays = start.legalPlays(own.boxes.slice(0, MAX_BOXES)).filter((play) => !isSamePlay(play, best));
    const onRun = (share: number): void => settings.onProgress({ phase: "comparing", fraction: 0.5 + share / 2 });
    const judge = withDearBoxes(start, boxes, plays, during(settings, 0.4, 0.5)) ?? own;
    judge.losses(best, plays, onRun).forEach(({ mean, standardError }, i) => {
      list.push({ move: moveOf(game, plays[i]), loss: Math.max(0, mean), standardError });
    });
  }
  settings.onProgress({ phase: "done", fraction: 1 });
  return [{ move: moveOf(game, best), loss: 0, standardError: 0 }, ...list.sort((a, b) => a.loss - b.loss)];
}

/**
 * A box that is not worth its cost is out of play, yet once that is paid its result may be worth having, and an offer to it holds a place. This is the
 * exact search with such boxes put back, if there are any and it is still exact.
 */
function withDearBoxes(start: Board, boxes: number[], plays: Play[], settings: Settings): Questionable | undefined {
  const isLasting = ({ action, box }: Play): boolean =>
    action === "open" ||
    (box >= 0 && start.game.budget < Infinity) ||
    (action === "take" && start.game.boxes[box].answerDays > 0);
  const dear = [...new Set(plays.filter(isLasting).map(({ box }) => box))].filter((box) => !boxes.includes(box));
  if (dear.length === 0 || settings.method === "lookahead" || isLearning(start, [...boxes, ...dear])) return undefined;
  const all = [...boxes, ...dear];
  const exact = byExact(start, { boxes: all }, spreadOf(start, all), settings);
  return exact?.isOptimal ? exact : undefined;
}

/** The boxes in play. Only the solver takes more than the limit, and then its move is compared with the best of them. */
function mostPromising(start: Board, solvers: Play | undefined): number[] {
  const { game } = start;
  const boxes = boxesInPlay(start);
  if (boxes.length <= MAX_BOXES) return boxes;
  const kept = new Set([solvers?.box, ...start.touched]);
  const promise = (box: number): number =>
    kept.has(box) ? Number.MAX_VALUE : inverseExcess(worthOf(game, game.boxes[box]), game.boxes[box].cost);
  const ranked = boxes.map((box) => ({ box, promise: Math.min(promise(box), Number.MAX_VALUE) }));
  return ranked
    .sort((a, b) => b.promise - a.promise)
    .slice(0, MAX_BOXES / 10)
    .map(({ box }) => box);
}
