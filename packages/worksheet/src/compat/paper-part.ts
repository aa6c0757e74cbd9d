import type { Scenario } from "@pandora-search/planner";
import type { Problem } from "@pandora-search/solver";

const PROBLEM_FIELDS = new Set(["version", "goal", "fallback", "horizon", "boxes"]);
const BOX_FIELDS = new Set(["name", "cost", "value", "deadline", "slots"]);

/** The part of a scenario that the paper's model can say, with its fields in the order given. */
export function paperPart(scenario: Scenario): Problem {
  const problem = { ...only(PROBLEM_FIELDS, scenario), boxes: scenario.boxes.map((box) => only(BOX_FIELDS, box)) };
  return (problem.version === 2 ? { ...problem, version: 1 } : problem) as Problem;
}

function only<T extends object>(fields: Set<string>, record: T): T {
  if (Object.keys(record).every((key) => fields.has(key))) return record;
  return Object.fromEntries(Object.entries(record).filter(([key]) => fields.has(key))) as T;
}
