import { after, legalMoves, type BoxStatus, type Position, type Scenario } from "@pandora-search/planner";
import { nextFreeRound } from "./calendar.js";

/** What becomes of the one box of a scenario if it passes any screen and is opened as soon as it can be; undefined if it never can. */
export function openedFirst(alone: Scenario, from: Position): BoxStatus | undefined {
  const [{ name: box, slots = [[1, Infinity]], appears = 1 }] = alone.boxes;
  const first = Math.max(appears, nextFreeRound(from));
  const starts = slots
    .map((slot) => [slot].flat())
    .filter(([start, end = start]) => end >= first)
    .map(([start]) => start);
  if (starts.length === 0) return undefined;
  const position: Position = { round: Math.max(first, Math.min(...starts)), boxes: [{ box, status: "passed" }] };
  if (!legalMoves(alone, position).some(({ action }) => action === "open")) return undefined;
  return after(alone, position, { action: "open", box }, { value: 0 }).boxes[0];
}
