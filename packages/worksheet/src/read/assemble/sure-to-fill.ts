import { legalMoves, type BoxStatus, type Position, type Scenario } from "@pandora-search/planner";
import { openedFirst } from "../../search/opened-first.js";
import type { Assembly } from "./scenario.js";

/** Whether enough options are sure to be there to fill every place, as a search with no fallback needs. */
export function isSureToFill({ scenario, position }: Assembly): boolean {
  const statuses = new Map(position.boxes?.map((entry) => [entry.box, entry]));
  let places = scenario.picks ?? 1;
  return scenario.boxes.some(
    (box) =>
      isSure({ ...scenario, budget: undefined, boxes: [box] }, position, statuses.get(box.name)) && --places === 0,
  );
}

/** Whether the one box of a scenario cannot fall through, and can be taken if it is opened as soon as possible. */
function isSure(alone: Scenario, from: Position, status: BoxStatus | undefined): boolean {
  const [{ name: box, halfLife, acceptChance = 1, screen, appears = 1 }] = alone.boxes;
  if (status?.status === "taken" || status?.status === "gone") return status.status === "taken";
  if (status?.status === "offer" && (status.accepted || status.answerDue))
    return status.accepted ?? (acceptChance === 1 && status.answerDue! <= (alone.horizon ?? Infinity));
  if (halfLife !== undefined || acceptChance < 1) return false;
  if (status?.status === "offer")
    return legalMoves(alone, { ...from, boxes: [status] }).some(({ action }) => action === "take");
  const hasPassed = status?.status === "passed" || (status?.status === "pending" && status.passed);
  if (!hasPassed && (screen?.passChance ?? 1) < 1) return false;
  const can = (action: string, position: Position): boolean =>
    legalMoves(alone, position).some((move) => move.action === action);
  const canTake = (known: BoxStatus): boolean =>
    known.status !== "pending" || can("take", { round: known.due, boxes: [{ box, status: "offer", value: 0 }] });
  if (status?.status === "pending") return canTake(status);
  const boxes: BoxStatus[] = [{ box, status: "passed" }];
  if (can("take", { round: Math.max(appears, from.round ?? 1), boxes })) return true;
  const opened = openedFirst(alone, from);
  return opened !== undefined && canTake(opened);
}
