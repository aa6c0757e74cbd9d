import { Exact } from "../exact/exact.js";
import { sortingOf, stateSpaceWithin, type Sorting, type StateSpace } from "../exact/state-space.js";
import { Model } from "../model/model.js";
import { timelineOf } from "../model/timeline.js";
import { fewAtoms } from "../model/track.js";
import { Board } from "../rules/board.js";
import { hasWorth } from "../rules/stages.js";
import type { Settings } from "../scenario/options.js";
import { EXACT } from "../tuning.js";
import type { Questionable, Solution } from "./solution.js";

/** A part of a search, or the whole of it. */
export interface Part {
  readonly boxes: readonly number[];
  /** With it, the strategy ends by this round, and its `bound` holds only for those that do. */
  readonly lastRound?: number;
}

/** The optimal strategy, if the boxes' joint states fit the budget. With wide values, that on the finest bins that fit. */
export function byExact(start: Board, part: Part, spread: number, settings: Settings): Questionable | undefined {
  const fitted = fit(start, part, spread, settings.effort);
  if (!fitted) return undefined;
  const { model, means, bins, sorting } = fitted;
  const solve = (space: StateSpace, from: number, to: number): Exact =>
    new Exact(model, space, (share) =>
      settings.onProgress({ phase: "searching", fraction: from + (to - from) * share }),
    );
  const exact = solve(means, 0, bins ? 0.5 : 1);
  if (!bins) return solutionOf(model, exact, exact.value);
  const edges = stateSpaceWithin(model, sorting, { form: "spread", bins }, Infinity)!;
  return solutionOf(model, exact, edges.slack + solve(edges, 0.5, 1).value);
}

/** The exact strategy of the first of some parts of a search that fits. It has no bound. */
export function byExactOnPart(
  start: Board,
  parts: Iterable<Part>,
  spread: number,
  effort: number,
  bins?: readonly number[],
): Omit<Solution, "bound" | "isOptimal"> | undefined {
  for (const part of parts) {
    const fitted = fit(start, part, spread, effort, bins);
    if (fitted) return solutionOf(fitted.model, new Exact(fitted.model, fitted.means, () => {}), Infinity);
  }
  return undefined;
}

/** The finest state space within the budget. `bins` is 0 where no value needs any. */
function fit(
  start: Board,
  { boxes, lastRound }: Part,
  spread: number,
  effort: number,
  choices: readonly number[] = EXACT.bins,
): { model: Model; sorting: Sorting; means: StateSpace; bins: number } | undefined {
  if (boxes.length > EXACT.mostBoxes) return undefined;
  const { rounds, isCutShort } = timelineOf(start, boxes, EXACT.mostStops * Math.max(1, effort), lastRound);
  if (isCutShort && lastRound === undefined) return undefined;
  const model = new Model(start, boxes, rounds, spread);
  const sorting = sortingOf(model);
  if (sorting.alike.length > EXACT.mostGroups) return undefined;
  const wide = sorting.alike
    .map(([track]) => track)
    .filter(({ box, worth }) => !hasWorth(start.stage(box)) && !fewAtoms(worth));
  if (wide.length === 0) {
    const budget = boxes.length <= EXACT.fewBoxes ? EXACT.fewBoxesBudget : EXACT.budget;
    const means = stateSpaceWithin(model, sorting, { form: "means", bins: 1 }, effort * budget);
    return means && { model, sorting, means, bins: 0 };
  }
  if (wide.filter((track) => !sorting.lasting.includes(track)).length > EXACT.fewBoxes) return undefined;
  const within = (bins: number): StateSpace | undefined =>
    stateSpaceWithin(model, sorting, { form: "means", bins }, effort * EXACT.binnedBudget);
  // Most searches that fail do so at any fineness, so the coarsest is tried first.
  const coarsest = within(choices.at(-1)!);
  if (!coarsest) return undefined;
  const finest = stateSpaceWithin(model, sorting, { form: "means", bins: EXACT.tiny.bins }, effort * EXACT.tiny.budget);
  if (finest) return { model, sorting, means: finest, bins: EXACT.tiny.bins };
  for (const bins of choices.slice(0, -1)) {
    const means = within(bins);
    if (means) return { model, sorting, means, bins };
  }
  return { model, sorting, means: coarsest, bins: choices.at(-1)! };
}

function solutionOf(model: Model, exact: Exact, bound: number): Questionable {
  return {
    value: { mean: exact.value, standardError: 0 },
    bound,
    isOptimal: exact.value >= bound - model.tie(bound),
    boxes: [...model.game.boxes.keys()],
    decide: (board) => exact.decide(board),
    losses: (best, plays) =>
      plays.map((play) => {
        const loss = exact.valueOf(best) - exact.valueOf(play);
        return { mean: loss > model.tie(exact.value) ? loss : 0, standardError: 0 };
      }),
  };
}
