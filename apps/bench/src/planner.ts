import { plan, type Scenario } from "@pandora-search/planner";
import { solve } from "@pandora-search/solver";
import { longFamilies, nineFamilies, problemsOf } from "./families.js";
import { estimateOf, mean, peakMegabytes, timed } from "./measure.js";
import { scenarioFamilies, scenariosOf } from "./scenarios.js";
import { meanAndWorst, milliseconds, ratio, type Table } from "./table.js";

const families = Object.keys(scenarioFamilies);
const over = (part: number, whole: number): number => (whole > 0 ? Math.min(1, part / whole) : 1);

export function plannerQuality(): Table {
  const results = families.map((family) => {
    const small = scenariosOf(family, { boxes: 5 }, 20).map((scenario) => ({
      best: plan(scenario),
      lookahead: plan(scenario, { method: "lookahead" }),
    }));
    const [twelve, forty] = [scenariosOf(family, { boxes: 12 }, 10), scenariosOf(family, { boxes: 40 }, 10)].map(
      (all) => all.map((scenario) => plan(scenario)),
    );
    return { family, small, twelve, forty };
  });
  const all = {
    family: "all",
    small: results.flatMap(({ small }) => small),
    twelve: results.flatMap(({ twelve }) => twelve),
    forty: results.flatMap(({ forty }) => forty),
  };
  return {
    title: "The planner's shares, as mean and worst",
    header: [
      "family",
      "5 boxes: `auto` proven optimal",
      "5 boxes: `lookahead` over the optimum",
      "12 boxes: certified",
      "40 boxes: certified",
      "standard error",
    ],
    rows: [...results, all].map(({ family, small, twelve, forty }) => [
      family,
      `${small.filter(({ best }) => best.optimal).length} of ${small.length}`,
      meanAndWorst(small.map(({ best, lookahead }) => over(estimateOf(lookahead), best.expectedUtility))),
      meanAndWorst(twelve.map(({ certifiedShare }) => certifiedShare)),
      meanAndWorst(forty.map(({ certifiedShare }) => certifiedShare)),
      `${(100 * mean([...twelve, ...forty].map((strategy) => strategy.standardError / (estimateOf(strategy) || 1)))).toFixed(2)}%`,
    ]),
  };
}

export function plannerSpeed(): Table {
  const time = (scenarios: Scenario[]): number => mean(scenarios.map((scenario) => timed(() => plan(scenario)).time));
  const rows = families.map((family) => {
    const base = time(scenariosOf(family, { boxes: 15, days: 30 }, 4));
    const larger = [
      { boxes: 150, days: 30 },
      { boxes: 15, days: 300 },
    ].map((size) => time(scenariosOf(family, size, 2)));
    return [family, milliseconds(base), ...larger.map((other) => ratio(other / base))];
  });
  return {
    title: `The planner's time on continuous values, in at most ${peakMegabytes().toFixed(0)} MB`,
    header: ["family", "15 boxes, 30 days of 2 rounds", "ten times the boxes", "ten times the days"],
    rows,
  };
}

export function lookaheadAgainstSolver(): Table {
  const sets = [
    ["9 boxes", problemsOf(nineFamilies, 9, 4)],
    ["40 boxes", problemsOf(nineFamilies, 40, 2)],
    ["60 boxes, rare prizes", problemsOf(longFamilies, 60, 2)],
  ] as const;
  return {
    title: "`lookahead` over the solver, on the solver's families, as mean and worst",
    header: ["problems", "its value over the solver's", "the solver's bound over its own"],
    rows: sets.map(([name, problems]) => {
      const pairs = problems.map((problem) => ({
        solver: solve(problem),
        lookahead: plan(problem, { method: "lookahead" }),
      }));
      for (const { solver, lookahead } of pairs) {
        if (
          Math.max(solver.expectedUtility, lookahead.expectedUtility) >
          Math.min(solver.upperBound, lookahead.upperBound) * (1 + 1e-9)
        ) {
          throw new Error(`the solver and the lookahead contradict each other on ${name}`);
        }
      }
      return [
        name,
        meanAndWorst(pairs.map(({ solver, lookahead }) => estimateOf(lookahead) / solver.expectedUtility)),
        meanAndWorst(pairs.map(({ solver, lookahead }) => solver.upperBound / lookahead.upperBound)),
      ];
    }),
  };
}
