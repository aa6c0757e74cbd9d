import type { Status } from "../../advise/statuses.js";
import { printable } from "../../search/printable.js";

/** Options that are left out for the same reason. */
export interface LeftOut {
  /** The reason, as a heading. */
  reason: string;
  /** Their names, in the worksheet's order. */
  options: string[];
}

/** Why no plan inspects an option, for each status but "usable". */
export const UNUSABLE: Record<Exclude<Status, "usable">, string> = {
  "cannot-pay": "Not worth the cost of inspecting",
  "no-round": "Never available in time",
  "no-round-left": "No round left to inspect",
  "no-day-left": "No day left to inspect",
  "too-late": "Its result or answer would come too late",
  "past-budget": "Past the inspection budget",
  opened: "Already inspected",
  pending: "Result on its way",
  applied: "Answer on its way",
  taken: "Already taken",
  withdrawn: "Withdrawn",
  "ruled-out": "Withdrawn or ruled out",
  expired: "Expired",
};

/** Options by the reason that they are left out, which is `passedOver` for those that a plan could use. */
export function groupLeftOut(leftOut: { name: string; status: Status }[], passedOver: string): LeftOut[] {
  return Object.entries({ usable: passedOver, ...UNUSABLE })
    .map(([status, reason]) => ({
      reason,
      options: leftOut.filter((other) => other.status === status).map(({ name }) => printable(name)),
    }))
    .filter(({ options }) => options.length > 0);
}
