import { distribution, DistributionError, isDistribution, validateSpec } from "@pandora-search/distributions";
import {
  checkChoice,
  checkFields,
  checkWholeNumber,
  isFiniteNumber,
  isRecord,
  isWholeNumber,
  MAX_ROUND,
  mustBe,
  show,
  within,
} from "./checks.js";
import { InputError, LimitError } from "./errors.js";
import type { Box, Problem } from "./types.js";

const MAX_BOXES = 1_000_000;
const PROBLEM_FIELDS = ["version", "goal", "fallback", "horizon", "boxes"];
const BOX_FIELDS = ["name", "cost", "value", "deadline", "slots"];

/**
 * Checks that `input`, such as parsed JSON, is a {@link Problem}, in time linear in its size. Every function that
 * takes a problem does this itself.
 *
 * @throws {@link InputError} for the first bad field, and {@link LimitError} past 1,000,000 boxes.
 */
export function validateProblem(input: unknown): asserts input is Problem {
  if (!isRecord(input)) throw mustBe("problem", "an object with a list of boxes", input);
  checkFields(input, PROBLEM_FIELDS);
  const { version, goal, fallback, horizon, boxes } = input;
  if (version !== undefined && version !== 1)
    throw mustBe("version", "1, the only one that this release reads", version);
  if (goal !== undefined) checkGoal(goal);
  if (fallback === undefined && goal === "min") {
    throw new InputError("fallback", 'is required when the goal is "min": give the price you pay if you take nothing');
  }
  if (fallback !== undefined && !isFiniteNumber(fallback)) throw mustBe("fallback", "a finite number", fallback);
  if (horizon !== undefined) checkWholeNumber("horizon", horizon, 1, MAX_ROUND);
  if (!Array.isArray(boxes)) throw mustBe("boxes", "a list", boxes);
  if (boxes.length > MAX_BOXES) {
    throw new LimitError(`boxes has ${boxes.length} entries and the limit is 1,000,000: leave out the least promising`);
  }
  checkBoxes(boxes);
}

function checkBoxes(boxes: unknown[]): void {
  const names = new Set<string>();
  for (let index = 0; index < boxes.length; index++) {
    const box = boxes[index];
    if (!isRecord(box)) throw mustBe(`boxes[${index}]`, "an object with a name, a cost and a value", box);
    try {
      checkBox(box);
    } catch (error) {
      throw within(`boxes[${index}]`, error);
    }
    if (names.add(box.name).size <= index) {
      const first = (boxes as Box[]).findIndex(({ name }) => name === box.name);
      throw new InputError(`boxes[${index}].name`, `must be unique, but boxes[${first}] is also ${show(box.name)}`);
    }
  }
}

function checkBox(box: Record<string, unknown>): asserts box is Record<string, unknown> & Box {
  checkFields(box, BOX_FIELDS);
  const { name, cost, value, deadline, slots } = box;
  if (typeof name !== "string" || name === "") throw mustBe("name", "a string that is not empty", name);
  checkCost(cost);
  checkValue(value);
  if (deadline !== undefined) checkWholeNumber("deadline", deadline, 1, MAX_ROUND);
  if (slots !== undefined) checkSlots(slots);
}

function checkSlots(slots: unknown): void {
  if (!Array.isArray(slots)) throw mustBe("slots", "a list of rounds and [first, last] ranges", slots);
  for (let index = 0; index < slots.length; index++) {
    const slot: unknown = slots[index];
    const isLegal = Array.isArray(slot)
      ? slot.length === 2 && isRound(slot[0]) && isRound(slot[1]) && slot[0] <= slot[1]
      : isRound(slot);
    if (isLegal) continue;
    const wanted = "a round from 1 to 1,000,000,000, or a range [first, last] of them with the earlier first";
    throw mustBe(`slots[${index}]`, wanted, slot);
  }
}

function isRound(value: unknown): value is number {
  return isWholeNumber(value, 1, MAX_ROUND);
}

export function checkGoal(goal: unknown): void {
  checkChoice("goal", goal, ["max", "min"]);
}

export function checkCost(cost: unknown): void {
  if (!isFiniteNumber(cost) || cost < 0) throw mustBe("cost", "a finite number of at least 0", cost);
}

export function checkValue(value: unknown): void {
  try {
    if (isDistribution(value)) distribution(value);
    else validateSpec(value);
  } catch (error) {
    if (!(error instanceof DistributionError)) throw error;
    throw new InputError(error.field === "" ? "value" : `value.${error.field}`, error.problem);
  }
}
