import { distribution, seededRandom } from "@pandora-search/distributions";
import { describe, expect, test } from "vitest";
import { simulate, solve } from "../src/index.js";
import { discrete } from "./support/problems.js";

const SIZE = 200;
const RUNS = 3000;

const lifetimes = {
  "outlast the search": () => SIZE,
  "expire at random": (random) => Math.floor(60 * random()),
  "expire at once": () => 0,
};
const values = {
  discrete: (random) => discrete([90 + 20 * random(), 0.005], [60 + 30 * random(), 0.03], [50 * random(), 0.965]),
  continuous: (random) => ({ type: "normal", mean: 50 + 2 * random(), sd: 9 + 2 * random() }),
};

/** One box arrives in each round, and opening is so cheap that nearly all are worth it. */
function arrivals(lifetime, value) {
  const random = seededRandom(7);
  const boxes = Array.from({ length: SIZE }, (_, i) => ({
    name: `box ${i}`,
    cost: 0.01 * random(),
    slots: [i + 1],
    deadline: i + 1 + lifetime(random),
    value: value(random),
  }));
  return { boxes };
}

/** How often a run makes the first `count` listed openings. `next` throws for a run that left them earlier. */
function reachOf(problem, { steps, next }, count, runs) {
  const random = seededRandom(3);
  const draws = new Map(problem.boxes.map(({ name, value }) => [name, distribution(value)]));
  let reached = 0;
  for (let run = 0; run < runs; run++) {
    const history = steps
      .slice(0, count - 1)
      .map(({ round, box }) => ({ round, box, value: draws.get(box).sample(random) }));
    try {
      if (next(history).box === steps[count - 1].box) reached++;
    } catch (error) {
      if (!/left the plan/.test(error.message)) throw error;
    }
  }
  return reached / runs;
}

describe.each(Object.keys(values))("%s offers", (kind) => {
  test.each(Object.keys(lifetimes))("that %s give honest figures", (lifetime) => {
    const problem = arrivals(lifetimes[lifetime], values[kind]);
    const plan = solve(problem, { method: "schedule", effort: 0.05 });
    expect(plan.steps.length).toBeGreaterThan(128);
    const { mean, standardError } = simulate(problem, plan, { runs: RUNS });
    expect(plan.expectedUtility).toBeLessThanOrEqual(mean + 4 * standardError);
    expect(plan.expectedUtility).toBeGreaterThanOrEqual(0.99 * mean - 4 * standardError);
    expect(plan.upperBound).toBeGreaterThanOrEqual(mean - 4 * standardError);
    for (const count of [20, 70, 128]) {
      const reach = reachOf(problem, plan, count, 1000);
      const noise = 4 * Math.sqrt((reach * (1 - reach)) / 1000);
      expect(Math.abs(plan.steps[count - 1].reachProbability - reach), `step ${count}: ${reach}`).toBeLessThan(
        noise + 0.01,
      );
    }
  });
});
