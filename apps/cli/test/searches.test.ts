import { expect, test } from "vitest";
import { label, oracle } from "../../../packages/planner/test/support/oracle.js";
import { data, pandora } from "./run-pandora.js";

const file = (name) => `apps/cli/test/searches/${name}.csv`;
const evenly = (...values) => ({ type: "samples", values });
const either = (chance, good, bad) => ({ type: "discrete", values: [good, bad], probabilities: [chance, 1 - chance] });

// Each sheet is worked out by hand here, and solved by an exhaustive recursion that shares no code with the planner.
// All are small enough for the planner to solve exactly, and any of the best moves will do.

// Friday 8 January has rounds 1 and 2. A value is a year's worth less a year's rent, and an hour costs 20.
const [saturdays, sunday, tuesday] = [
  [3, 4, 17, 18],
  [5, 6],
  [9, 10],
];
const flat = {
  fallback: 12 * (1500 - 1550),
  roundsPerDay: 2,
  horizon: 18,
  boxes: [
    { name: "Canal Street", cost: 40, value: evenly(12 * (1400 - 1450), 12 * (1700 - 1450)), slots: saturdays },
    { name: "Elm Road", cost: 50, value: evenly(12 * (1250 - 1300), 12 * (1450 - 1300)), slots: saturdays },
    {
      name: "Mill Yard",
      cost: 60,
      value: either(0.25, 12 * (2100 - 1600), 12 * (1500 - 1600)),
      slots: [...saturdays, ...tuesday],
    },
    {
      name: "Park View",
      cost: 20,
      value: evenly(12 * 1500 - 52 * 360, 12 * 1680 - 52 * 360),
      slots: [...saturdays, ...sunday],
    },
  ].map((box) => ({ ...box, halfLife: 7, acceptChance: 0.7 })),
};

// Monday 1 February is round 1. A point is worth 20,000. A's offer of Friday ends today, and E is out.
const net = (salary, ...scores) => evenly(...scores.map((score) => 20_000 * score - salary));
const call = (passChance) => ({ cost: 150, passChance });
const hire = {
  picks: 2,
  horizon: 8,
  boxes: [
    { name: "A", value: net(130_000, 6, 7, 9), deadline: 5, acceptChance: 0.8 },
    { name: "B", value: net(120_000, 5, 7, 8), deadline: 3, acceptChance: 0.9, screen: call(0.6) },
    { name: "C", value: net(150_000, 7, 8, 10), acceptChance: 0.5, screen: call(0.5) },
    { name: "D", value: net(110_000, 4, 6, 8), deadline: 4, acceptChance: 0.9, screen: call(0.4) },
  ].map((box) => ({ ...box, cost: 1500, holdsFor: 3, slots: [[1, 5], 8] })),
};
const hireSoFar = {
  boxes: [
    { box: "A", status: "offer", value: 7 * 20_000 - 130_000, until: 1 },
    { box: "D", status: "passed" },
  ],
};

// 5 April is round 1, and a new listing comes three and six days later.
const listing = { cost: 150, value: evenly(11_000 - 10_000, 9000 - 10_000) };
const car = {
  horizon: 7,
  boxes: [
    {
      name: "Hatchback",
      cost: 150,
      value: either(0.7, 10_800 - 9500, 7500 - 9500),
      screen: { cost: 20, passChance: 0.85 },
    },
    { name: "Estate with warranty", cost: 150, value: either(0.9, 12_400 - 11_900, 11_400 - 11_900), unseen: true },
    { name: "Coupé", cost: 200, value: either(0.4, 11_000 - 8000, 5000 - 8000), screen: { cost: 20, passChance: 0.6 } },
    { name: "A new listing 1", ...listing, appears: 4 },
    { name: "A new listing 2", ...listing, appears: 7 },
  ].map((box) => ({ ...box, halfLife: 10 })),
};

// Tuesday 2 March is round 1. Copperline's quote is in hand for good, so any dearer fallback gives the same spend.
const roof = {
  goal: "min",
  fallback: 20_000,
  horizon: 11,
  waitingCost: 40,
  boxes: [
    { name: "Alder", cost: 0, value: evenly(11_000, 12_500, 14_000), delay: 3, holdsFor: 7 },
    { name: "Brandt", cost: 150, value: evenly(10_000, 13_000, 16_000), delay: 7 },
    { name: "Copperline", cost: 80, value: evenly(12_000, 13_000), delay: 2 },
    { name: "Dunmore", cost: 120, value: evenly(10_500, 12_000, 15_000), delay: 4, holdsFor: 2 },
  ].map((box) => ({
    ...box,
    slots: [
      [1, 4],
      [7, 11],
    ],
  })),
};
const roofSoFar = {
  boxes: [
    { box: "Alder", status: "pending", due: 3 },
    { box: "Copperline", status: "offer", value: 12_400 },
  ],
};

test.each([
  ["flat", flat, {}, { until: { date: "2027-01-09" } }],
  ["hire", hire, hireSoFar, { date: "2027-02-01" }],
  ["car", car, {}, { date: "2027-04-05" }],
])("gives the best move for the %s, and its gain", (name, scenario, position, when) => {
  const { optimum, moves } = oracle(scenario, position);
  const advice = data(`next ${file(name)}`);
  expect(moves.get(label(advice))).toBeCloseTo(optimum, 6);
  expect(advice).toMatchObject({ ...when, expectedUtility: expect.closeTo(optimum, 4) });
});

test("gives the best move for the roof, and a spend with no fallback in it", () => {
  const { optimum, moves } = oracle(roof, roofSoFar);
  const spend = roof.fallback - optimum;
  const advice = data(`next ${file("roof")}`);
  expect(moves.get(label(advice))).toBeCloseTo(optimum, 6);
  expect(data(`check ${file("roof")}`).fallback - advice.expectedUtility).toBeCloseTo(spend, 4);
  expect(pandora(`next ${file("roof")}`).stdout).toContain(
    `about €${(100 * Math.round(spend / 100)).toLocaleString("en")}`,
  );
});

test("a flag wins over the setting of a real search", () => {
  expect(data(`check ${file("roof")} --waiting-cost 7 --picks 2`)).toMatchObject({ waitingCost: 7, picks: 2 });
});
