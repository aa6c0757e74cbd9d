import { distribution, seededRandom, variance } from "@pandora-search/distributions";
import { describe, expect, test } from "vitest";
import { after, alternatives, forecast, plan, revise } from "../src/index.js";
import { oracle, rules } from "./support/oracle.js";
import { box, families, forRandomCases, randomScenario } from "./support/scenarios.js";

const normal = (mean, sd) => ({ type: "normal", mean, sd });
const quotes = {
  sharedError: 0.5,
  boxes: [..."ABCD"].map((name) => ({ name, cost: 50, value: normal(16_000, 2000) })),
};
const showing = (results, status = "offer") => ({
  boxes: results.map((value, i) => ({ box: "ABCD"[i], status, value })),
});

describe("revise", () => {
  test.each([
    [[18_000], 17_000, 1688.2],
    [[14_000, 17_000], 15_696, 1708.9],
    [[24_000, 26_000], 22_778.2, 3321.8],
    [[16_000, 16_000, 16_000], 16_000, 1114.6],
    [[], 16_000, 2000],
  ])("after %j, under both goals, whether or not they have gone", (results, mean, deviation) => {
    for (const [goal, status] of [
      ["max", "offer"],
      ["min", "gone"],
    ]) {
      const revised = revise({ ...quotes, goal, fallback: 0 }, showing(results, status));
      expect(revised).toHaveLength(4 - results.length);
      expect([revised[0].value.mean, Math.sqrt(variance(revised[0].value))]).toEqual([
        expect.closeTo(mean, 1),
        expect.closeTo(deviation, 1),
      ]);
    }
  });

  test("a box that is independent, certain, boundless or unseen neither teaches nor learns", () => {
    const boundless = { type: "pareto", scale: 1, shape: 1.5 };
    for (const odd of [{ independent: true }, { value: { type: "constant", value: 3 } }, { value: boundless }]) {
      const scenario = { ...quotes, boxes: quotes.boxes.map((one) => (one.name === "A" ? { ...one, ...odd } : one)) };
      expect(revise(scenario, showing([30_000]))[0].value.mean).toBe(16_000);
      const taught = revise(scenario, { boxes: [{ box: "B", status: "offer", value: 30_000 }] });
      expect(taught[0].value.mean).toBe(distribution(scenario.boxes[0].value).mean);
    }
    expect(revise(quotes, { boxes: [{ box: "A", status: "offer", value: 30_000, unseen: true }] })[1].value.mean).toBe(
      16_000,
    );
  });

  test("after keeps the result of a box that goes", () => {
    const refused = { ...quotes, boxes: quotes.boxes.map((one) => ({ ...one, acceptChance: 0.5 })) };
    expect(after(refused, showing([9]), { action: "take", box: "A" }, { accepted: false }).boxes).toEqual(
      showing([9], "gone").boxes,
    );
  });
});

/** The true model as the README states it, with no results yet: a draw of every box's value. */
function drawValues({ boxes, sharedError }, random) {
  const size = () =>
    [0.6, 1, 1.6, 3][
      [0.4, 0.85, 0.95, 1].findIndex(
        (
          (draw) => (upTo) =>
            draw < upTo
        )(random()),
      )
    ];
  const a = size();
  const [b, theta] = [random() < 0.5 ? a : size(), distribution(normal(0, 1)).sample(random)];
  return boxes.map(({ value, independent }) => {
    const law = distribution(value);
    const drawn = law.sample(random);
    if (independent) return drawn;
    return (
      law.mean +
      a * Math.sqrt(sharedError * variance(law)) * theta +
      b * Math.sqrt(1 - sharedError) * (drawn - law.mean)
    );
  });
}

const withValues = (scenario, values) => ({
  ...scenario,
  boxes: scenario.boxes.map((one, i) => ({ ...one, value: { type: "constant", value: values[i] } })),
});

/** Plays a strategy by the oracle's rules, and shows it only what it may know. */
function simulate(scenario, next, runs) {
  const random = seededRandom(5);
  const earned = Array.from({ length: runs }, () => {
    const game = rules(withValues(scenario, drawValues(scenario, random)));
    const results = new Map();
    const shown = (position) => {
      for (const entry of position.boxes) {
        if (entry.unseen) entry.value = distribution(scenario.boxes.find(({ name }) => name === entry.box).value).mean;
        else if (entry.status === "offer") results.set(entry.box, entry.value);
        else if (results.has(entry.box)) entry.value = results.get(entry.box);
      }
      return next(position);
    };
    let utility = 0;
    for (let state = game.stateOf(); state && !game.isFull(state);) {
      const ways = game.outcomes(state, game.ask(shown, state));
      let draw = random();
      const way = ways.find(({ chance }) => (draw -= chance) < 0) ?? ways.at(-1);
      [utility, state] = [utility + way.gain - way.cost, way.state];
    }
    return utility;
  });
  const mean = earned.reduce((sum, one) => sum + one) / runs;
  return { mean, error: Math.sqrt(earned.reduce((sum, one) => sum + (one - mean) ** 2, 0)) / runs };
}

test("with any features and values, a plain simulation earns what is stated, and no more than the bound", () => {
  const gaps = [];
  forRandomCases(
    15_000,
    30,
    (scenario) => {
      const strategy = plan(scenario, { effort: 0.2 });
      const { mean, error } = simulate(scenario, strategy.next, 1200);
      expect(strategy.expectedUtility, "overstated").toBeLessThan(mean + 4 * error + 1e-9);
      expect(strategy.upperBound, "the bound is broken").toBeGreaterThan(mean - 4 * error - 1e-9);
      const seen = forecast(scenario, strategy, { runs: 1200 }).utility;
      expect(Math.abs(seen.mean - mean), "the forecast").toBeLessThan(
        4.5 * Math.hypot(error, seen.standardError) + 1e-9,
      );
      const noise = Math.hypot(error, strategy.standardError);
      if (error > 1e-9) gaps.push((strategy.expectedUtility + 3 * strategy.standardError - mean) / noise);
    },
    (roll) => {
      const { boxes, ...rest } = randomScenario(roll, 0.35, 3);
      const aim = roll.pick({ goal: "max", fallback: 4 }, { goal: "min", fallback: 16 });
      const valued = boxes.map((one) => ({
        ...one,
        value: roll.pick(...families),
        ...roll.some(0.15, { independent: true }),
      }));
      return { ...rest, ...aim, horizon: 6, sharedError: roll.pick(0.3, 0.5, 0.9), boxes: valued };
    },
  );
  // The estimates are not high on the whole either.
  expect(gaps.reduce((sum, gap) => sum + gap) / Math.sqrt(gaps.length)).toBeLessThan(3);
});

test("the bound holds for a strategy that is told the world, by the oracle", () => {
  const scenario = {
    sharedError: 0.6,
    fallback: 8,
    horizon: 2,
    boxes: [box("A", 1, [4, 16]), box("B", 0.5, [8, 12], { deadline: 1 })],
  };
  const [sizes, chances] = [
    [0.6, 1, 1.6, 3],
    [0.4, 0.45, 0.1, 0.05],
  ];
  let told = 0;
  for (const [i, a] of sizes.entries())
    for (const [j, b] of sizes.entries())
      for (let node = 0.5; node < 40; node++) {
        const shift = a * Math.sqrt(0.6) * distribution(normal(0, 1)).quantile(node / 40);
        const moved = (one, deviation) => ({
          ...one,
          value: {
            type: "samples",
            values: [-1, 1].map((side) => 10 + deviation * (shift + side * b * Math.sqrt(0.4))),
          },
        });
        const { optimum } = oracle({ ...scenario, boxes: [moved(scenario.boxes[0], 6), moved(scenario.boxes[1], 2)] });
        told += (optimum * chances[i] * (chances[j] + Number(i === j))) / 2 / 40;
      }
  const { upperBound } = plan(scenario);
  expect(upperBound).toBeGreaterThan(told);
  expect(upperBound).toBeLessThan(1.2 * told);
});

test("after high quotes it expects to pay more, and its forecast agrees", () => {
  const [scenario, from] = [{ ...quotes, goal: "min", fallback: 100_000 }, showing([24_000, 26_000])];
  const { expectedUtility, standardError, next } = plan(scenario, { from });
  const { mean, standardError: noise } = forecast(scenario, { next }, { from }).utility;
  expect(100_000 - expectedUtility).toBeGreaterThan(20_000);
  expect(Math.abs(expectedUtility + 3 * standardError - mean)).toBeLessThan(4 * Math.hypot(noise, standardError));
});

test("a box that cannot pay on its first estimate is opened once a result lifts it", () => {
  const scenario = {
    sharedError: 0.8,
    fallback: 20,
    boxes: [box("A", 0, [0, 10], { acceptChance: 0 }), box("B", 1, [5, 15])],
  };
  expect(plan(scenario, { from: { boxes: [{ box: "A", status: "gone", value: 30 }] } }).move).toEqual({
    action: "open",
    box: "B",
  });
});

test.each([160_000, -1e9, 1e200])("a wild result of %d gives numbers", (value) => {
  const [scenario, from] = [{ ...quotes, goal: "min", fallback: 100_000 }, showing([15_000, value])];
  const { expectedUtility, upperBound } = plan(scenario, { from, effort: 0.1 });
  const losses = alternatives(scenario, { from, effort: 0.1 }).map(({ loss }) => loss);
  expect(
    [expectedUtility, upperBound, ...losses, revise(scenario, from)[0].value.mean].filter(
      (figure) => !Number.isFinite(figure),
    ),
  ).toEqual([]);
});

test("with no shared error, nothing changes", () => {
  forRandomCases(16_000, 30, (scenario, from) => {
    const [plain, zero] = [scenario, { ...scenario, sharedError: 0 }].map((one) => ({
      ...plan(one, { from }),
      next: 0,
    }));
    expect(zero).toEqual(plain);
  });
});
