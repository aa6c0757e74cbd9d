import { doubleGreedy } from "./algorithms/double-greedy.js";
import { greedy } from "./algorithms/greedy.js";
import { randomGreedy } from "./algorithms/random-greedy.js";
import { LazyRanking, PlainRanking, type RankingKind } from "./algorithms/rankings.js";
import { sieveStreaming } from "./algorithms/sieve.js";
import { stochasticGreedy } from "./algorithms/stochastic-greedy.js";
import { refusal } from "./arguments.js";
import { densityGreedy } from "./budget/density-greedy.js";
import { partialEnumeration } from "./budget/enumeration.js";
import { isFeasible } from "./constraint.js";
import { continuousGreedy } from "./continuous/continuous-greedy.js";
import type { Algorithm } from "./options.js";
import { openElements, type Picks, type Task } from "./task.js";

/** Runs the algorithm, or refuses it if it does not suit the constraint. */
export function runAlgorithm(task: Task, algorithm: Algorithm): Picks {
  if (algorithm === "double") {
    if (allowsEverything(task)) return doubleGreedy(task);
    throw new RangeError(
      `algorithm "double" needs a constraint that allows every element at once: pass { cardinality: ${task.fn.size} }, or use "auto"`,
    );
  }
  const suited = algorithmsFor(task);
  const run = suited[algorithm];
  if (!run)
    throw refusal(`algorithm under a ${task.kind}`, `one of auto, ${Object.keys(suited).join(", ")}`, algorithm);
  return run(task);
}

/** The algorithm that promises more than lazy greedy at a fair cost, if there is one. */
export function strongerAlgorithm(task: Task): Algorithm | undefined {
  if (task.fn.monotone) return task.kind === "matroid" && task.fn.extension ? "continuous" : undefined;
  if (allowsEverything(task)) return "double";
  return task.budget ? undefined : "random";
}

function algorithmsFor({ kind, budget }: Task): Partial<Record<Algorithm, (task: Task) => Picks>> {
  const greedyWith = (Ranking: RankingKind) => (task: Task) =>
    budget ? densityGreedy(task, budget, Ranking) : greedy(task, Ranking);
  const always = { greedy: greedyWith(PlainRanking), lazy: greedyWith(LazyRanking) };
  if (budget) return { ...always, enumeration: (task) => partialEnumeration(task, budget) };
  const underMatroid = { ...always, continuous: continuousGreedy, random: randomGreedy };
  return kind === "matroid" ? underMatroid : { ...underMatroid, stochastic: stochasticGreedy, sieve: sieveStreaming };
}

function allowsEverything(task: Task): boolean {
  return task.matroid.rank() === task.fn.size && isFeasible(task, task.initial.concat(openElements(task)));
}
