import { plan, type PlanOptions, type Strategy } from "@pandora-search/planner";
import { leastThatMatters } from "../search/scale.js";
import { estimateOf } from "./asking-again.js";
import type { Case } from "./what-if.js";

/** The effort of a rough plan, which only sifts out the questions worth a full one, and its cost beside a full one's. */
const ROUGH = { effort: 0.03, cost: 0.25 };
/** Up to this many options, a search that is solved exactly is quick enough to solve for every question. */
const FEW_OPTIONS = 8;
/** The work allowed, in full plans of so many options × rounds. A plan's time grows about as this power of its size. */
const BUDGET = { plans: 24, cells: 900, growth: 0.6 };

/** Plans a search and its variants within a budget, and tells their differences from noise. */
export class Trials {
  readonly base: Strategy;
  readonly roughBase: Strategy;
  /** The least difference that is worth a word. */
  readonly least: number;
  readonly isExact: boolean;
  /** Whether a question has been turned away for lack of time. */
  isCutShort = false;
  private readonly weight: number;
  private spent = 0;

  /** `onWork` is told the share of the budget that is spent. */
  constructor(
    readonly search: Case,
    private readonly options: Pick<PlanOptions, "seed" | "effort">,
    private readonly onWork: (share: number) => void,
  ) {
    const { boxes, horizon = Infinity, roundsPerDay = 1 } = search.scenario;
    const rounds = Math.min(horizon, roundsPerDay * Math.max(boxes.length, horizon < Infinity ? horizon : 0));
    this.weight = Math.max(1, (boxes.length * rounds) / BUDGET.cells) ** BUDGET.growth / BUDGET.plans;
    this.base = this.full(search);
    this.isExact = this.base.optimal && boxes.length <= FEW_OPTIONS;
    this.roughBase = this.isExact ? this.base : this.rough(search);
    this.least = leastThatMatters(search.scenario);
  }

  /** Whether another question may be begun. */
  get hasTime(): boolean {
    this.isCutShort ||= this.spent >= 1 && !this.isExact;
    return !this.isCutShort;
  }

  full({ scenario, position }: Case): Strategy {
    this.spend(1);
    return plan(scenario, { ...this.options, from: position });
  }

  rough(search: Case): Strategy {
    if (this.isExact) return this.full(search);
    this.spend(ROUGH.cost);
    return plan(search.scenario, { ...this.options, effort: ROUGH.effort, from: search.position });
  }

  /** For sifting: how much a change raises the proven bound, which has no noise, or what is earned, which a loose bound may hide. */
  promise(changed: Case): number {
    const rough = this.rough(changed);
    return Math.max(rough.upperBound - this.roughBase.upperBound, leadOf(rough, this.roughBase, 0)?.worth ?? 0);
  }

  /** How much more a changed search earns, as {@link leadOf} has it. */
  worth(changed: Case): ReturnType<typeof leadOf> {
    return leadOf(this.full(changed), this.base, this.least);
  }

  private spend(plans: number): void {
    this.onWork(Math.min(1, this.spent));
    this.spent += plans * this.weight;
  }
}

/** How much more one plan earns than another; undefined if that is below `least`, or could be noise. */
export function leadOf(
  after: Strategy,
  before: Strategy,
  least: number,
): { worth: number; standardError: number } | undefined {
  const worth = estimateOf(after) - estimateOf(before);
  const standardError = Math.hypot(before.standardError, after.standardError);
  return worth > Math.max(least, 2 * standardError, 1e-9 * before.upperBound) ? { worth, standardError } : undefined;
}
