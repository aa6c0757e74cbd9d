import type { BoxStatus } from "@pandora-search/planner";
import { assessBoxes } from "@pandora-search/solver";
import { nextFreeRound } from "../search/calendar.js";
import { pastBudget } from "../search/limits.js";
import type { Search } from "../search/search.js";
import { revisedBoxes } from "./revised.js";
import { soonestNews, soonestResults } from "./soonest-results.js";

/** Whether a plan could inspect an option, or why not. */
export type Status =
  | "usable"
  | "cannot-pay"
  | "no-round"
  | "no-round-left"
  | "no-day-left"
  | "too-late"
  | "past-budget"
  | "opened"
  | "pending"
  | "applied"
  | "taken"
  | "withdrawn"
  | "ruled-out"
  | "expired";

const OF_POSITION: Record<BoxStatus["status"], Status | undefined> = {
  passed: undefined,
  pending: "pending",
  offer: "opened",
  gone: "withdrawn",
  taken: "taken",
};

/** Each option's mean and status from where the search stands, in the sheet's order. */
export function assessOptions({
  scenario,
  position,
  options,
  calendar,
}: Search): { name: string; mean: number; status: Status }[] {
  const { goal, fallback = 0, horizon, boxes } = scenario;
  const known = new Map(
    position.boxes?.map((entry) => [
      entry.box,
      entry.status === "offer" && entry.answerDue ? "applied" : OF_POSITION[entry.status],
    ]),
  );
  const canFallThrough = boxes.some(({ screen, acceptChance }) => screen ?? acceptChance);
  const spent = nextFreeRound(position) - 1;
  const soonest = soonestResults({ scenario, position });
  const lastNews = soonestNews({ scenario, position }, soonest);
  const tooDear = new Set(pastBudget({ scenario, position }));
  const noTime = calendar ? "no-day-left" : spent > 0 ? "no-round-left" : "no-round";
  // A risk only makes an inspection worth less, so what cannot pay without the risks cannot pay with them.
  const riskless = revisedBoxes({ scenario, position }).map(({ name, cost, value, deadline, slots }) => ({
    name,
    cost,
    value,
    deadline,
    slots,
  }));
  const assessments = assessBoxes({ goal, fallback, horizon, boxes: riskless }, { from: { round: spent } });
  return assessments.map(({ box: name, mean, status }, index) => {
    const { unseen, changes, deadline = Infinity } = boxes[index];
    const { taken, withdrawn, expired = deadline < (position.round ?? 1) } = options?.[index] ?? {};
    if (expired && !taken && !withdrawn) return { name, mean, status: "expired" };
    const isWorthTaking = unseen && (goal === "min" ? mean < fallback : mean > fallback);
    const mayRise = status === "cannot-pay" && changes?.some(({ by }) => (goal === "min" ? by < 0 : by > 0));
    const prospect = isWorthTaking || mayRise ? "usable" : status === "gone" || status === "no-round" ? noTime : status;
    const isLate =
      prospect === "usable" &&
      ((!unseen && (soonest.get(name) ?? 0) > Math.min(deadline, horizon ?? Infinity)) ||
        (Boolean(boxes[index].answer?.days) && lastNews.get(name)! > (horizon ?? Infinity)));
    const found =
      known.get(name) ?? (isLate ? "too-late" : prospect === "usable" && tooDear.has(name) ? "past-budget" : prospect);
    return { name, mean, status: found === "withdrawn" && canFallThrough ? "ruled-out" : found };
  });
}
