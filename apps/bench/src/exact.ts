import { LimitError, solve, type Problem } from "@pandora-search/solver";
import { nineFamilies, problemsOf } from "./families.js";
import { timed } from "./measure.js";
import { plainOptimum } from "./plain-recursion.js";
import { milliseconds, ratio, type Table } from "./table.js";

const exactValue = (problem: Problem): number => solve(problem, { method: "exact" }).expectedUtility;

export function exactAgainstPlain(): Table {
  const runs = nineFamilies.map((family) => {
    const problems = problemsOf([family], 14, 2);
    const plain = timed(() => problems.map(plainOptimum));
    const exact = timed(() => problems.map(exactValue));
    if (exact.result.some((value, i) => Math.abs(value / plain.result[i] - 1) > 1e-9)) {
      throw new Error(`exact and the plain recursion disagree on ${family.name}`);
    }
    return { name: family.name, plain: plain.time, exact: exact.time };
  });
  const total = runs.reduce((sum, run) => ({
    name: "all",
    plain: sum.plain + run.plain,
    exact: sum.exact + run.exact,
  }));
  return {
    title: "`exact` against a plain memoised recursion, on two problems of 14 boxes a family",
    header: ["family", "plain", "`exact`", "speed"],
    rows: [...runs, total].map(({ name, plain, exact }) => [
      name,
      milliseconds(plain),
      milliseconds(exact),
      ratio(plain / exact),
    ]),
  };
}

export function exactAtTwenty(): Table {
  const isSolved = (problem: Problem): boolean => {
    try {
      return solve(problem, { method: "exact" }).optimal;
    } catch (error) {
      if (error instanceof LimitError) return false;
      throw error;
    }
  };
  return {
    title: "`exact` on ten problems of 20 boxes a family",
    header: ["family", "solved", "median", "longest"],
    rows: nineFamilies.map((family) => {
      const runs = problemsOf([family], 20, 10).map((problem) => timed(() => isSolved(problem)));
      const times = runs.map(({ time }) => time).sort((a, b) => a - b);
      return [
        family.name,
        `${runs.filter(({ result }) => result).length}`,
        milliseconds(times[5]),
        milliseconds(times[9]),
      ];
    }),
  };
}
