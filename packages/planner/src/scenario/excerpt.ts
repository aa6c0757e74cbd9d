// A scenario cut down to a few named boxes, for calls that must not take time for all the others.
import { isRecord } from "./checks.js";
import type { Scenario, ScenarioBox } from "./types.js";
import { validateScenario } from "./validate.js";

/** For each list of boxes, where each name was last seen. A caller may change the list, so every use is checked. */
const indexes = new WeakMap<readonly ScenarioBox[], Map<unknown, number>>();

/**
 * The scenario with only the boxes that have these names, checked as far as that goes. A name that no box has is left
 * out. The first call on a list of boxes indexes its names; later ones take time only for the boxes named.
 */
export function excerptOf(scenario: Scenario, names: Iterable<unknown>): Scenario {
  if (!isRecord(scenario) || !Array.isArray(scenario.boxes)) validateScenario(scenario);
  const { boxes } = scenario;
  const wanted = [...new Set(names)];
  const find = (index: Map<unknown, number>): ScenarioBox[] =>
    wanted.map((name) => boxes[index.get(name) ?? -1]).filter((box, i) => isRecord(box) && box.name === wanted[i]);
  let found = find(indexes.get(boxes) ?? indexNames(scenario));
  if (found.length < wanted.length) found = find(indexNames(scenario));
  const excerpt = { ...scenario, boxes: found };
  try {
    validateScenario(excerpt);
  } catch (error) {
    // The error should give the box's place in the whole list.
    validateScenario(scenario);
    throw error;
  }
  return excerpt;
}

function indexNames(scenario: Scenario): Map<unknown, number> {
  const { boxes } = scenario;
  const index = new Map<unknown, number>();
  for (let place = 0; place < boxes.length; place++) if (isRecord(boxes[place])) index.set(boxes[place].name, place);
  // An entry is not a box, or two share a name.
  if (index.size < boxes.length) validateScenario(scenario);
  indexes.set(boxes, index);
  return index;
}
