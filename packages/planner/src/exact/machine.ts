import type { Model } from "../model/model.js";
import { NEVER, type Track } from "../model/track.js";
import type { Board } from "../rules/board.js";
import { GONE, isOver, isPending, isUnopened, OFFER, type Event } from "../rules/stages.js";
import type { Outcomes } from "./outcomes.js";

/** Where one box is. `term` is the stop at which a result is due or an offer ends. */
interface State {
  readonly stage: number;
  readonly term: number;
  readonly worth: number;
}

/** The states that may follow, by their numbers. What is left of the chance goes to state 0, where the box is over. */
export interface Step {
  readonly states: readonly number[];
  readonly chances: readonly number[];
  readonly over: number;
}

/** What can be done with a box in one state at one stop. */
export interface Choices {
  /** The gain of taking it, or 0 if it cannot or should not be taken. */
  readonly gain: number;
  readonly screen: Step | undefined;
  readonly open: Step | undefined;
  /** Whether opening it would be pointless, however cheap. */
  readonly isKnown: boolean;
  /** Into the states of the next stop. */
  readonly night: Step;
}

type Branches = [State, number][];

const LOOKS = ["screen", "open"] as const;
const OVER: State = { stage: GONE, term: 0, worth: 0 };
const keyOf = ({ stage, term, worth }: State): string => `${stage} ${term} ${worth}`;

/**
 * One box as a state machine: the states that it can reach at each stop. They are numbered so that a move within a stop
 * always leads to a lower number.
 */
export class Machine {
  private readonly states: State[][] = [];
  private readonly numbers: Map<string, number>[] = [];

  constructor(
    private readonly model: Model,
    readonly track: Track,
    readonly outcomes: Outcomes,
  ) {}

  /** Finds the states of the stop after those found so far, and says how many there are. */
  extend(): number {
    const stop = this.states.length;
    const reached = new Map([[keyOf(OVER), OVER]]);
    const reach = (branches: Branches = []): void => branches.forEach(([state]) => reached.set(keyOf(state), state));
    if (stop === 0) reach([[this.stateOn(this.model.start, 0), 1]]);
    else for (const state of this.states[stop - 1]) reach(this.night(state, stop - 1));
    for (const state of reached.values()) LOOKS.forEach((look) => reach(this.after(look, state, stop)));
    const states = [...reached.values()].sort((a, b) => b.stage - a.stage);
    this.states.push(states);
    this.numbers.push(new Map(states.map((state, number) => [keyOf(state), number])));
    return states.length;
  }

  /** The number of the box's state on a board, unless it is one that was not foreseen. */
  numberOn(board: Board, stop: number): number | undefined {
    const state = this.stateOn(board, stop);
    const isBinned = state.stage === OFFER && this.model.start.stage(this.track.box) !== OFFER;
    return this.numbers[stop].get(keyOf(isBinned ? { ...state, worth: this.outcomes.seenAs(state.worth) } : state));
  }

  choicesAt(stop: number): Choices[] {
    const step = (branches: Branches, at: number): Step => {
      const live = branches.filter(([state]) => state !== OVER);
      const chances = live.map(([, chance]) => chance);
      const over = 1 - chances.reduce((sum, chance) => sum + chance, 0);
      return { states: live.map(([state]) => this.numbers[at].get(keyOf(state)) ?? 0), chances, over };
    };
    return this.states[stop].map((state) => {
      const [screen, open] = LOOKS.map((look) => this.after(look, state, stop));
      return {
        gain: this.gain(state, stop),
        screen: screen && step(screen, stop),
        open: open && step(open, stop),
        isKnown: this.track.isKnown(state.stage),
        night: step(stop + 1 < this.states.length ? this.night(state, stop) : [], stop + 1),
      };
    });
  }

  private stateOn(board: Board, stop: number): State {
    const { track } = this;
    const [stage, term, worth] = [board.stage(track.box), board.term[track.box], board.worth[track.box]];
    if (isOver(stage) || stop > track.last) return OVER;
    if (isUnopened(stage)) return { stage, term: 0, worth: 0 };
    if (stage === OFFER) return worth > board.game.floor ? { stage, term: track.untilStop(term), worth } : OVER;
    return track.dueStop(term) === NEVER ? OVER : { stage, term: track.dueStop(term), worth: 0 };
  }

  private gain({ stage, worth }: State, stop: number): number {
    const { terms, first } = this.track;
    if (stop < first || !terms.on("take", stage)) return 0;
    return Math.max(0, (stage === OFFER ? worth : this.track.worth.mean) - this.model.game.floor);
  }

  /** The states that an event may lead to within its stop, by the table of transitions. */
  private after(event: Event, { stage }: State, stop: number, reached = 1): Branches | undefined {
    const { terms, first, due, until } = this.track;
    const transition = terms.on(event, stage);
    if (!transition || stop < first || (event === "open" && due[stop] === NEVER)) return undefined;
    const { to } = transition;
    const chance = reached * transition.chance;
    if (to === OFFER)
      return this.outcomes.atoms.map(({ value, probability }) => [
        { stage: to, term: until[stop], worth: value },
        chance * probability,
      ]);
    return this.settled({ stage: to, term: isPending(to) ? due[stop] : 0, worth: 0 }, stop, chance);
  }

  /** A state, or what follows it if something is due at this stop. */
  private settled(state: State, stop: number, chance: number): Branches {
    return isPending(state.stage) && state.term === stop ? this.after("due", state, stop, chance)! : [[state, chance]];
  }

  private night(state: State, stop: number): Branches {
    if (state === OVER || stop >= (state.stage === OFFER ? state.term : this.track.last)) return [];
    return this.settled(state, stop + 1, this.track.survival(stop, stop + 1));
  }
}
