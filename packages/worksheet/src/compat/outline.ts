import type { Plan, Step } from "@pandora-search/solver";
import { demandSolverInput } from "../advise/solver-input.js";
import type { Search } from "../search/search.js";
import { offersInHand, type Offer } from "../advise/offers.js";
import { assessOptions, type Status } from "../advise/statuses.js";

/** All that a table or a calendar shows of a plan, in the worksheet's dates. */
export interface Outline {
  readonly inspections: Inspection[];
  /** Whether results decide more than when to stop. */
  readonly isAdaptive: boolean;
  /** Whether some result at the last step leads to inspections that are not listed. */
  readonly goesOn: boolean;
  /** The offers in hand that beat the fallback, the best first. */
  readonly offers: Offer[];
  /** The dated deadlines of the planned options and of the offers in hand, in the worksheet's order. */
  readonly decisions: { box: string; date: string; offer?: number }[];
  /** The options in no step, in the worksheet's order. */
  readonly leftOut: { name: string; status: Status }[];
}

/** One step of a plan. */
export interface Inspection extends Step {
  readonly date?: string;
  readonly decideBy?: string;
  /** Whether the search stops here whatever the result. */
  readonly isFinal: boolean;
}

/** Outlines a plan made from `worksheet.state`, in near-linear time and with no further solving. */
export function outlineOf(search: Search, plan: Plan): Outline {
  demandSolverInput(search);
  const { calendar, options = [] } = search;
  const { steps, threshold } = plan;
  const goesOn = steps.at(-1)?.goesOnFrom !== undefined;
  const deadlineOf = new Map(options.map(({ name, deadline }) => [name, deadline]));
  const planned = new Set(steps.map(({ box }) => box));
  const offers = offersInHand(search);
  const offerOf = new Map(offers.map(({ box, value }) => [box, value]));
  return {
    inspections: steps.map((step, index) => ({
      ...step,
      date: calendar?.dateOf(step.round),
      decideBy: deadlineOf.get(step.box),
      isFinal: index === steps.length - 1 && !goesOn,
    })),
    // A plan with one threshold has a fixed list of inspections.
    isAdaptive: goesOn || (threshold === undefined && steps.length > 1),
    goesOn,
    offers,
    decisions: options.flatMap(({ name, deadline }) =>
      deadline !== undefined && (planned.has(name) || offerOf.has(name))
        ? [{ box: name, date: deadline, offer: offerOf.get(name) }]
        : [],
    ),
    leftOut: assessOptions(search).filter(({ name }) => !planned.has(name)),
  };
}
