import { InputError } from "@pandora-search/solver";
import { demand, isRecord, show } from "../scenario/checks.js";
import type { Strategy } from "../scenario/types.js";
import type { Board, Play } from "./board.js";
import { Luck } from "./luck.js";
import { positionOf } from "./position.js";
import { isOver, isUnopened } from "./stages.js";

/** After this many waits in a row, a strategy is asked again only when something changes. */
const PATIENCE = 1000;

const ACTIONS: readonly unknown[] = ["screen", "open", "take", "wait", "leave"];

/** Plays one search to its end and holds it to the rules. `onPlayed` sees each move that names a box, after it is made. */
export function playOut(
  board: Board,
  strategy: Pick<Strategy, "next">,
  luck: Luck,
  onPlayed: (action: "screen" | "open" | "take", box: number) => void,
): void {
  for (let waits = 0; board.places > 0;) {
    const play = checked(board, strategy.next(positionOf(board)));
    if (play.action === "leave") return;
    waits = play.action === "wait" ? waits + 1 : 0;
    if (waits > PATIENCE) board.waitUntil(nextChange(board, waits), luck);
    else board.apply(play, luck);
    if (play.action !== "wait") onPlayed(play.action, play.box);
  }
}

function checked(board: Board, move: unknown): Play {
  demand(
    isRecord(move) && ACTIONS.includes(move.action),
    "strategy",
    'one that returns the action "screen", "open", "take", "wait" or "leave"',
    isRecord(move) ? move.action : move,
  );
  const action = move.action as Play["action"];
  const box = action === "wait" || action === "leave" ? -1 : board.game.numbers.get(move.box);
  if (box !== undefined && board.isLegal({ action, box })) return { action, box };
  throw new InputError(
    "strategy",
    `tries to ${action}${box === -1 ? "" : ` ${show(move.box)}`} in round ${board.round}, which the rules do not allow`,
  );
}

/** The next round in which a box appears, can be opened, gives its result or has its last chance. */
function nextChange(board: Board, waits: number): number {
  const { game, round } = board;
  let next = game.horizon;
  game.boxes.forEach((terms, box) => {
    const stage = board.stage(box);
    if (isOver(stage)) return;
    const rounds = [
      terms.appears,
      terms.deadline,
      ...terms.changeRounds,
      isUnopened(stage) ? terms.nextOpening(round + 1) : board.term[box],
    ];
    next = Math.min(next, ...rounds.filter((later) => later > round));
  });
  if (next < Infinity && waits < 1000 * PATIENCE) return next;
  throw new InputError(
    "strategy",
    `is still waiting in round ${round}, with nothing to wait for: it must take a box or leave`,
  );
}
