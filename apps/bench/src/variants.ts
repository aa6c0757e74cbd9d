/** The planner's families with slow answers or limits added. */

import { seededRandom, type Random } from "@pandora-search/distributions";
import { plan, type Scenario } from "@pandora-search/planner";
import { upTo } from "./families.js";
import { estimateOf, mean, timed } from "./measure.js";
import { scenariosOf, type Size } from "./scenarios.js";
import { meanAndWorst, milliseconds, type Table } from "./table.js";

type Variant = (scenario: Scenario, random: Random, family: string) => Scenario;

const withSlowAnswers: Variant = (scenario, random, family) => ({
  ...scenario,
  horizon: scenario.horizon! + 3 * scenario.roundsPerDay!,
  boxes: scenario.boxes.map((box) => {
    const days = upTo(random, 2);
    const binding = family === "hiring" || (family === "mixed" && random() < 0.5);
    const answer = binding ? { days, binding } : { days, cost: 2 * random(), holdsFor: upTo(random, 2) - 1 };
    return { ...box, acceptChance: 0.4 + 0.6 * random(), answer };
  }),
});

const withLimits: Variant = (scenario, random) => ({
  ...scenario,
  budget:
    (0.25 + 0.35 * random()) * scenario.boxes.reduce((sum, { cost, screen }) => sum + cost + (screen?.cost ?? 0), 0),
  atOnce: upTo(random, 2),
  boxes: scenario.boxes.map((box) =>
    random() < 0.5
      ? { ...box, changes: [{ round: 1 + upTo(random, scenario.horizon! - 1), by: -15 * random() }] }
      : box,
  ),
});

function sharesOf(title: string, variant: Variant, families: string[]): Table {
  const results = families.map((family) => {
    const drawn = (size: Size, count: number): Scenario[] =>
      scenariosOf(family, size, count).map((scenario, i) => variant(scenario, seededRandom(50_000 + i), family));
    const small = drawn({ boxes: 4 }, 15).map((scenario) => ({
      best: plan(scenario),
      lookahead: plan(scenario, { method: "lookahead" }),
    }));
    return {
      family,
      proven: small.map(({ best }) => best.optimal),
      overOptimum: small.map(({ best, lookahead }) =>
        best.expectedUtility > 0 ? Math.min(1, estimateOf(lookahead) / best.expectedUtility) : 1,
      ),
      certified: drawn({ boxes: 12 }, 6).map((scenario) => plan(scenario).certifiedShare),
      times: drawn({ boxes: 15, days: 30 }, 2).map((scenario) => timed(() => plan(scenario)).time),
    };
  });
  const row = (name: string, of: typeof results): string[] => {
    const proven = of.flatMap((result) => result.proven);
    return [
      name,
      `${proven.filter(Boolean).length} of ${proven.length}`,
      meanAndWorst(of.flatMap(({ overOptimum }) => overOptimum)),
      meanAndWorst(of.flatMap(({ certified }) => certified)),
      milliseconds(mean(of.flatMap(({ times }) => times))),
    ];
  };
  return {
    title: `${title}, as mean and worst`,
    header: [
      "family",
      "4 boxes: `auto` proven optimal",
      "4 boxes: `lookahead` over the optimum",
      "12 boxes: certified",
      "15 boxes, 30 days",
    ],
    rows: [...results.map((result) => row(result.family, [result])), row("all", results)],
  };
}

export const slowAnswers = (): Table =>
  sharesOf("With answers that take days", withSlowAnswers, ["flats", "hiring", "mixed"]);

export const limits = (): Table =>
  sharesOf("With a budget, a limit on results at once, and dated changes", withLimits, [
    "hiring",
    "quotes",
    "cars",
    "mixed",
  ]);
