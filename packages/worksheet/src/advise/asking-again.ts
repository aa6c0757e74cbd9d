import { plan } from "@pandora-search/planner";
import type { PlanOptions, Position, Strategy } from "@pandora-search/planner";
import type { Search } from "../search/search.js";
import { solverInput } from "./solver-input.js";
import type { Case } from "./what-if.js";

/** A search is planned again to check its advice only up to this many options: for the solver, and beyond its model. */
const MOST_OPTIONS = { plain: 2000, other: 200 };

/** What a strategy is estimated to earn, with nothing taken off for caution. */
export function estimateOf({ expectedUtility, standardError, upperBound }: Omit<Strategy, "next" | "move">): number {
  return Math.min(upperBound, expectedUtility + 3 * standardError);
}

/** Plans a search as asking again would, once the sheet has been changed. */
export class AskingAgain {
  readonly isAffordable: boolean;

  constructor(
    private readonly search: Search,
    private readonly options: Pick<PlanOptions, "seed" | "effort" | "method">,
  ) {
    const { length } = search.scenario.boxes;
    this.isAffordable =
      length <= MOST_OPTIONS.other || (length <= MOST_OPTIONS.plain && solverInput(search) !== undefined);
  }

  plan({ scenario, position }: Case): Strategy {
    const { seed, effort, method } = this.options;
    return plan(scenario, { seed, effort, method, from: position });
  }

  /** The plan at a later position. After an inspection, a sheet stands in the day's next round if there is one. */
  at(position: Position): Strategy {
    const { scenario, calendar } = this.search;
    const { round = 1, roundUsed } = position;
    const movesOn = calendar && roundUsed && round % calendar.perDay !== 0;
    return this.plan({ scenario, position: movesOn ? { ...position, round: round + 1, roundUsed: false } : position });
  }
}
