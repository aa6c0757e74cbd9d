import type { Plan } from "@pandora-search/solver";
import { groupLeftOut, type LeftOut } from "../present/words/left-out.js";
import { describeFallback, describeObstacles } from "../present/words/obstacles.js";
import { describeOffers, describeStop } from "../present/words/offers.js";
import { describeOverview } from "../present/words/overview.js";
import { describeGain, describeGap } from "../present/words/prospects.js";
import type { Search } from "../search/search.js";
import { searchOf, type Worksheet } from "../search/worksheet.js";
import { describeSteps, type StepDescription } from "./describe-steps.js";
import { outlineOf, type Outline } from "./outline.js";

/** A plan in plain words, for a terminal or a page to lay out. All of its text is {@link printable}. */
export interface PlanDescription {
  /** The worksheet's title. */
  title?: string;
  /** Where the search stands, how many options there are, the goal and the fallback. */
  overview: string;
  /** What the steps' `when` holds. */
  whenHeading: "Round" | "Date";
  /** A sentence for each offer in hand that beats the fallback, the best first, and when it runs out. */
  offers: string[];
  /** One for each of the plan's steps, in order. */
  steps: StepDescription[];
  /** Sentences on how to follow the steps, or on why there are none. */
  instructions: string[];
  /** A sentence with the expected gain, rounded down. */
  gain: string;
  /** A sentence on how much better any plan could do, rounded up. */
  proof: string;
  /** The options in no step, by reason. No group is empty. */
  leftOut: LeftOut[];
}

/**
 * Puts a plan made from `worksheet.state` into words for someone who knows nothing of the method, in near-linear time. The
 * wording is for people and may change: programs should read the plan itself.
 */
export function describePlan(sheet: Search | Worksheet, plan: Plan): PlanDescription {
  const search = searchOf(sheet);
  const outline = outlineOf(search, plan);
  return {
    ...describeOverview(search),
    whenHeading: search.calendar ? "Date" : "Round",
    offers: describeOffers(search, outline.offers),
    steps: describeSteps(search, outline.inspections),
    instructions: instructionsFor(search, outline),
    gain: describeGain(search, plan.expectedUtility),
    proof: describeGap(search, plan),
    leftOut: describeLeftOut(outline),
  };
}

function instructionsFor(search: Search, { inspections, offers, isAdaptive, goesOn }: Outline): string[] {
  if (inspections.length === 0)
    return [describeStop(search, offers.at(0)), ...(offers.length === 0 ? [describeObstacles(search)] : [])];
  const { units, options = [] } = search;
  const net = options.some(({ pays }) => pays) ? ", counting what you pay" : "";
  const proviso = units?.mustTake ? "" : `, if it beats ${describeFallback(search)}`;
  // A JSON problem has no cells to type a result into.
  const askAgain = search.options ? ["Type each result into the worksheet, and ask again what to do next."] : [];
  return [
    `When you stop, take the best offer still open${net}${proviso}.`,
    ...(goesOn ? ["Any other result at the last step is worth holding while you look further."] : []),
    ...(isAdaptive
      ? [
          "These steps hold while results are at their worst. A better result can change what follows, so each chance is that of keeping to just these steps.",
          ...askAgain,
        ]
      : []),
  ];
}

function describeLeftOut({ inspections, leftOut, isAdaptive }: Outline): LeftOut[] {
  const passedOver = `Passed over for ${inspections.length > 0 ? "the options above" : "what is in hand"}`;
  return groupLeftOut(leftOut, isAdaptive ? "Not among these steps" : passedOver);
}
