import * as lib from "@pandora-search/planner";
import { same, thrown } from "../../program/check.js";

// Screening costs 0.5. Half the time it passes, and then opening gains 0.8 × 15 − 2.
const scenario: lib.Scenario = {
  version: 2,
  horizon: 2,
  boxes: [
    {
      name: "Loft",
      cost: 2,
      value: { type: "samples", values: [10, 20] },
      acceptChance: 0.8,
      screen: { cost: 0.5, passChance: 0.5 },
    },
  ],
};
lib.validateScenario(scenario);
same((await thrown(lib.InputError, () => lib.validateScenario({ ...scenario, picks: 0 }))).field, "picks");
same(new lib.LimitError("too large") instanceof RangeError, true);

const strategy: lib.Strategy = lib.plan(scenario, { method: "auto", effort: 1, seed: 1, onProgress: () => {} });
same([strategy.expectedUtility, strategy.upperBound, strategy.standardError, strategy.optimal], [4.5, 4.5, 0, true]);
same(strategy.move, { action: "screen", box: "Loft" });
same(lib.plan(scenario, { method: "lookahead" }).upperBound >= 4.5 - 1e-9, true);

const from: lib.Position = { round: 2, roundUsed: false, boxes: [{ box: "Loft", status: "offer", value: 20 }] };
same(strategy.next(from), { action: "take", box: "Loft" });
same(lib.plan(scenario, { from }).expectedUtility, 16);

const leaving: lib.Alternative | undefined = lib.alternatives(scenario).find(({ move }) => move.action === "leave");
same([leaving?.loss, leaving?.standardError], [4.5, 0]);

const own: Pick<lib.Strategy, "next"> = { next: () => ({ action: "leave" }) };
const idle: lib.Forecast = lib.forecast(scenario, own, { runs: 20, seed: 1 });
same([idle.runs, idle.utilities.length, idle.utility.mean, idle.boxes[0].opened], [20, 20, 0, 0]);
same(lib.forecast(scenario, strategy, { runs: 20 }).boxes[0].screened, 1);
