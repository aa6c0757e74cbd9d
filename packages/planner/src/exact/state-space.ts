import { Model } from "../model/model.js";
import { fewAtoms, Track } from "../model/track.js";
import { hasWorth, isUnopened, OFFER } from "../rules/stages.js";
import { EXACT } from "../tuning.js";
import { BestInHand, isLasting } from "./best-in-hand.js";
import { Group } from "./group.js";
import { Machine } from "./machine.js";
import { outcomesOf, type Binning } from "./outcomes.js";
import { Purse } from "./purse.js";

/** The states of the exact search: one axis for each group of boxes, and the levels of the best in hand. */
export interface StateSpace {
  readonly groups: readonly Group[];
  readonly best: BestInHand;
  readonly purse: Purse;
  /** What a bound must add for the far tails of results that are on their way. */
  readonly slack: number;
}

/** The boxes sorted into those whose offers last, and into sets that are alike. */
export interface Sorting {
  readonly lasting: readonly Track[];
  readonly alike: readonly (readonly Track[])[];
}

export function sortingOf(model: Model): Sorting {
  const { tracks, start } = model;
  const found = tracks.filter((track) => isLasting(model, track));
  // One lasting offer is as cheap to keep in its own box.
  const lasting = found.length > 1 ? found : [];
  const sets = new Map<unknown, Track[]>();
  for (const track of tracks) {
    const isFolded = lasting.includes(track);
    if (isFolded && start.stage(track.box) === OFFER) continue;
    // Counting pays only where a box has few states, so not where it keeps one for each of many results.
    const hasFew =
      isFolded ||
      (!hasWorth(start.stage(track.box)) && (fewAtoms(track.worth)?.length ?? Infinity) <= EXACT.alikeAtoms);
    const key = hasFew ? track.terms.likeness : track;
    sets.set(key, [...(sets.get(key) ?? []), track]);
  }
  return { lasting, alike: [...sets.values()] };
}

/** The state space, unless its work, over all stops and places, passes `budget`. */
export function stateSpaceWithin(
  model: Model,
  { lasting, alike }: Sorting,
  binning: Binning,
  budget: number,
): StateSpace | undefined {
  const purse = Purse.of(model, EXACT.mostSums);
  if (!purse) return undefined;
  const best = new BestInHand(model, lasting, binning);
  const groups = alike.map(([track, ...others]) => {
    const outcomes = lasting.includes(track) ? undefined : outcomesOf(model, track, binning);
    const machine = new Machine(
      model,
      track,
      [track, ...others].map(({ box }) => box),
      outcomes,
      binning.form === "spread" ? (outcomes?.slack ?? best.slackOf(track)) : 0,
    );
    return new Group(model, machine, outcomes ? undefined : best.chancesOf(track));
  });
  const perState = model.start.places * purse.size * (1 + EXACT.perLevel * (best.gains.length - 1));
  let work = 0;
  for (let stop = 0; stop < model.rounds.length; stop++) {
    let joint = perState;
    for (const group of groups) {
      const size = group.extend();
      joint *= size;
      if (group.machine.boxes.length > 1) work += EXACT.perCount * size * group.machine.boxes.length;
    }
    if ((work += joint) > budget) return undefined;
  }
  const slack = groups.reduce(
    (sum, { machine }) =>
      sum + machine.slack * machine.boxes.filter((box) => !isUnopened(model.start.stage(box))).length,
    0,
  );
  return { groups, best, purse, slack };
}
