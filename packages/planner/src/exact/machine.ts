import { Model } from "../model/model.js";
import { NEVER, Track } from "../model/track.js";
import { Board } from "../rules/board.js";
import {
  APPLIED,
  GONE,
  hasWorth,
  isAwaited,
  isOver,
  isPending,
  isPursued,
  isUnopened,
  OFFER,
  TAKEN,
  WON,
  type Event,
} from "../rules/stages.js";
import type { Outcomes } from "./outcomes.js";

/** Where one box is. `term` is the stop at which a result or an answer is due, or an offer or a yes ends. */
interface State {
  readonly stage: number;
  readonly term: number;
  readonly worth: number;
}

/** The states that may follow, by their numbers, with their chances. They add up to 1. */
export type Branches = readonly (readonly [state: number, chance: number])[];

/** In place of a state's number: the box has shown a result that counts only towards the best in hand, and is over. */
export const SHOWN = -1;

/** A move on one box. A taking fills a place, with its `chance`, and earns its `gain`. */
export interface BoxMove {
  readonly action: "take" | "open" | "screen";
  readonly cost: number;
  /** What it takes from the budget, and whether it needs room for a pending result. */
  readonly price: number;
  readonly needsRoom: boolean;
  readonly chance: number;
  readonly gain: number;
  readonly needsPlace: boolean;
  /** Whether it is a binding yes, which comes before any other move. */
  readonly isForced: boolean;
  /** Whether it is never to be advised, though it may have to be valued. */
  readonly isPointless: boolean;
  readonly branches: Branches;
}

type Ways = [State, number][];

const ACTIONS = ["take", "open", "screen"] as const;
const OVER: State = { stage: GONE, term: 0, worth: 0 };
const SHOWING: State = { ...OVER };
const keyOf = ({ stage, term, worth }: State): string => `${stage} ${term} ${worth}`;

/**
 * A box as a state machine, or any of several that are alike: the states that it can reach at each stop. They are numbered
 * so that a move within a stop always leads to a lower number. State 0 is over.
 */
export class Machine {
  private readonly states: State[][] = [];
  private readonly numbers: Map<string, number>[] = [];

  /** With no `outcomes`, its results count only towards the best in hand. For a bound, an opening earns `slack` for the far tail. */
  constructor(
    private readonly model: Model,
    readonly track: Track,
    readonly boxes: readonly number[],
    readonly outcomes: Outcomes | undefined,
    readonly slack: number,
  ) {}

  /** How many states a stop has. It finds those of every stop up to it. */
  sizeAt(stop: number): number {
    for (let next = this.states.length; next <= stop; next++) {
      const reached = new Map([[keyOf(OVER), OVER]]);
      const reach = (ways: Ways = []): void =>
        ways.forEach(([state]) => state !== SHOWING && reached.set(keyOf(state), state));
      if (next === 0) reach(this.boxes.map((box) => [this.stateOn(this.model.start, box, 0), 1]));
      else for (const state of this.states[next - 1]) reach(this.night(state, next - 1));
      for (const state of reached.values()) for (const action of ACTIONS) reach(this.after(action, state, next));
      const states = [...reached.values()].sort((a, b) => b.stage - a.stage);
      this.states.push(states);
      this.numbers.push(new Map(states.map((state, number) => [keyOf(state), number])));
    }
    return this.states[stop].length;
  }

  /** The number of a box's state on a board, unless it is one that was not foreseen. */
  numberOn(board: Board, box: number, stop: number): number | undefined {
    return this.numbers[stop].get(keyOf(this.stateOn(board, box, stop)));
  }

  movesAt(stop: number, number: number): BoxMove[] {
    const { track, model } = this;
    const state = this.states[stop][number];
    return ACTIONS.flatMap((action) => {
      const ways = this.after(action, state, stop);
      if (!ways) return [];
      const { to, cost, chance } = track.terms.on(action, state.stage)!;
      const gain = action === "take" ? this.worthIn(state, stop) - model.game.floor : 0;
      const isPointless =
        action === "take" ? gain <= 0 : action === "open" && (track.isKnown(state.stage) || track.due[stop] === NEVER);
      return {
        action,
        cost: action === "open" ? cost - this.slack : cost,
        chance: to === TAKEN ? chance : 0,
        gain,
        price: cost,
        needsRoom: action === "open" && track.terms.delay > 0,
        needsPlace: action === "take" && track.terms.needsPlace(state.stage),
        isForced: state.stage === WON,
        isPointless,
        branches: this.numbered(ways, stop),
      };
    });
  }

  holdsPlace(stop: number, number: number): boolean {
    return this.track.terms.holdsPlace(this.states[stop][number].stage);
  }

  isPendingIn(stop: number, number: number): boolean {
    return isPending(this.states[stop][number].stage);
  }

  /** What going for it at a stop earns. The state of one that has been gone for has its markdown taken off. */
  private worthIn({ stage, worth }: State, stop: number): number {
    return isPursued(stage) ? worth : (stage === OFFER ? worth : this.track.worth.mean) - this.track.markdown[stop];
  }

  /** Into the states of the next stop. */
  nightAt(stop: number, number: number): Branches {
    this.sizeAt(stop + 1);
    return this.numbered(this.night(this.states[stop][number], stop), stop + 1);
  }

  private numbered(ways: Ways, stop: number): Branches {
    const over = 1 - ways.reduce((sum, [, chance]) => sum + chance, 0);
    const branches = ways.map(
      ([state, chance]) => [state === SHOWING ? SHOWN : this.numbers[stop].get(keyOf(state))!, chance] as const,
    );
    return Math.abs(over) > 0 ? [...branches, [0, over]] : branches;
  }

  private stateOn(board: Board, box: number, stop: number): State {
    const { track } = this;
    const [stage, term, shown] = [board.stage(box), board.term[box], board.worth[box]];
    const isBinned =
      this.outcomes &&
      hasWorth(stage) &&
      board.isSeen[box] &&
      !hasWorth(this.model.start.stage(box)) &&
      shown > board.game.floor;
    const worth = (isBinned ? this.outcomes.seenAs(shown) : shown) - (isPursued(stage) ? board.markdownOf(box) : 0);
    if (isPursued(stage)) {
      const [first, last] = track.yesStops(board, stop);
      // A binding offer whose answer comes too late still holds its place.
      if (track.terms.holdsPlace(stage)) return { stage, term: first === NEVER ? Infinity : first, worth };
      return first === NEVER || worth <= board.game.floor
        ? OVER
        : { stage, term: stage === APPLIED ? first : last, worth };
    }
    if (isOver(stage) || stop > track.last) return OVER;
    if (isUnopened(stage)) return { stage, term: 0, worth: 0 };
    // An offer that binds and is worth nothing is followed only so that going for it can be valued.
    const matters = worth > board.game.floor || (track.terms.binds && this.model.start.stage(box) === OFFER);
    if (stage === OFFER) return this.outcomes && matters ? { stage, term: track.untilStop(term), worth } : OVER;
    if (track.dueStop(term) !== NEVER) return { stage, term: track.dueStop(term), worth: 0 };
    // A result that comes too late still takes up room.
    return board.game.atOnce < Infinity ? { stage, term: Infinity, worth: 0 } : OVER;
  }

  /** The states that an event may lead to within its stop, by the table of transitions. What is left of the chance is over. */
  private after(event: Event, state: State, stop: number, reached = 1): Ways | undefined {
    const { terms, first, due, until, answer } = this.track;
    const transition = terms.on(event, state.stage);
    if (!transition || stop < first) return undefined;
    if (event === "open" && due[stop] === NEVER) {
      const { game, rounds } = this.model;
      const blocks = stop === 0 && game.atOnce < Infinity && terms.nextOpening(rounds[0]) === rounds[0];
      return blocks ? [[{ stage: transition.to, term: Infinity, worth: 0 }, reached]] : undefined;
    }
    const { to } = transition;
    const chance = reached * transition.chance;
    if (to === TAKEN) return [];
    if (to === APPLIED && answer[stop] === NEVER) return undefined;
    if (isPursued(to))
      return [
        [
          {
            stage: to,
            term: to === APPLIED ? answer[stop] : this.track.yesUntil(stop),
            worth: this.worthIn(state, stop),
          },
          chance,
        ],
      ];
    if (to !== OFFER) return this.settled({ stage: to, term: isPending(to) ? due[stop] : 0, worth: 0 }, stop, chance);
    if (!this.outcomes) return [[SHOWING, chance]];
    return this.outcomes.atoms.map(({ value, probability }) => [
      { stage: to, term: until[stop], worth: value },
      chance * probability,
    ]);
  }

  /** A state, or what follows it if something is due at this stop. */
  private settled(state: State, stop: number, chance: number): Ways {
    return isAwaited(state.stage) && state.term === stop ? this.after("due", state, stop, chance)! : [[state, chance]];
  }

  private night(state: State, stop: number): Ways {
    if (state === OVER || stop >= (hasWorth(state.stage) ? state.term : this.track.last)) return [];
    return this.settled(state, stop + 1, isPursued(state.stage) ? 1 : this.track.survival(stop, stop + 1));
  }
}
