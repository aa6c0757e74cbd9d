import type { Plan } from "@pandora-search/solver";
import { outlineOf, type Outline } from "../../advise/outline.js";
import type { Worksheet } from "../../search/worksheet.js";
import { describeFallback, describeObstacles } from "./obstacles.js";
import { describeOffers, describeStop } from "./offers.js";
import { describeGain, describeGap, describeSearch } from "./search.js";
import { describeSteps, type StepDescription } from "./steps.js";
import { groupLeftOut } from "./unusable.js";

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

/** Options that are left out for the same reason. */
export interface LeftOut {
  /** The reason, as a heading. */
  reason: string;
  /** Their names, in the worksheet's order. */
  options: string[];
}

/**
 * Puts a plan made from `worksheet.state` into words for someone who knows nothing of the method, in near-linear time. The
 * wording is for people and may change: programs should read the plan itself.
 */
export function describePlan(worksheet: Worksheet, plan: Plan): PlanDescription {
  const outline = outlineOf(worksheet, plan);
  return {
    ...describeSearch(worksheet),
    whenHeading: worksheet.calendar ? "Date" : "Round",
    offers: describeOffers(worksheet, outline.offers),
    steps: describeSteps(worksheet, outline.inspections),
    instructions: instructionsFor(worksheet, outline),
    gain: describeGain(worksheet, plan.expectedUtility),
    proof: describeGap(worksheet, plan),
    leftOut: describeLeftOut(outline),
  };
}

function instructionsFor(worksheet: Worksheet, { inspections, offers, isAdaptive, goesOn }: Outline): string[] {
  if (inspections.length === 0)
    return [describeStop(worksheet, offers.at(0)), ...(offers.length === 0 ? [describeObstacles(worksheet)] : [])];
  const { units, options = [] } = worksheet;
  const net = options.some(({ pays }) => pays) ? ", counting what you pay" : "";
  const proviso = units?.mustTake ? "" : `, if it beats ${describeFallback(worksheet)}`;
  // A JSON problem has no cells to type a result into.
  const askAgain = worksheet.options ? ["Type each result into the worksheet, and ask again what to do next."] : [];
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
