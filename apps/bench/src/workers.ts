/** A long search over trials that run a few at a time, against a greedy rule. */

import { distribution, seededRandom } from "@pandora-search/distributions";
import { forecast, plan, type Move, type Position, type Scenario } from "@pandora-search/planner";
import { times, upTo } from "./families.js";
import { mean, timed } from "./measure.js";
import { milliseconds, type Table } from "./table.js";

const [AT_ONCE, PER_DAY, DAYS, FALLBACK, RUNS] = [4, 4, 120, 85, 150];

function trials(): Scenario {
  const random = seededRandom(8);
  const standard = distribution({ type: "normal", mean: 0, sd: 1 });
  const boxes = times(200, (i) => ({
    name: String(i),
    cost: 0,
    delay: 1 + upTo(random, 23),
    value: { type: "normal", mean: FALLBACK + 2 * standard.sample(random), sd: 1 + 2 * random() } as const,
  }));
  return { fallback: FALLBACK, roundsPerDay: PER_DAY, horizon: PER_DAY * DAYS, atOnce: AT_ONCE, boxes };
}

/** Starts the best expected improvement for each day of delay whenever it can, and takes the best result at the end. */
function greedyOn(scenario: Scenario): (position: Position) => Move {
  const laws = scenario.boxes.map(({ value }) => distribution(value));
  return ({ round = 1, roundUsed, boxes = [] }) => {
    const [best] = boxes
      .flatMap((entry) => (entry.status === "offer" && entry.value > FALLBACK ? entry : []))
      .sort((a, b) => b.value - a.value);
    if (round === scenario.horizon) return best ? { action: "take", box: best.box } : { action: "leave" };
    if (roundUsed || boxes.filter(({ status }) => status === "pending").length >= AT_ONCE) return { action: "wait" };
    const tried = new Set(boxes.map(({ box }) => box));
    const rates = scenario.boxes.map(({ name, delay = 0 }, i) =>
      tried.has(name) || Math.ceil(round / PER_DAY) + delay > DAYS
        ? 0
        : laws[i].excess(best?.value ?? FALLBACK) / delay,
    );
    const most = Math.max(...rates);
    return most > 0 ? { action: "open", box: String(rates.indexOf(most)) } : { action: "wait" };
  };
}

export function fourWorkers(): Table {
  const scenario = trials();
  const { result: strategy, time } = timed(() => plan(scenario));
  const calls: number[] = [];
  const next = (position: Position): Move => {
    const call = timed(() => strategy.next(position));
    calls.push(call.time);
    return call.result;
  };
  const [ours, greedy] = [next, greedyOn(scenario)].map(
    (player) => forecast(scenario, { next: player }, { runs: RUNS }).utilities,
  );
  const leads = Array.from(ours, (utility, run) => utility - greedy[run]);
  const error = Math.sqrt(mean(leads.map((lead) => (lead - mean(leads)) ** 2)) / RUNS);
  return {
    title: "200 trials, four at once, over 120 days",
    header: ["gain", "the greedy rule's", "lead, on paired runs", "bound", "planning", "`next`, mean and longest"],
    rows: [
      [
        mean([...ours]).toFixed(2),
        mean([...greedy]).toFixed(2),
        `${mean(leads).toFixed(3)} ± ${error.toFixed(3)}`,
        strategy.upperBound.toFixed(2),
        milliseconds(time),
        `${mean(calls).toFixed(2)} ms, ${milliseconds(calls.reduce((a, b) => Math.max(a, b)))}`,
      ],
    ],
  };
}
