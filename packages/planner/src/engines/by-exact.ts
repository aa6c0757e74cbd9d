import { Exact, machinesWithin } from "../exact/exact.js";
import type { Machine } from "../exact/machine.js";
import { Model } from "../model/model.js";
import { timelineOf } from "../model/timeline.js";
import { fewAtoms } from "../model/track.js";
import type { Board } from "../rules/board.js";
import { OFFER } from "../rules/stages.js";
import type { Settings } from "../scenario/options.js";
import { EXACT } from "../tuning.js";
import type { Questionable } from "./solution.js";

/** The optimal strategy, if the boxes' joint states fit the budget. With wide values, that on the finest bins that fit. */
export function byExact(
  start: Board,
  boxes: readonly number[],
  spread: number,
  { effort, onProgress }: Settings,
): Questionable | undefined {
  if (boxes.length > EXACT.mostBoxes) return undefined;
  const { rounds, isCutShort } = timelineOf(start, boxes, EXACT.mostStops * Math.max(1, effort));
  if (isCutShort) return undefined;
  const model = new Model(start, boxes, rounds, spread);
  const solve = (machines: Machine[], from: number, to: number): Exact =>
    new Exact(model, machines, (share) => onProgress({ phase: "searching", fraction: from + (to - from) * share }));

  if (model.tracks.every(({ box, worth }) => start.stage(box) === OFFER || fewAtoms(worth))) {
    const budget = boxes.length <= EXACT.fewBoxes ? EXACT.fewBoxesBudget : EXACT.budget;
    const machines = machinesWithin(model, { form: "means", bins: 1 }, effort * budget);
    const exact = machines && solve(machines, 0, 1);
    return exact && solutionOf(model, exact, exact.value);
  }
  for (const bins of boxes.length <= EXACT.fewBoxes ? EXACT.bins : []) {
    const means = machinesWithin(model, { form: "means", bins }, effort * EXACT.binnedBudget);
    const edges = means && machinesWithin(model, { form: "spread", bins }, effort * EXACT.binnedBudget);
    if (!edges) continue;
    const exact = solve(means, 0, 0.5);
    return solutionOf(
      model,
      exact,
      edges.reduce((bound, { outcomes }) => bound + outcomes.slack, solve(edges, 0.5, 1).value),
    );
  }
  return undefined;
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
