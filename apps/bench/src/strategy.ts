/** The strategy on the searches where the relaxation misleads it most. */

import { readFileSync } from "node:fs";
import { distribution, seededRandom } from "@pandora-search/distributions";
import { plan, type Scenario } from "@pandora-search/planner";
import { readSearch } from "@pandora-search/worksheet";
import { times } from "./families.js";
import { estimateOf, mean, timed } from "./measure.js";
import { scenarioFamilies, scenariosOf } from "./scenarios.js";
import { meanAndWorst, milliseconds, type Table } from "./table.js";

const FIXTURES = new URL("../../../packages/worksheet/test/fixtures/advice/", import.meta.url);

/** Quotes whose results take days, with weekends off. Round 1 is a Monday. */
function slowQuotes(seed: number, isAlike: boolean): Scenario {
  const random = seededRandom(7000 + seed);
  const whole = (least: number, most: number): number => least + Math.floor(random() * (most - least + 1));
  const [count, horizon, costShare] = [whole(5, 12), whole(12, 26), 0.01 + 0.03 * random()];
  const draw = (): { mu: number; sigma: number; delay: number } => {
    const [low, ratio] = [200 + 200 * random(), 2 + 3 * random()];
    return { mu: Math.log(low * Math.sqrt(ratio)), sigma: Math.log(ratio) / 2 / 1.6449, delay: whole(2, 7) };
  };
  const common = draw();
  const drawn = times(count, () => (isAlike ? common : draw()));
  const fallback = mean(drawn.map(({ mu }) => Math.exp(mu)));
  const cost = costShare * fallback;
  const slots = times(4, (week): [number, number] => [7 * week + 1, 7 * week + 5]);
  const boxes = drawn.map(({ mu, sigma, delay }, i) => ({
    name: `Q${i}`,
    cost,
    delay,
    slots,
    value: { type: "lognormal", mu, sigma } as const,
  }));
  return { horizon, fallback, waitingCost: cost * (0.5 + 0.5 * random()), boxes };
}

/** Where one must be taken: the share of what can be saved against taking the first quote. */
function shareOverFirstQuote(quotes: Scenario): number {
  const [{ cost, delay, value }] = quotes.boxes;
  const fallback = 1000 * quotes.fallback!;
  const { expectedUtility, upperBound } = plan({ ...quotes, goal: "min", fallback });
  const first = fallback - distribution(value).mean - cost - delay! * quotes.waitingCost!;
  return upperBound - first > 1e-6 * cost ? (expectedUtility - first) / (upperBound - first) : 1;
}

/** The most that one more option, day or round a day lowers the estimate, in standard errors of the difference and as a share. */
function worstFall(): string {
  const falls = Object.keys(scenarioFamilies).flatMap((family) =>
    scenariosOf(family, { boxes: 9 }, 2).flatMap((whole) => {
      const scenario = { ...whole, boxes: whole.boxes.slice(0, -1) };
      const { horizon = 0, roundsPerDay = 1 } = scenario;
      const spaced = (round?: number): number | undefined =>
        round && Math.ceil(round / roundsPerDay) * (roundsPerDay + 1);
      const boxes = scenario.boxes.map((box) => ({
        ...box,
        deadline: spaced(box.deadline),
        appears: box.appears && spaced(box.appears)! - roundsPerDay,
      }));
      const busier = { ...scenario, roundsPerDay: roundsPerDay + 1, horizon: spaced(horizon), boxes };
      const base = plan(scenario);
      return [whole, { ...scenario, horizon: horizon + roundsPerDay }, busier].map((larger) => {
        const other = plan(larger);
        const fall = estimateOf(base) - estimateOf(other);
        return {
          share: fall / estimateOf(base),
          isNoise: fall <= 3 * Math.hypot(base.standardError, other.standardError) + 1e-9,
        };
      });
    }),
  );
  const worst = Math.max(0, ...falls.map(({ share }) => share));
  return `${falls.filter(({ isNoise }) => !isNoise).length} of ${falls.length} fall by more than their noise; the worst by ${(100 * worst).toFixed(1)}%`;
}

export async function strongerStrategy(): Promise<Table> {
  const rows: string[][] = [];
  for (const name of ["quotes-5.csv", "roof-12.csv", "perishable-prizes.json"]) {
    const { scenario, position } = await readSearch(readFileSync(new URL(name, FIXTURES)));
    const { result, time } = timed(() => plan(scenario, { from: position }));
    const shown = (utility: number): string =>
      (scenario.goal === "min" ? scenario.fallback! - utility : utility).toFixed(1);
    const noun = scenario.goal === "min" ? "spend" : "gain";
    rows.push([
      `\`${name}\``,
      `a ${noun} of ${shown(estimateOf(result))}, against a bound of ${shown(result.upperBound)}, in ${milliseconds(time)}`,
    ]);
  }
  const certified = (isAlike: boolean): string =>
    meanAndWorst(times(12, (seed) => plan(slowQuotes(seed, isAlike)).certifiedShare));
  rows.push(
    ["slow quotes, alike: certified share, mean and worst", certified(true)],
    [
      "the same where one must be taken, of the gain over the first quote",
      meanAndWorst(times(12, (seed) => shareOverFirstQuote(slowQuotes(seed, true)))),
    ],
    ["slow quotes, all different", certified(false)],
    ["one more option, day or round a day, with 8 boxes", worstFall()],
  );
  return { title: "Where the relaxation misleads", header: ["search", "result"], rows };
}
