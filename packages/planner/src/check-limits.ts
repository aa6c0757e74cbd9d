import { boxesInPlay } from "./model/model.js";
import { boundedTimeline } from "./model/timeline.js";
import { Board } from "./rules/board.js";
import { Game } from "./rules/game.js";
import { load } from "./rules/position.js";
import type { Position, Scenario } from "./scenario/types.js";
import { checkSize, fitsSolver, validateScenario } from "./scenario/validate.js";

/**
 * Checks, without planning, that {@link plan} can take a scenario from a position. It is far quicker than a plan.
 *
 * @throws `InputError` that names a bad field, and the `LimitError` that a plan would throw.
 */
export function checkLimits(scenario: Scenario, from: Position = {}): void {
  validateScenario(scenario);
  if (
    fitsSolver(scenario) &&
    (from.boxes ?? []).every(
      (entry) =>
        entry.status === "gone" || (entry.status === "offer" && entry.answerDue === undefined && !entry.accepted),
    )
  )
    return;
  checkSize(scenario);
  const start = load(new Board(new Game(scenario)), from, "from");
  boundedTimeline(start, boxesInPlay(start));
}
