import { distribution, type Distribution } from "@pandora-search/distributions";
import { assessBoxes, type Plan, type Problem } from "@pandora-search/solver";
import { printable } from "../printable.js";
import type { Worksheet } from "../worksheet.js";
import { formatChance, formatNumber, formatRounded, formatShare } from "./numbers.js";
import { roundThreshold } from "./precision.js";
import { describeSearch, UNUSABLE } from "./search.js";

/** A plan in plain words, for a terminal or a page to lay out. All of its text is {@link printable}. */
export interface PlanDescription {
  /** The worksheet's title. */
  title?: string;
  /** How many options there are, the goal and the fallback. */
  overview: string;
  /** One for each of the plan's steps, in order. */
  steps: StepDescription[];
  /** Sentences on how to follow the steps, or on why there are none. */
  instructions: string[];
  /** A sentence with the expected gain, rounded down. */
  gain: string;
  /** A sentence on how close to the best possible the plan is proven to be, rounded down. */
  proof: string;
  /** The options in no step, by reason. No group is empty. */
  leftOut: LeftOut[];
}

/** One inspection of a plan, in words. */
export interface StepDescription {
  /** When to inspect: the round. */
  when: string;
  /** The option's name. */
  option: string;
  /** The results at which to stop, such as "140 or more". Rounding moves no listed outcome across the line. */
  stop: string;
  /** The chance of getting this far. */
  chance: string;
}

/** Options that are left out for the same reason. */
export interface LeftOut {
  /** The reason, as a heading. */
  reason: string;
  /** Their names, in the worksheet's order. */
  options: string[];
}

/**
 * Puts a plan for `worksheet.problem` into words for someone who knows nothing of the method, in linear time. The
 * wording is for people and may change: programs should read the plan itself.
 */
export function describePlan(worksheet: Worksheet, plan: Plan): PlanDescription {
  const { problem } = worksheet;
  const gain = formatRounded(plan.expectedUtility, Math.floor, 4);
  const noun = problem.goal === "min" ? "saving" : "gain";
  return {
    ...describeSearch(worksheet),
    steps: describeSteps(problem, plan),
    instructions: instructionsFor(problem, plan),
    gain: `Expected ${noun}: ${gain} compared with taking none, after inspection costs.`,
    proof: plan.optimal
      ? "Proven to be the best possible plan, given your estimates."
      : `Proven to be at least ${formatShare(plan.certifiedShare)} of the best possible ${noun}, given your estimates.`,
    leftOut: leftOutOf(problem, plan),
  };
}

function describeSteps(problem: Problem, { steps }: Plan): StepDescription[] {
  const shown = shownThresholds(problem, steps.slice(0, -1));
  const stop = (stopAt: number | null): string =>
    stopAt === null ? "go on in any case" : `${shown.get(stopAt)} or ${problem.goal === "min" ? "less" : "more"}`;
  return steps.map((step, index) => ({
    when: formatNumber(step.round),
    option: printable(step.box),
    stop: index === steps.length - 1 ? "stop in any case" : stop(step.stopAt),
    chance: formatChance(step.reachProbability),
  }));
}

/** Steps that share a threshold are rounded together, so that one number never appears as two. */
function shownThresholds({ boxes, goal = "max", fallback = 0 }: Problem, steps: Plan["steps"]): Map<number, string> {
  const valueOf = new Map(boxes.map(({ name, value }) => [name, value]));
  const sharing = new Map<number, Distribution[]>();
  for (const { box, stopAt } of steps) {
    if (stopAt === null) continue;
    if (!sharing.has(stopAt)) sharing.set(stopAt, []);
    sharing.get(stopAt)!.push(distribution(valueOf.get(box)!));
  }
  return new Map(
    [...sharing].map(([stopAt, values]) => [stopAt, formatNumber(roundThreshold(stopAt, values, goal, fallback))]),
  );
}

/** Whether results decide more than when to stop. A plan with one threshold has a fixed list of inspections. */
function isAdaptive({ threshold, steps }: Plan): boolean {
  return threshold === undefined && steps.length > 1;
}

function instructionsFor({ fallback = 0 }: Problem, plan: Plan): string[] {
  if (plan.steps.length === 0) return ["Inspect nothing, and take none of these options."];
  return [
    `When you stop, take the best offer still open, if it beats ${formatNumber(fallback)}.`,
    ...(isAdaptive(plan)
      ? ["These steps hold while results are at their worst: a better one can change what follows."]
      : []),
  ];
}

function leftOutOf(problem: Problem, plan: Plan): LeftOut[] {
  const planned = new Set(plan.steps.map(({ box }) => box));
  const others = assessBoxes(problem).filter(({ box }) => !planned.has(box));
  const reasons = {
    usable: isAdaptive(plan) ? "Not among these steps" : "Passed over for the options above",
    ...UNUSABLE,
  };
  return Object.entries(reasons)
    .map(([status, reason]) => ({
      reason,
      options: others.filter((other) => other.status === status).map(({ box }) => printable(box)),
    }))
    .filter(({ options }) => options.length > 0);
}
