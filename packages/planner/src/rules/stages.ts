// The stages of a box, and the one table of how it passes between them. The board and the exact search both read it.
import type { ScenarioBox } from "../scenario/types.js";

export const UNTOUCHED = 0;
export const PASSED = 1;
/** Opened with its deal-breaker, if it has one, still unknown. */
export const PENDING = 2;
export const PENDING_PASSED = 3;
export const OFFER = 4;
export const GONE = 5;
export const TAKEN = 6;

export const isUnopened = (stage: number): boolean => stage === UNTOUCHED || stage === PASSED;
/** Whether its result is on its way. */
export const isPending = (stage: number): boolean => stage === PENDING || stage === PENDING_PASSED;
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
export function transitionsOf({ cost, screen, unseen, acceptChance = 1 }: ScenarioBox): Transitions {
  const sure = (to: number, price = 0): Transition => ({ to, cost: price, test: undefined, chance: 1 });
  const ifItPasses = (to: number, price = 0): Transition =>
    screen ? { to, cost: price, test: "passes", chance: screen.passChance } : sure(to, price);
  const take: Transition = { to: TAKEN, cost: 0, test: "accepts", chance: acceptChance };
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
    [GONE]: {},
    [TAKEN]: {},
  });
}
