import type { Problem } from "@pandora-search/solver";
import type { Scenario } from "./scenario/types.js";
import { fitsSolver, problemOf as paperPart } from "./scenario/validate.js";

/**
 * A valid scenario as the solver's `Problem`, in linear time. It is undefined if any field says what a problem cannot,
 * so nothing is dropped in silence. A field at its default says nothing, and neither does `roundsPerDay` alone.
 */
export function problemOf(scenario: Scenario): Problem | undefined {
  return fitsSolver(scenario) ? paperPart(scenario) : undefined;
}
