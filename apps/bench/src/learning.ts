/** Learning from results, against a planner that is told the truth. */

import { distribution, seededRandom } from "@pandora-search/distributions";
import { plan, type Scenario } from "@pandora-search/planner";
import { estimateOf, mean, timed } from "./measure.js";
import { scenarioFamilies, scenariosOf } from "./scenarios.js";
import { meanAndWorst, ratio, type Table } from "./table.js";

const SHARED = 0.5;
const SIZES = [0.6, 1, 1.6, 3];
const CHANCES = [0.4, 0.45, 0.1, 0.05];
/** The shared shifts at which the told planner is run. Straight lines between them flatter it a little. */
const SHIFTS = [-6, -3, -2, -1, 0, 1.5, 6];

/** A family's scenario with normal values, as a function of the truth. */
function withNormalValues(scenario: Scenario, seed: number): (shift?: number, scale?: number) => Scenario {
  const random = seededRandom(60_000 + seed);
  const dearness = [0.3, 1, 2.5][seed % 3];
  const drawn = scenario.boxes.map(() => ({
    mean: 45 + 10 * random(),
    sd: 8 + 8 * random(),
    cost: dearness * (0.5 + random()),
  }));
  return (shift = 0, scale = 1) => ({
    ...scenario,
    fallback: 30,
    boxes: scenario.boxes.map((box, i) => {
      const { mean, sd, cost } = drawn[i];
      const screen = box.screen && { ...box.screen, cost: (box.screen.cost * cost) / box.cost };
      return {
        ...box,
        cost,
        screen,
        unseen: false,
        value: { type: "normal", mean: mean + shift * sd, sd: scale * sd },
      };
    }),
  });
}

function toldValue(inWorld: ReturnType<typeof withNormalValues>): number {
  return SIZES.reduce((total, b, j) => {
    const components = SIZES.map((a) => ({ type: "normal", mean: 0, sd: a * Math.sqrt(SHARED) }) as const);
    const law = distribution({
      type: "mixture",
      components,
      weights: CHANCES.map((chance, i) => (chance + Number(i === j)) / 2),
    });
    const values = SHIFTS.map((shift) => estimateOf(plan(inWorld(shift, b * Math.sqrt(1 - SHARED)), { effort: 0.15 })));
    const rises = SHIFTS.slice(1).map(
      (shift, i) => ((values[i + 1] - values[i]) * (law.excess(SHIFTS[i]) - law.excess(shift))) / (shift - SHIFTS[i]),
    );
    return total + CHANCES[j] * rises.reduce((sum, rise) => sum + rise, values[0]);
  }, 0);
}

export function learning(): Table {
  const results = Object.keys(scenarioFamilies).flatMap((family, f) =>
    scenariosOf(family, { boxes: 10 }, 2).map((scenario, i) => {
      const inWorld = withNormalValues(scenario, 2 * f + i);
      const plain = timed(() => plan(inWorld()));
      const { result, time } = timed(() => plan({ ...inWorld(), sharedError: SHARED }));
      return { family, result, time, plainTime: plain.time, overTold: estimateOf(result) / toldValue(inWorld) };
    }),
  );
  const row = (name: string, of: typeof results): string[] => [
    name,
    meanAndWorst(of.map(({ overTold }) => overTold)),
    meanAndWorst(of.map(({ result }) => result.certifiedShare)),
    `${(100 * mean(of.map(({ result }) => result.standardError / estimateOf(result)))).toFixed(2)}%`,
    ratio(mean(of.map(({ time }) => time)) / mean(of.map(({ plainTime }) => plainTime))),
  ];
  return {
    title: "Learning, on 10 boxes, as mean and worst",
    header: [
      "family",
      "earned, over a planner that is told the truth",
      "certified",
      "standard error",
      "time, over no learning",
    ],
    rows: [
      ...Object.keys(scenarioFamilies).map((name) =>
        row(
          name,
          results.filter(({ family }) => family === name),
        ),
      ),
      row("all", results),
    ],
  };
}
