import { expect, test } from "vitest";
import { after, forecast, InputError, legalMoves, plan } from "../src/index.js";
import { label, legalLabels, rules } from "./support/oracle.js";
import { box, forRandomCases } from "./support/scenarios.js";

const WAIT = { action: "wait" };
const [open, screen, take] = ["open", "screen", "take"].map((action) => (name) => ({ action, box: name }));

/** Walks at random through a search, by the oracle with nothing vanishing, and shows `visit` each position. */
function walk(scenario, from, { pick }, visit) {
  const game = rules({ ...scenario, boxes: scenario.boxes.map((entry) => ({ ...entry, halfLife: undefined })) });
  let position = from ?? {};
  for (let step = 0; step < 10; step++) {
    const state = game.stateOf(position);
    visit(position, state, game);
    const moves = game.legal(state).filter(({ action }) => action !== "leave");
    if (moves.length === 0) return;
    position = game.positionOf(pick(...game.outcomes(state, pick(...moves))).state);
  }
}

test("legalMoves lists just the oracle's moves", () => {
  forRandomCases(9000, 300, (scenario, from, roll) =>
    walk(scenario, from, roll, (position) =>
      expect(legalMoves(scenario, position).map(label).sort()).toEqual(legalLabels(scenario, position).sort()),
    ),
  );
});

test("after gives the oracle's position, for every legal move and every way that it can turn out", () => {
  const check = (scenario) => (position, state, game) => {
    for (const move of game.legal(state).filter(({ action }) => action !== "leave")) {
      for (const { state: expected } of game.outcomes(state, move)) {
        const fates = new Map(scenario.boxes.map(({ name }, i) => [name, expected.boxes[i]]));
        const { status, value } = fates.get(move.box) ?? {};
        const next = after(scenario, position, move, { value, passed: status !== "gone", accepted: status !== "gone" });
        // The oracle's wait brings the results that fall due, so they are filled in here as a caller would.
        const boxes = next.boxes.map((entry) => {
          const fate = fates.get(entry.box);
          const isDue = (entry.due ?? entry.answerDue) <= next.round && !fate.due && !fate.answerDue;
          const { status, value, accepted, unseen, appliedIn } = fate;
          return isDue && move.action === "wait"
            ? { box: entry.box, status, ...(status === "offer" && { value, accepted, unseen, appliedIn }) }
            : entry;
        });
        const plainly = (of) => game.positionOf(of).boxes.map((entry) => ({ ...entry, passed: entry.passed === true }));
        expect(
          [next.spent ?? 0, next.round, next.roundUsed, plainly(game.stateOf({ ...next, boxes }))],
          label(move),
        ).toEqual([expected.spent, expected.round, expected.used, plainly(expected)]);
      }
    }
  };
  forRandomCases(10_000, 150, (scenario, from, roll) => walk(scenario, from, roll, check(scenario)));
});

test("after refuses every move that the oracle does not allow", () => {
  forRandomCases(11_000, 60, (scenario, from, roll) => {
    const moves = [WAIT, ...scenario.boxes.flatMap(({ name }) => [open(name), screen(name), take(name)])];
    walk(scenario, from, roll, (position) => {
      const legal = legalLabels(scenario, position);
      for (const move of moves.filter((other) => !legal.includes(label(other))))
        expect(() => after(scenario, position, move), label(move)).toThrow("the rules do not allow");
    });
  });
});

const slow = { roundsPerDay: 2, horizon: 8, waitingCost: 1, boxes: [box("A", 1, [10], { delay: 1, holdsFor: 1 })] };
const pending = (round, due) => ({
  round,
  roundUsed: false,
  boxes: [{ box: "A", status: "pending", due, passed: false }],
});

test("a result that falls due stays pending, and keeps its round while it is overdue", () => {
  expect(after(slow, pending(2, 3), WAIT)).toEqual(pending(3, 3));
  expect(after(slow, pending(3, 3), WAIT)).toEqual(pending(4, 3));
});

test("an overdue result is expected in the first round of the next day", () => {
  const strategy = plan(slow, { from: pending(3, 3) });
  expect(strategy).toMatchObject({ move: WAIT, expectedUtility: 9 });
  expect(plan(slow).next(pending(4, 1))).toEqual(WAIT);
  expect(forecast(slow, strategy, { from: pending(3, 3), runs: 5 }).boxes[0].usualRound).toBe(5);
});

test("an offer's end is fixed when it is first seen, and is not counted afresh", () => {
  let position = { round: 3, boxes: [{ box: "A", status: "offer", value: 10 }] };
  for (let round = 4; round <= 6; round++) {
    position = after(slow, position, WAIT);
    expect(position.boxes).toEqual([{ box: "A", status: "offer", value: 10, until: 6 }]);
  }
  expect(after(slow, position, WAIT).boxes).toEqual([{ box: "A", status: "gone" }]);
});

const risky = { boxes: [box("A", 1, [5], { acceptChance: 0.5, screen: { cost: 1, passChance: 0.5 } })] };
const offered = { boxes: [{ box: "A", status: "offer", value: 5 }] };

test.each([
  ["outcome.passed", {}, screen("A"), { value: 5 }],
  ["outcome.value", {}, open("A"), { passed: true }],
  ["outcome.value", {}, open("A"), undefined],
  ["outcome.value", {}, open("A"), { value: NaN }],
  ["outcome.accepted", offered, take("A"), {}],
  ["outcome.accept", offered, take("A"), { accept: true }],
  ["move.box", {}, open("Z"), {}],
  ["move.action", {}, { action: "buy" }, {}],
  ["move", {}, null, {}],
  ["position", null, WAIT, {}],
])("after names %s where it is missing or wrong", (field, position, move, outcome) => {
  expect(() => after(risky, position, move, outcome)).toThrow(InputError);
  expect(() => after(risky, position, move, outcome)).toThrow(`${field} `);
});

test("after needs no outcome that is sure, nor the value of a box taken unseen", () => {
  const sure = { boxes: [box("A", 1, [4, 6], { unseen: true, screen: { cost: 1, passChance: 1 } })] };
  expect(after(sure, after(sure, {}, screen("A")), take("A")).boxes).toEqual([{ box: "A", status: "taken" }]);
});

test("after sees every change to a scenario between calls", () => {
  const scenario = { boxes: [box("A", 1, [5]), box("B", 1, [5])] };
  const opened = (name) => after(scenario, {}, open(name), { value: 5 }).boxes[0];
  expect(opened("B").status).toBe("offer");
  scenario.boxes[1].delay = 2;
  expect(opened("B").due).toBe(3);
  scenario.boxes.reverse();
  scenario.roundsPerDay = 2;
  expect(opened("B").due).toBe(5);
  scenario.boxes[1].name = "C";
  expect(opened("C").status).toBe("offer");
  expect(() => opened("A")).toThrow("move.box");
  scenario.boxes[1].cost = -1;
  expect(() => opened("C")).toThrow("boxes[1].cost");
});

test("after refuses two boxes of one name", () => {
  expect(() => after({ boxes: [box("A", 1, [5]), box("A", 1, [5])] }, {}, WAIT)).toThrow("unique");
});

test("a later call of after reads only the boxes that it names", () => {
  const read = new Set();
  const boxes = new Proxy(
    Array.from({ length: 100 }, (_, i) => box(`B${i}`, 1, [5])),
    { get: (list, key) => (read.add(key), list[key]) },
  );
  const position = after({ boxes }, {}, open("B7"), { value: 5 });
  read.clear();
  after({ boxes }, { ...position, roundUsed: false }, open("B40"), { value: 5 });
  expect([...read]).toEqual(["7", "40"]);
});
