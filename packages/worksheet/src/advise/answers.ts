// Advice on applications and offers whose answers take days.
import type { Move, Position, Snapshot } from "@pandora-search/planner";
import { dated } from "../search/calendar.js";
import { placesLeft } from "../search/counts.js";
import type { Search } from "../search/search.js";
import { DryRun, withStatus, type DatedMove } from "./dry-run.js";

/** An answer that is awaited, or will be once the advised move is made, and what to do about it. */
export interface AwaitedAnswer {
  box: string;
  /** When it is due. */
  round: number;
  date?: string;
  /** The next move before then, if there is one. */
  meanwhile?: DatedMove;
  /** The move on that day after each answer. Both are absent if other answers come by then, and `onYes` if a yes ends the search. */
  onYes?: DatedMove;
  onNo?: DatedMove;
}

/** The answers that are on their way, the soonest first. */
export function applicationsOut(
  search: Search,
  { boxes = [] }: Position,
): { box: string; due: number; date?: string }[] {
  return boxes
    .flatMap((entry) =>
      entry.status === "offer" && entry.answerDue !== undefined
        ? [{ box: entry.box, due: entry.answerDue, ...dated(search, entry.answerDue) }]
        : [],
    )
    .sort((a, b) => a.due - b.due);
}

/** The answer that a move asks for, or that a wait is for. */
export function awaitedAnswer(dryRun: DryRun, move: Move): AwaitedAnswer | undefined {
  const { search, start } = dryRun;
  if (move.action !== "take" && move.action !== "wait") return undefined;
  const from = move.action === "take" ? dryRun.after({ position: start, move }) : start;
  const awaited = applicationsOut(search, from).find(({ box }) => move.action === "wait" || box === move.box);
  if (!awaited) return undefined;
  const { box, due, date } = awaited;
  const first = dryRun.firstAct(from);
  const meanwhile =
    first && first.position.round < due && first.move.action !== "leave" ? dryRun.dated(first) : undefined;
  if (move.action === "wait" && meanwhile) return undefined;
  const answer = { box, round: due, ...(date && { date }), ...(meanwhile && { meanwhile }) };
  for (const turn of dryRun.turns(from)) {
    if (applicationsOut(search, turn.position).some((other) => other.box !== box && other.due <= due)) break;
    if (turn.move.action !== "wait" || turn.position.round + 1 < due) continue;
    const yes = dryRun.after(turn);
    const isOver = placesLeft({ ...search, position: yes }) === 0;
    const no = withStatus(yes, { box, status: "gone" });
    return { ...answer, ...(!isOver && { onYes: nextOn(dryRun, yes) }), onNo: nextOn(dryRun, no) };
  }
  return answer;
}

/** The first move from a position, or a wait if another answer comes before it. */
function nextOn(dryRun: DryRun, position: Snapshot): DatedMove | undefined {
  const first = dryRun.firstAct(position);
  const other = applicationsOut(dryRun.search, position).at(0);
  const waits = other && other.due <= (first?.position.round ?? Infinity);
  return waits ? { action: "wait", round: other.due, ...dated(dryRun.search, other.due) } : dryRun.dated(first);
}
