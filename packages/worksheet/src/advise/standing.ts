import type { BoxStatus, Position, Scenario } from "@pandora-search/planner";
import { liveOffers } from "@pandora-search/solver";
import { dayOf, isoOf } from "../search/days.js";
import type { Worksheet } from "../search/worksheet.js";
import { offersInHand, type Offer } from "./offers.js";

/** Any worksheet's search in the planner's terms. */
export interface Standing {
  readonly scenario: Scenario;
  readonly position: Position;
  /** The offers in hand that beat the fallback, the best first. */
  readonly offers: Offer[];
  /** A round of `scenario` as a member to spread: its ISO `date`, or nothing if there is no calendar. */
  readonly dated: (round: number) => { date?: string };
}

/** The worksheet's own scenario and position, or else those that its problem and state amount to. */
export function standingOf(worksheet: Worksheet): Standing {
  const { problem, scenario, position = {}, calendar } = worksheet;
  if (!scenario) {
    const dated: Standing["dated"] = (round) => (calendar ? { date: calendar.dateOf(round) } : {});
    return { scenario: problem, position: positionOf(worksheet), offers: offersInHand(worksheet), dated };
  }
  const dated: Standing["dated"] = (round) =>
    calendar ? { date: isoOf(dayOf(calendar.today) + Math.ceil(round / (scenario.roundsPerDay ?? 1)) - 1) } : {};
  return { scenario, position, offers: offersAt(scenario, position, dated), dated };
}

function positionOf({ problem, state = {} }: Worksheet): Position {
  const { history = [], results = [], withdrawn = [] } = state;
  const spent = state.round ?? history.at(-1)?.round ?? 0;
  const offers = liveOffers(problem, { from: state });
  const statuses = new Map<string, BoxStatus>();
  for (const box of [...withdrawn, ...[...history, ...results].map(({ box }) => box)])
    statuses.set(box, { box, status: "gone" });
  for (const { box, value } of offers) statuses.set(box, { box, status: "offer", value });
  // The search moves on to a free round, unless that would lose an offer that can still be taken.
  const roundUsed = offers.some(({ deadline = Infinity }) => deadline <= spent);
  return { round: roundUsed ? spent : spent + 1, roundUsed, boxes: [...statuses.values()] };
}

function offersAt(scenario: Scenario, { round = 1, boxes = [] }: Position, dated: Standing["dated"]): Offer[] {
  const { goal, fallback = 0, roundsPerDay = 1 } = scenario;
  const terms = new Map(scenario.boxes.map((box) => [box.name, box]));
  const offers = boxes.flatMap((entry): Offer[] => {
    if (entry.status !== "offer") return [];
    const { box, value } = entry;
    const { deadline = Infinity, holdsFor = Infinity } = terms.get(box) ?? {};
    const last = Math.min(deadline, entry.until ?? (Math.ceil(round / roundsPerDay) + holdsFor) * roundsPerDay);
    const gain = goal === "min" ? fallback - value : value - fallback;
    if (gain <= 0 || last < round) return [];
    return [{ box, value, gain, ...(last < Infinity && { deadline: last, ...dated(last) }) }];
  });
  return offers.sort((a, b) => b.gain - a.gain);
}
