// Boxes that are alike are counted, not listed: a group's state says only how many of them are in each of one box's states.
import { Model } from "../model/model.js";
import { Board } from "../rules/board.js";
import { Machine, SHOWN, type BoxMove, type Branches } from "./machine.js";

/** The group's states that may follow, each with its chance and the number of results shown on the way, the most first. */
export interface Step {
  readonly states: readonly number[];
  readonly chances: readonly number[];
  readonly shown: readonly number[];
}

/** A move on any one of a group's boxes that is in the state `member`. */
export interface GroupMove extends Omit<BoxMove, "branches"> {
  readonly member: number;
  readonly step: Step;
}

/** The states of a group's boxes, the highest first, without those that are over. */
type Members = readonly number[];

interface Way {
  readonly members: Members;
  readonly shown: number;
  chance: number;
}

interface Stop {
  readonly states: Members[];
  readonly numbers: Map<string, number>;
  /** The states that are reached only by opening one of the group in this round, so that no other can follow. */
  readonly afterOpening: Set<string>;
  readonly moves: BoxMove[][];
  readonly nights: Way[][];
}

const sum = (members: Members): number => members.reduce((total, member) => total + member, 0);

/** One axis of the exact search. Its states are numbered so that a move within a stop always leads to a lower number. */
export class Group {
  private readonly stops: Stop[] = [];

  /** `chances` are those of its results at each level of the best in hand, if they count towards that. */
  constructor(
    private readonly model: Model,
    readonly machine: Machine,
    readonly chances: Float64Array | undefined,
  ) {}

  /** Finds the states of the stop after those found so far, and says how many there are. */
  extend(): number {
    const { machine, stops } = this;
    const stop = stops.length;
    const moves = Array.from({ length: machine.sizeAt(stop) }, (_, member) => machine.movesAt(stop, member));
    const reached = new Map<string, Members>([["", []]]);
    const reach = (members: Members): unknown => reached.set(members.join(), members);
    if (stop === 0) {
      const first = this.membersOn(this.model.start, 0)!;
      reach(first);
      // A first move that wastes a box must be valued too.
      for (const member of first) reach(first.toSpliced(first.indexOf(member), 1));
    } else {
      const before = stops[stop - 1];
      const nights = before.moves.map((_, member) => machine.nightAt(stop - 1, member));
      for (const members of before.states) {
        const ways = members.reduce((so, member) => combined(so, nights[member]), [
          { members: [], shown: 0, chance: 1 },
        ] as Way[]);
        before.nights.push(ways);
        for (const way of ways) reach(way.members);
      }
    }
    const follow = (states: Iterable<Members>, isOpening: boolean): void => {
      for (const members of states)
        for (const member of new Set(members))
          for (const { action, branches } of moves[member])
            if ((action === "open") === isOpening)
              for (const way of moved(members, member, branches)) reach(way.members);
    };
    follow(reached.values(), false);
    const free = [...reached.values()];
    follow(free, true);
    follow(reached.values(), false);
    const states = [...reached.values()].sort((a, b) => sum(a) - sum(b));
    const afterOpening = new Set(machine.boxes.length > 1 ? [...reached.keys()].slice(free.length) : []);
    stops.push({
      states,
      numbers: new Map(states.map((members, number) => [members.join(), number])),
      afterOpening,
      moves,
      nights: [],
    });
    return states.length;
  }

  /** The number of the group's state on a board, unless it is one that was not foreseen. */
  numberOn(board: Board, stop: number, isUsed: boolean): number | undefined {
    const key = this.membersOn(board, stop)?.join() ?? "none";
    return !isUsed && this.stops[stop].afterOpening.has(key) ? undefined : this.stops[stop].numbers.get(key);
  }

  /** What can be done in one state. */
  movesAt(stop: number, number: number): GroupMove[] {
    const { states, afterOpening, moves } = this.stops[stop];
    const members = states[number];
    const mayOpen = !afterOpening.has(members.join());
    return [...new Set(members)].flatMap((member) =>
      moves[member]
        .filter(({ action }) => mayOpen || action !== "open")
        .map(({ action, cost, price, needsRoom, chance, gain, needsPlace, isForced, isPointless, branches }) => {
          const step = this.stepOf(moved(members, member, branches), stop);
          return { action, cost, price, needsRoom, chance, gain, needsPlace, isForced, isPointless, member, step };
        }),
    );
  }

  /** For each state, how many places it holds for binding offers. */
  heldAt(stop: number): number[] {
    return this.stops[stop].states.map(
      (members) => members.filter((member) => this.machine.holdsPlace(stop, member)).length,
    );
  }

  /** The same for its results that are pending. */
  pendingAt(stop: number): number[] {
    return this.stops[stop].states.map(
      (members) => members.filter((member) => this.machine.isPendingIn(stop, member)).length,
    );
  }

  /** For each state, the step into those of the next stop. */
  nightsAt(stop: number): Step[] {
    return this.stops[stop].nights.map((ways) => this.stepOf(ways, stop + 1));
  }

  /** The number of a state at the first stop, once one box of it is over. */
  without(number: number, member: number): number {
    const { states, numbers } = this.stops[0];
    return numbers.get(moved(states[number], member, [[0, 1]])[0].members.join())!;
  }

  sizeAt(stop: number): number {
    return this.stops[stop].states.length;
  }

  private stepOf(ways: readonly Way[], stop: number): Step {
    const sorted = ways.toSorted((a, b) => b.shown - a.shown);
    return {
      states: sorted.map(({ members }) => this.stops[stop].numbers.get(members.join())!),
      chances: sorted.map(({ chance }) => chance),
      shown: sorted.map(({ shown }) => shown),
    };
  }

  private membersOn(board: Board, stop: number): Members | undefined {
    const numbers = this.machine.boxes.map((box) => this.machine.numberOn(board, box, stop) ?? NaN);
    return numbers.some(Number.isNaN) ? undefined : numbers.filter(Boolean).sort((a, b) => b - a);
  }
}

/** The ways in which a move on one member can turn out. */
function moved(members: Members, member: number, branches: Branches): Way[] {
  return combined([{ members: members.toSpliced(members.indexOf(member), 1), shown: 0, chance: 1 }], branches);
}

/** The ways of some boxes and of one more, with those that come to the same made one. */
function combined(ways: readonly Way[], branches: Branches): Way[] {
  const all = new Map<string, Way>();
  for (const way of ways) {
    for (const [state, chance] of branches) {
      const members = state > 0 ? [...way.members, state].sort((a, b) => b - a) : way.members;
      const shown = way.shown + Number(state === SHOWN);
      const key = `${shown} ${members.join()}`;
      const same = all.get(key);
      if (same) same.chance += way.chance * chance;
      else all.set(key, { members, shown, chance: way.chance * chance });
    }
  }
  return [...all.values()];
}
