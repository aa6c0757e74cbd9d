/** Real tenders, replayed as hunts for quotes. Every amount is a share of the tender's estimate. */

import { seededRandom } from "@pandora-search/distributions";
import { after, plan, type Position, type Scenario, type Strategy } from "@pandora-search/planner";
import { times } from "./families.js";
import { estimateOf, mean } from "./measure.js";
import { readData } from "./public-data.js";
import type { Table } from "./table.js";

const QUOTES = 5;
/** Each tender is replayed in this many orders. */
const ORDERS = 8;
/** One must be taken. */
const FALLBACK = 1000;
const TOO_NARROW = 2.5;

/** The bids of each tender that has enough. */
function tendersIn(text: string): number[][] {
  const tenders = new Map<string, number[]>();
  for (const line of text.trim().split("\n").slice(1)) {
    const [tender, bid, estimate] = line.split(",");
    tenders.set(tender, [...(tenders.get(tender) ?? []), Number(bid) / Number(estimate)]);
  }
  return [...tenders.values()].filter(({ length }) => length >= QUOTES);
}

function spendOf(scenario: Scenario, strategy: Strategy, bids: number[]): number {
  let [position, spend]: [Position, number] = [{}, 0];
  for (;;) {
    const move = strategy.next(position);
    if (move.action === "leave") return spend + FALLBACK;
    const value = move.action === "wait" ? undefined : bids[Number(move.box)];
    if (move.action === "take") return spend + value!;
    if (move.action === "open") spend += scenario.boxes[0].cost;
    position = after(scenario, position, move, { value });
  }
}

/** The savings against taking the first quote, in one setting. */
function savingsOf(
  hunts: number[][],
  mu: number,
  sigma: number,
  cost: number,
): Record<"learnt" | "plain" | "three" | "five" | "promised", number> {
  const boxes = times(QUOTES, (i) => ({ name: String(i), cost, value: { type: "lognormal", mu, sigma } as const }));
  const saving = (spend: (bids: number[]) => number): number => mean(hunts.map((bids) => bids[0] + cost - spend(bids)));
  // The firms are alike to the plan, so the k-th that it asks gives the k-th bid.
  const played = (sharedError: number): { strategy: Strategy; saved: number } => {
    const scenario: Scenario = {
      goal: "min",
      fallback: FALLBACK,
      sharedError,
      boxes: boxes.map((box, i) => ({ ...box, slots: [[i + 1, QUOTES]] })),
    };
    const strategy = plan(scenario);
    return { strategy, saved: saving((bids) => spendOf(scenario, strategy, bids)) };
  };
  const bestOf = (count: number): number => saving((bids) => Math.min(...bids.slice(0, count)) + count * cost);
  const { strategy, saved } = played(0.5);
  const promised = Math.exp(mu + sigma ** 2 / 2) + cost - (FALLBACK - estimateOf(strategy));
  return { learnt: saved, plain: played(0).saved, three: bestOf(3), five: bestOf(QUOTES), promised };
}

export function realTenders(): Table {
  const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
  const overRules: number[] = [];
  const rows = ["California", "Colorado", "Tsuchiura"].flatMap((set) => {
    const text = readData(`tenders/${set.toLowerCase()}.csv`);
    if (text === undefined) return [];
    const [tenders, random] = [tendersIn(text), seededRandom(1)];
    const shuffled = (bids: number[]): number[] =>
      bids
        .map((bid) => [random(), bid])
        .sort(([a], [b]) => a - b)
        .map(([, bid]) => bid);
    const hunts = tenders.flatMap((bids) => times(ORDERS, () => shuffled(bids).slice(0, QUOTES)));
    const logs = tenders.flat().map(Math.log);
    const mu = mean(logs);
    const sigma = Math.sqrt(mean(logs.map((log) => (log - mu) ** 2)));
    const ranges = [
      ["calibrated", mu, sigma] as const,
      ...[0.8, 1, 1.25].map((centre) => [`narrow, at ${100 * centre}%`, Math.log(centre), sigma / TOO_NARROW] as const),
    ];
    return ranges.flatMap(([range, ...law]) =>
      [0.01, 0.03].map((cost) => {
        const { learnt, plain, three, five, promised } = savingsOf(hunts, ...law, cost);
        const rule = Math.max(three, five);
        if (set !== "Tsuchiura") overRules.push(learnt / rule);
        const ratios = [
          rule > 0 ? (learnt / rule).toFixed(3) : "",
          range === "calibrated" && learnt > 0 ? (promised / learnt).toFixed(2) : "",
        ];
        return [set, range, `${100 * cost}%`, ...[learnt, plain, three, five].map(percent), ...ratios];
      }),
    );
  });
  if (overRules.length > 0)
    rows.push([
      "both states",
      "mean, worst",
      "",
      "",
      "",
      "",
      "",
      `${mean(overRules).toFixed(3)}, ${Math.min(...overRules).toFixed(3)}`,
      "",
    ]);
  return {
    title: "Real tenders: the saving against taking the first quote, as a share of the estimate",
    header: [
      "tenders",
      "range",
      "a quote costs",
      "learning",
      "no learning",
      "three quotes",
      "all five",
      "over the better rule",
      "promised over made",
    ],
    rows,
  };
}
