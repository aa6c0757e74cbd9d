import { InputError } from "@pandora-search/solver";
import {
  amount,
  anything,
  checkFields,
  demand,
  finite,
  flag,
  isRecord,
  MAX_ROUND,
  show,
  whole,
  type Check,
} from "../scenario/checks.js";
import type { BoxStatus, Position, Snapshot } from "../scenario/types.js";
import type { Board } from "./board.js";
import {
  ACCEPTED,
  APPLIED,
  GONE,
  isAwaited,
  isOver,
  isPending,
  isPursued,
  OFFER,
  PASSED,
  PENDING,
  PENDING_PASSED,
  TAKEN,
} from "./stages.js";

/** A search may run on past the last round that a scenario can name, and a result or an offer's end may lie further still. */
const POSITION_FIELDS = { round: whole(1, MAX_ROUND + 1e6), roundUsed: flag, boxes: anything, spent: amount };
const anyRound = whole(0, Number.MAX_VALUE);

const fields = (checks: Record<string, Check>, ...required: string[]): [Record<string, Check>, string[]] => [
  { box: anything, status: anything, ...checks },
  required,
];
const STATUS_FIELDS = new Map<unknown, [Record<string, Check>, string[]]>([
  ["passed", fields({})],
  ["pending", fields({ due: anyRound, passed: flag }, "due")],
  [
    "offer",
    fields(
      { value: finite, until: anyRound, answerDue: anyRound, accepted: flag, unseen: flag, appliedIn: anyRound },
      "value",
    ),
  ],
  ["gone", fields({ value: finite })],
  ["taken", fields({ value: finite })],
]);

/** Checks a position, which errors call `path`, and sets `board` to it. An overdue result or answer is expected tomorrow. */
export function load(board: Board, position: Position, path: string): Board {
  const { game, round, term, touched } = loadAsGiven(board, position, path);
  for (const box of touched) {
    const stage = board.stage(box);
    if (isAwaited(stage) && term[box] <= round) term[box] = game.firstRoundOf(game.dayOf(round) + 1);
  }
  return board;
}

/** As {@link load}, but an overdue result keeps its round. The engines cannot plan from such a board. */
export function loadAsGiven(board: Board, position: Position, path: string): Board {
  checkFields(path, position, POSITION_FIELDS);
  const { round = 1, roundUsed = false, boxes = [], spent = 0 } = position;
  demand(Array.isArray(boxes), `${path}.boxes`, "a list of statuses", boxes);
  board.reset(round, roundUsed, spent);
  const seen = new Set<number>();
  for (const [index, entry] of boxes.entries()) {
    const field = `${path}.boxes[${index}]`;
    demand(isRecord(entry), field, "an object with a box and a status", entry);
    const checks = STATUS_FIELDS.get(entry.status);
    demand(checks !== undefined, `${field}.status`, '"passed", "pending", "offer", "gone" or "taken"', entry.status);
    checkFields(field, entry, ...checks);
    const box = board.game.numbers.get(entry.box);
    demand(box !== undefined, `${field}.box`, "the name of a box", entry.box);
    if (seen.has(box)) throw new InputError(`${field}.box`, `repeats ${show(entry.box)}: give each box one status`);
    seen.add(box);
    place(board, box, entry, field);
  }
  return board;
}

function place(board: Board, box: number, entry: BoxStatus, field: string): void {
  const { game, round } = board;
  const terms = game.boxes[box];
  if (round < terms.appears) {
    throw new InputError(
      field,
      `gives ${show(entry.box)} a status in round ${round}, but it appears in round ${terms.appears}`,
    );
  }
  if (entry.status === "pending") {
    board.set(box, entry.passed && terms.hasScreen ? PENDING_PASSED : PENDING, entry.due);
  } else if (entry.status === "offer") {
    const { value, until, answerDue, accepted, unseen = false, appliedIn = round } = entry;
    board.appliedIn[box] = appliedIn;
    if (accepted) board.set(box, ACCEPTED, until ?? game.yesEnd(terms, round));
    else if (answerDue !== undefined) board.set(box, APPLIED, answerDue);
    else board.set(box, OFFER, until ?? game.offerEnd(terms, round));
    board.setWorth(box, terms.worthOf(value), !unseen);
  } else if (entry.status === "passed") {
    if (terms.hasScreen) board.set(box, PASSED);
  } else {
    board.set(box, entry.status === "taken" ? TAKEN : GONE);
    if (entry.value !== undefined) board.setWorth(box, terms.worthOf(entry.value));
  }
  if (board.places < 0)
    throw new InputError(field, `takes ${show(entry.box)}, which is one more than picks (${game.picks})`);
  if (board.freePlaces < 0)
    throw new InputError(
      field,
      `needs a place for ${show(entry.box)}, but all ${game.picks} are filled, or held for binding offers`,
    );
}

/** A board as its position. A box that has only passed its deadline is not listed. */
export function positionOf(board: Board): Snapshot {
  const boxes = board.touched.map((number): BoxStatus => {
    const box = board.game.boxes[number].name;
    const stage = board.stage(number);
    const term = board.term[number];
    if (isPending(stage)) return { box, status: "pending", due: term, passed: stage === PENDING_PASSED };
    if (stage === PASSED) return { box, status: "passed" };
    const value = board.game.boxes[number].resultOf(board.worth[number]);
    if (isOver(stage)) {
      const status = stage === TAKEN ? "taken" : "gone";
      return board.isSeen[number] && board.game.sharedError > 0 ? { box, status, value } : { box, status };
    }
    const offer: BoxStatus = { box, status: "offer", value };
    if (term < Infinity) offer[stage === APPLIED ? "answerDue" : "until"] = term;
    if (stage === ACCEPTED) offer.accepted = true;
    if (!board.isSeen[number]) offer.unseen = true;
    if (isPursued(stage) && board.game.boxes[number].changeRounds.length > 0) offer.appliedIn = board.appliedIn[number];
    return offer;
  });
  const position: Snapshot = { round: board.round, roundUsed: board.roundUsed, boxes };
  if (board.game.budget < Infinity) position.spent = board.spent;
  return position;
}
