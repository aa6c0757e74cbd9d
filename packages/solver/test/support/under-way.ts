import fc from "fast-check";
import { crowdedProblems } from "./crowded.js";
import { canOpen, exhaustiveOptimum, outcomes } from "./oracle.js";
import { smallProblems } from "./problems.js";

export const discreteProblems = fc.oneof(smallProblems, crowdedProblems);

const pick = fc.nat(59);
const surprise = fc.option(fc.integer({ min: -10, max: 30 }), { freq: 2 });

/** A problem, a legal history that follows no plan, and what else has happened. */
export const searchesUnderWay = fc
  .record({
    problem: discreteProblems,
    moves: fc.array(fc.tuple(pick, pick, fc.constantFrom(1, 1, 1, 2), surprise), { minLength: 1, maxLength: 3 }),
    missed: fc.constantFrom(undefined, undefined, 0, 1, 2),
    expiry: fc.constantFrom("default", "start of day", "latest opening"),
    lost: fc.array(pick, { maxLength: 1 }),
  })
  .map(({ problem, moves, missed, expiry, lost }) => {
    const history = [];
    for (const [which, result, wait, offEstimate] of moves) {
      const round = (history.at(-1)?.round ?? 0) + wait;
      const closed = problem.boxes.filter(({ name }) => history.every(({ box }) => box !== name));
      const choices = closed.filter((box) => canOpen(problem, box, round));
      if (choices.length === 0) continue;
      const box = choices[which % choices.length];
      const [expected] = outcomes(box)[result % outcomes(box).length];
      const value = offEstimate === null ? expected : (problem.goal === "min" ? -1 : 1) * (offEstimate + 0.5);
      history.push({ round, box: box.name, value });
    }
    const latest = history.at(-1)?.round ?? 0;
    const circumstances = {
      round: missed === undefined ? undefined : latest + missed,
      expiredBefore: { "start of day": latest + (missed ?? 0) + 1, "latest opening": latest }[expiry],
      withdrawn: lost.flatMap((which) => problem.boxes[which % problem.boxes.length]?.name ?? []),
    };
    return { problem, history, circumstances };
  });

export const optimumFrom = ({ problem, history, circumstances }) =>
  exhaustiveOptimum(problem, { history, ...circumstances });
