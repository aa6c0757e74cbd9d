import { distribution, type Distribution } from "@pandora-search/distributions";
import {
  after,
  type BoxStatus,
  type Move,
  type ScenarioBox,
  type Snapshot,
  type Strategy,
} from "@pandora-search/planner";
import { dated } from "../search/calendar.js";
import { conversionOf, type Conversion } from "../search/conversion.js";
import { topScoreOf } from "../search/scale.js";
import type { Search } from "../search/search.js";
import { revisedBoxes } from "./revised.js";

/** The likely results of a range are its middle 99%. */
const TAIL = 0.005;
/** A longer course is not followed to its end, which keeps the advice quick. */
const MAX_MOVES = 5000;

/** A move, and the position in which it is made. */
export interface Turn {
  readonly position: Snapshot;
  readonly move: Move;
}

/** A move and when it is made. The date is ISO, and present only with a calendar. A take `secures` a yes that has come. */
export type DatedMove = Move & { round: number; date?: string; secures?: boolean };

/** The round in which a box's result or answer is due, or Infinity. */
function dueOf(entry: BoxStatus): number {
  return entry.status === "pending" ? entry.due : entry.status === "offer" ? (entry.answerDue ?? Infinity) : Infinity;
}

/** Plays a strategy with no chance in it: results are at their worst, screens pass, and nothing vanishes or refuses. */
export class DryRun {
  readonly start: Snapshot;
  readonly conversion: Conversion;
  private readonly topScore: number;
  private readonly terms: Map<string, ScenarioBox>;
  private readonly laws = new Map<string, Distribution>();

  constructor(
    readonly search: Search,
    readonly strategy: Pick<Strategy, "next">,
    /** Plays well at results that the estimates do not list, where `strategy` need not. Absent if that would be too slow. */
    readonly betweenOutcomes?: Pick<Strategy, "next">,
  ) {
    this.conversion = conversionOf(search);
    this.topScore = topScoreOf(search);
    this.terms = new Map(revisedBoxes(search).map((box) => [box.name, box]));
    this.start = after(search.scenario, search.position, { action: "leave" });
  }

  termsOf(box: string): ScenarioBox {
    return this.terms.get(box)!;
  }

  lawOf(box: string): Distribution {
    if (!this.laws.has(box)) this.laws.set(box, distribution(this.termsOf(box).value));
    return this.laws.get(box)!;
  }

  /** Whether its result moves the other estimates. */
  learns(box: string): boolean {
    return Boolean(this.search.scenario.sharedError) && !this.termsOf(box).independent;
  }

  /** Every result that a box can show, from the worst to the best, if its estimate lists them all. */
  listedOutcomes(box: string): number[] | undefined {
    const { atoms } = this.lawOf(box);
    if (this.learns(box) && atoms.length !== 1) return undefined;
    if (atoms.reduce((sum, { probability }) => sum + probability, 0) < 1 - 1e-9) return undefined;
    const sign = this.search.scenario.goal === "min" ? -1 : 1;
    return atoms.map(({ value }) => value).sort((a, b) => sign * (a - b));
  }

  /** The worst and the best likely result of a box. */
  extremes(box: string): [worst: number, best: number] {
    const law = this.lawOf(box);
    const ends = (this.listedOutcomes(box) ? [0, 1] : [TAIL, 1 - TAIL]).map((chance) => law.quantile(chance));
    if (this.topScore < Infinity)
      ends[1] = Math.max(ends[0], Math.min(ends[1], this.conversion.planned(this.topScore, box)));
    return this.search.scenario.goal === "min" ? [ends[1], ends[0]] : [ends[0], ends[1]];
  }

  /** The strategy's moves from a position on, waits included. */
  *turns(from: Snapshot, player = this.strategy): Generator<Turn, void> {
    let position = from;
    for (let made = 0; made < MAX_MOVES; made++) {
      const move = player.next(position);
      yield { position, move };
      if (move.action === "leave") return;
      position = this.after({ position, move });
    }
  }

  /** The first turn from a position on that is not a wait. */
  firstAct(from: Snapshot): Turn | undefined {
    for (const turn of this.turns(from)) if (turn.move.action !== "wait") return turn;
    return undefined;
  }

  /** The position that a turn leads to, with the results and the yeses that have fallen due. */
  after({ position, move }: Turn): Snapshot {
    const worstOf = (box: string): number => this.extremes(box)[0];
    const value = move.action === "open" ? worstOf(move.box) : undefined;
    const next = after(this.search.scenario, position, move, { value, passed: true, accepted: true });
    if (move.action !== "wait") return next;
    const boxes = next.boxes.map((entry): BoxStatus => {
      const { box } = entry;
      if (dueOf(entry) > next.round) return entry;
      if (entry.status !== "offer") return { box, status: "offer", value: worstOf(box) };
      return this.termsOf(box).answer?.binding
        ? { box, status: "taken" }
        : { ...entry, answerDue: undefined, accepted: true };
    });
    return { ...next, boxes };
  }

  dated(turn: Turn | undefined): DatedMove | undefined {
    if (!turn) return undefined;
    const { move, position } = turn;
    const secures =
      move.action === "take" &&
      position.boxes.some((entry) => entry.box === move.box && entry.status === "offer" && entry.accepted);
    return { ...move, round: position.round, ...dated(this.search, position.round), ...(secures && { secures }) };
  }

  /** Where a wait ends: when a result or an answer is due, or else with the move that is made then. */
  endOfWait(): { round: number; move?: Move } | undefined {
    const isDue = (round: number): boolean => this.start.boxes.some((entry) => dueOf(entry) === round);
    for (const {
      position: { round },
      move,
    } of this.turns(this.start)) {
      if (isDue(round)) return { round };
      if (move.action !== "wait") return { round, move };
    }
    return undefined;
  }
}

/** The position in which a box has just shown a result. */
export function showing(position: Snapshot, box: string, value: number): Snapshot {
  return withStatus(position, { box, status: "offer", value });
}

/** A position with one box's status replaced. */
export function withStatus(position: Snapshot, status: BoxStatus): Snapshot {
  return { ...position, boxes: [...position.boxes.filter(({ box }) => box !== status.box), status] };
}
