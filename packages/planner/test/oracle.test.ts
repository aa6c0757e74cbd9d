import { expect, test } from "vitest";
import { alternatives, forecast, plan } from "../src/index.js";
import { label, legalLabels, oracle, play } from "./support/oracle.js";
import { box, forRandomCases, randomPosition, randomScenario, rounding } from "./support/scenarios.js";

const lookahead = { method: "lookahead", effort: 0.05 } as const;

/** Checks what every strategy promises, and returns how far it falls short of the optimum. */
function shortfall(scenario, from, strategy) {
  const slack = rounding(scenario);
  const { optimum } = oracle(scenario, from);
  const earned = play(scenario, strategy.next, from);
  expect(strategy.next(from ?? {})).toEqual(strategy.move);
  expect(legalLabels(scenario, from)).toContain(label(strategy.move));
  expect(earned, "the oracle is beaten").toBeLessThan(optimum + slack);
  expect(strategy.upperBound, "upperBound").toBeGreaterThan(optimum - slack);
  expect(strategy.expectedUtility, "expectedUtility").toBeLessThan(earned + slack);
  expect(strategy.certifiedShare, "certifiedShare").toBeLessThanOrEqual(1);
  expect(strategy.standardError, "standardError").toBeGreaterThanOrEqual(0);
  if (strategy.standardError === 0)
    expect(strategy.expectedUtility, "said to be exact").toBeGreaterThan(earned - slack);
  if (strategy.optimal) expect(earned, "said to be optimal").toBeGreaterThan(optimum - slack);
  return optimum - earned;
}

function isOptimal(scenario, from) {
  const strategy = plan(scenario, { from });
  expect(shortfall(scenario, from, strategy), "shortfall").toBeLessThan(rounding(scenario));
  expect(strategy).toMatchObject({ optimal: true, standardError: 0 });
}

test("a small scenario is planned optimally, with any mix of features and from any position", () => {
  forRandomCases(0, 400, isOptimal);
});

test("so is one that fits the solver", () => {
  forRandomCases(1000, 200, isOptimal, (roll) => randomScenario(roll, 0, roll.whole(2, 4)));
});

test("the lookahead plays legally, bounds the optimum, never claims more than it earns, and earns nearly all", () => {
  const shares = [];
  forRandomCases(2000, 200, (scenario, from) => {
    const lost = shortfall(scenario, from, plan(scenario, { from, ...lookahead }));
    const { optimum } = oracle(scenario, from);
    if (optimum > 1) shares.push(1 - lost / optimum);
  });
  expect(shares.length).toBeGreaterThan(80);
  expect(shares.reduce((sum, share) => sum + share) / shares.length).toBeGreaterThan(0.985);
  expect(Math.min(...shares)).toBeGreaterThan(0.75);
});

test("a shortlist leaves poor boxes out, keeps the good ones, and the bound still counts them all", () => {
  const good = [box("A", 1, [0, 40]), box("B", 2, [10, 30]), box("C", 1, [5, 25], { acceptChance: 0.8 })];
  const poor = Array.from({ length: 60 }, (_, i) => box(`Poor ${i}`, 0.1, [0, 1 + i / 100]));
  // With three rounds and a sure 5 among them, no poor box is of any use, so the good ones alone have the same optimum.
  const sure = box("D", 0, [5], { unseen: true });
  const scenario = { horizon: 3, boxes: [...poor, ...good, sure] };
  const { optimum } = oracle({ horizon: 3, boxes: [...good, sure] });
  const strategy = plan(scenario);
  const listed = new Set(alternatives(scenario).map(({ move }) => move.box));
  expect(poor.filter(({ name }) => !listed.has(name)).length).toBeGreaterThan(20);
  expect(strategy.upperBound).toBeGreaterThanOrEqual(optimum - 1e-9);
  expect(play(scenario, strategy.next)).toBeCloseTo(optimum, 6);
});

test.each([{ method: "auto" }, lookahead])("under $method, next is legal at any later position", (options) => {
  forRandomCases(3000, 100, (scenario, from, roll) => {
    const { next } = plan(scenario, { from, ...options });
    for (let i = 0; i < 15; i++) {
      const position = randomPosition(roll, scenario, from);
      expect(legalLabels(scenario, position), JSON.stringify(position)).toContain(label(next(position)));
    }
  });
});

test("alternatives come best first, each with its true loss, and miss no move that gains", () => {
  forRandomCases(4000, 150, (scenario, from) => {
    const { optimum, moves } = oracle(scenario, from);
    const listed = alternatives(scenario, { from });
    const losses = listed.map(({ loss }) => loss);
    expect(losses[0]).toBe(0);
    expect(losses).toEqual(losses.toSorted((a, b) => a - b));
    for (const { move, loss } of listed) {
      const truth = optimum - moves.get(label(move));
      expect(Math.abs(loss - truth), `${label(move)} loses ${truth}, not ${loss}`).toBeLessThan(rounding(scenario));
    }
    const gaining = [...moves.keys()].filter((move) => moves.get(move) > rounding(scenario));
    expect(listed.map(({ move }) => label(move))).toEqual(expect.arrayContaining(gaining));
  });
});

test("the lookahead's alternatives are legal, and their losses are numbers", () => {
  forRandomCases(5000, 30, (scenario, from) => {
    const listed = alternatives(scenario, { from, ...lookahead });
    expect(listed[0].loss).toBe(0);
    for (const { move, loss, standardError } of listed) {
      expect(legalLabels(scenario, from)).toContain(label(move));
      expect(Math.min(loss, standardError)).toBeGreaterThanOrEqual(0);
    }
  });
});

test("a forecast agrees with exact play", () => {
  const runs = 1500;
  forRandomCases(6000, 50, (scenario, from) => {
    const { picks = 1, roundsPerDay = 1 } = scenario;
    const strategy = plan(scenario, { from });
    const seen = forecast(scenario, strategy, { from, runs });
    const exact = (score?) => play(scenario, strategy.next, from, score);
    // The last term allows for an outcome too rare to have shown.
    const meanAgrees = (name, range, score?) =>
      expect(Math.abs(seen[name].mean - exact(score)), name).toBeLessThan(
        5 * seen[name].standardError + (8 * range) / runs,
      );
    const chanceAgrees = (name, share, score) => {
      const chance = exact(score);
      const error = Math.sqrt(Math.abs(chance * (1 - chance)) / runs);
      expect(Math.abs(share - chance), name).toBeLessThan(5 * error + 2 / runs);
    };
    meanAgrees("utility", 25 + Math.abs(scenario.fallback ?? 0));
    meanAgrees("costs", 5, (way) => way.cost);
    meanAgrees("days", 2, (_, move, state) => +(move.action === "wait" && state.round % roundsPerDay === 0));
    const isShort = (state) => state.boxes.filter(({ status }) => status === "taken").length < picks;
    chanceAgrees("endsShort", seen.endsShort, (_, move, state) => +(move.action === "leave" && isShort(state)));
    for (const [i, { box, screened, opened, taken }] of seen.boxes.entries()) {
      const isTaken = (state) => Number(state?.boxes[i].status === "taken");
      chanceAgrees("screened", screened, (_, move) => +(label(move) === `screen ${box}`));
      chanceAgrees("opened", opened, (_, move) => +(label(move) === `open ${box}`));
      chanceAgrees("taken", taken, (way, _, state) => (way.state ? isTaken(way.state) - isTaken(state) : 0));
    }
  });
});
