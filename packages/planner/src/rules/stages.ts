// The stages of a box, and the one table of how it passes between them. The board and the exact search both read it.
import type { ScenarioBox } from "../scenario/types.js";

export const UNTOUCHED = 0;
export const PASSED = 1;
/** Opened with its deal-breaker, if it has one, still unknown. */
export const PENDING = 2;
export const PENDING_PASSED = 3;
export const OFFER = 4;
/** Gone for, with the answer still to come. */
export const APPLIED = 5;
/** A yes that may still be turned down. */
export const ACCEPTED = 6;
/** A yes that binds. It fills its place before any move is made, so no position shows it. */
export const WON = 7;
export const GONE = 8;
export const TAKEN = 9;

export const isUnopened = (stage: number): boolean => stage === UNTOUCHED || stage === PASSED;
/** Whether its result is on its way. */
export const isPending = (stage: number): boolean => stage === PENDING || stage === PENDING_PASSED;
/** Whether a result or an answer is due in the round of its term. */
export const isAwaited = (stage: number): boolean => isPending(stage) || stage === APPLIED;
/** Whether it has been gone for, so that its deadline and its half-life no longer apply. */
export const isPursued = (stage: number): boolean => stage === APPLIED || stage === ACCEPTED || stage === WON;
/** Whether its worth is settled, and it may yet be taken. */
export const hasWorth = (stage: number): boolean => stage === OFFER || isPursued(stage);
/** Whether it lapses after the round of its term. */
export const isOnOffer = (stage: number): boolean => stage === OFFER || stage === ACCEPTED;
export const isOver = (stage: number): boolean => stage === GONE || stage === TAKEN;

/** A move on a box, or the coming of what was due. */
export type Event = "screen" | "open" | "take" | "due";

export interface Transition {
  readonly to: number;
  readonly cost: number;
  /** The question that chance settles, and the chance of a yes. After a no the box is gone. */
  readonly test?: "passes" | "accepts";
  readonly chance: number;
}

/** By stage and event. An event with no entry cannot happen at that stage. */
export type Transitions = readonly Partial<Record<Event, Transition>>[];

/** One box's table. Every transition leads to a stage with a higher number, which the exact search relies on. */
export function transitionsOf({ cost, screen, unseen, acceptChance = 1, answer }: ScenarioBox): Transitions {
  const sure = (to: number, price = 0): Transition => ({ to, cost: price, test: undefined, chance: 1 });
  const ifItPasses = (to: number, price = 0): Transition =>
    screen ? { to, cost: price, test: "passes", chance: screen.passChance } : sure(to, price);
  const ifItAccepts = (to: number, price = 0): Transition => ({
    to,
    cost: price,
    test: "accepts",
    chance: acceptChance,
  });
  const take = answer?.days ? sure(APPLIED, answer.cost) : ifItAccepts(TAKEN, answer?.cost);
  const takeUnseen = unseen ? take : undefined;
  return Object.values({
    [UNTOUCHED]: {
      screen: screen && ifItPasses(PASSED, screen.cost),
      open: sure(PENDING, cost),
      take: screen ? undefined : takeUnseen,
    },
    [PASSED]: { open: sure(PENDING_PASSED, cost), take: takeUnseen },
    [PENDING]: { due: ifItPasses(OFFER) },
    [PENDING_PASSED]: { due: sure(OFFER) },
    [OFFER]: { take },
    [APPLIED]: { due: ifItAccepts(answer?.binding ? WON : ACCEPTED) },
    [ACCEPTED]: { take: sure(TAKEN) },
    [WON]: { take: sure(TAKEN) },
    [GONE]: {},
    [TAKEN]: {},
  });
}
