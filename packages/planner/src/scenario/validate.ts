import { InputError, LimitError, validateProblem, type Box, type Problem } from "@pandora-search/solver";
import {
  amount,
  anything,
  chance,
  checkFields,
  demand,
  finite,
  flag,
  isRecord,
  positive,
  sharedError,
  whole,
  type Check,
} from "./checks.js";
import type { Scenario } from "./types.js";

/** The limits of the planner's own engine. */
export const MAX_BOXES = 1000;
const MAX_PICKS = 100;

const SCENARIO_FIELDS: Record<string, Check> = {
  picks(field, value) {
    if (Number.isInteger(value) && (value as number) > MAX_PICKS) {
      throw new LimitError(
        `picks is ${value as number} and the limit is ${MAX_PICKS}: plan the first ${MAX_PICKS}, and then the rest`,
      );
    }
    whole(1, MAX_PICKS)(field, value);
  },
  roundsPerDay: whole(1),
  waitingCost: amount,
  sharedError,
  budget: amount,
  atOnce: whole(1),
};

const BOX_FIELDS: Record<string, Check> = {
  appears: whole(1),
  halfLife: positive,
  acceptChance: chance,
  delay: whole(0),
  holdsFor: whole(0),
  screen: (field, value) => checkFields(field, value, { cost: amount, passChance: chance }, ["cost", "passChance"]),
  unseen: flag,
  independent: flag,
  changes(field, value) {
    demand(Array.isArray(value), field, "a list", value);
    for (const [index, change] of value.entries())
      checkFields(`${field}[${index}]`, change, { round: whole(1), by: finite }, ["round", "by"]);
  },
  answer: (field, value) =>
    checkFields(field, value, { days: whole(0), cost: amount, binding: flag, holdsFor: whole(0) }, ["days"]),
};

const SOLVER_FIELDS = { version: anything, goal: anything, fallback: anything, horizon: anything, boxes: anything };
const SOLVER_BOX_FIELDS = { name: anything, cost: anything, value: anything, deadline: anything, slots: anything };

/** The values at which a new field says nothing new. Without the others, the length of a day has no effect. */
const DEFAULTS: Record<string, unknown> = {
  picks: 1,
  waitingCost: 0,
  sharedError: 0,
  appears: 1,
  acceptChance: 1,
  delay: 0,
  unseen: false,
};

/**
 * Checks that `input`, such as parsed JSON, is a {@link Scenario}, in time linear in its size. Every function that takes
 * a scenario does this itself.
 *
 * @throws `InputError` for the first bad field, and `LimitError` past 100 picks, or past 1,000 boxes where a field is
 * used that a `Problem` lacks.
 */
export function validateScenario(input: unknown): asserts input is Scenario {
  demand(isRecord(input), "scenario", "an object with a list of boxes", input);
  const { version, boxes } = input;
  demand(
    version === undefined || version === 1 || version === 2,
    "version",
    "1 or 2, the ones that this release reads",
    version,
  );
  const inVersion = (checks: Record<string, Check>): Record<string, Check> =>
    version === 1 ? Object.fromEntries(Object.keys(checks).map((key) => [key, refuseInVersion1])) : checks;
  checkFields("", input, { ...SOLVER_FIELDS, ...inVersion(SCENARIO_FIELDS) });
  demand(Array.isArray(boxes), "boxes", "a list", boxes);
  const boxChecks = { ...SOLVER_BOX_FIELDS, ...inVersion(BOX_FIELDS) };
  for (let index = 0; index < boxes.length; index++) checkFields(`boxes[${index}]`, boxes[index], boxChecks);
  const scenario = input as unknown as Scenario;
  if (!fitsSolver(scenario)) checkSize(scenario);
  validateProblem(problemOf(scenario));
}

const refuseInVersion1: Check = (field) => {
  throw new InputError(field, 'is not in version 1 of the format: set "version" to 2');
};

export function checkSize({ boxes }: Scenario): void {
  if (boxes.length <= MAX_BOXES) return;
  throw new LimitError(
    `boxes has ${boxes.length} entries, and the limit beyond the paper's model is 1,000: leave out the least promising`,
  );
}

function saysNothing(field: string, value: unknown): boolean {
  if (field === "answer" && isRecord(value)) return !value.days && !value.cost;
  if (field === "changes" && Array.isArray(value)) return value.length === 0;
  return value === undefined || field === "independent" || value === DEFAULTS[field];
}

/** Whether a scenario says nothing but what the solver understands. */
export function fitsSolver(scenario: Scenario): boolean {
  const fits = (record: object, known: object): boolean =>
    Object.entries(record).every(([key, value]) => key in known || saysNothing(key, value));
  return (
    fits(scenario, { ...SOLVER_FIELDS, roundsPerDay: anything }) &&
    scenario.boxes.every((box) => fits(box, SOLVER_BOX_FIELDS))
  );
}

/** The part of a scenario that the paper's model can say. */
export function problemOf({ goal, fallback, horizon, boxes }: Scenario): Problem {
  return {
    goal,
    fallback,
    horizon,
    boxes: boxes.map(({ name, cost, value, deadline, slots }): Box => ({ name, cost, value, deadline, slots })),
  };
}
