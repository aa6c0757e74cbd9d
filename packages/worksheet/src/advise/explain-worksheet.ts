import { alternatives, plan, type Move, type PlanOptions } from "@pandora-search/planner";
import type { Search } from "../search/search.js";
import { searchOf, type Worksheet } from "../search/worksheet.js";
import { changesWorthAsking, isListedKind, type Change, type OtherChange } from "./changes.js";
import { DryRun } from "./dry-run.js";
import { boundedForecast } from "./forecast.js";
import { startedWith } from "./guidance.js";
import { lossesOf } from "./losses.js";
import { isSameMove, tippingPoints, type TippingPoint } from "./tipping-points.js";
import { Trials } from "./trials.js";

/** Why the advice is what it is. Amounts are in the unit of the worksheet's boxes. */
export interface Explanation {
  /** Each move that could be made now and what it would lose, the advised one first. With dates, a wait is until another day. */
  alternatives: (Move & {
    loss: number;
    standardError: number;
    /** Whether the loss is too small to matter, or to be told from noise. */
    isClose: boolean;
    /** Whether it is the advised move on an option that is just the same. */
    isTie?: boolean;
  })[];
  /** The other options whose slow inspections start with the advised one. They are no alternatives to it. */
  together?: string[];
  /** What is worth asking for, the most valuable first. */
  changes: Change[];
  /** The same for the kinds that `changes` does not list, if there are any. */
  moreChanges?: OtherChange[];
  /** How wrong an estimate can be before the advice changes, the nearest first. */
  tippingPoints: TippingPoint[];
  /** For a long search: how many of its options were questioned, the likeliest to be used. */
  among?: number;
  /** Whether some questions were left out, to keep the time bounded. */
  isPartial?: boolean;
}

/** A longer search is questioned on this many of its options. */
const MOST_OPTIONS = 40;

/**
 * Questions the advice of `planWorksheet`: what each other move would lose, what is worth asking for, and how wrong an
 * estimate can be. It leaves out what is too small to matter or could be noise, and takes at most about as long as thirty plans of fifteen options.
 */
export function explainWorksheet(
  sheet: Search | Worksheet,
  options: Pick<PlanOptions, "seed" | "effort" | "onProgress"> = {},
): Explanation {
  const whole = searchOf(sheet);
  const { onProgress = () => {}, ...settings } = options;
  const during = (phase: string, from: number, to: number) => (fraction: number) =>
    onProgress({ phase, fraction: from + (to - from) * fraction });
  const { search, advised } = coreOf(whole, settings, ({ fraction }) => during("planning", 0, 0.1)(fraction));
  const { scenario, position } = search;
  const moves = alternatives(scenario, {
    ...settings,
    from: position,
    onProgress: ({ fraction }) => during("comparing", 0.1, 0.3)(fraction),
  });
  const trials = new Trials({ scenario, position }, settings, during("questioning", 0.3, 1));
  const listed = lossesOf(search, trials, settings, moves, advised ?? moves[0].move);
  const trialsAgree = isSameMove(trials.base.move, listed[0]);
  const together = trialsAgree ? startedWith(new DryRun(search, trials.base), trials.base.move) : [];
  const named = (list: typeof listed): string[] => list.flatMap((move) => ("box" in move ? [move.box] : []));
  const changes = changesWorthAsking(search, trials, named(listed));
  // An option that is as good already has no tipping point to speak of, and one that cannot be reached today comes last.
  const close = new Set(named(listed.slice(1).filter(({ isClose }) => isClose)));
  const rivals = [...named(listed.slice(1)), ...scenario.boxes.slice(0, 10).map(({ name }) => name)];
  const isTied = listed.some(({ isTie }) => isTie);
  const others = rivals.filter((name) => !close.has(name) && !(isTied && name === named(listed)[0]));
  const points = trialsAgree
    ? tippingPoints(
        trials,
        others.filter((name) => !together.includes(name)),
        isTied,
      )
    : [];
  onProgress({ phase: "done", fraction: 1 });
  return {
    alternatives: listed,
    changes: changes.filter(isListedKind),
    ...(!changes.every(isListedKind) && { moreChanges: changes.filter((change) => !isListedKind(change)) }),
    ...(together.length > 0 && { together }),
    tippingPoints: points.filter(({ then }) => !(then.action === "open" && together.includes(then.box))),
    ...(search !== whole && { among: scenario.boxes.length }),
    ...(trials.isCutShort && { isPartial: true }),
  };
}

/** A long search cut down to the options that have been touched and those likeliest to be used, and the whole one's move. */
function coreOf(
  search: Search,
  settings: Pick<PlanOptions, "seed" | "effort">,
  onProgress: PlanOptions["onProgress"],
): { search: Search; advised?: Move } {
  const { scenario, position, options } = search;
  if (scenario.boxes.length <= MOST_OPTIONS) return { search };
  const strategy = plan(scenario, { ...settings, from: position, onProgress });
  const used =
    boundedForecast(search, strategy, settings)?.boxes.toSorted((a, b) => b.opened + b.taken - a.opened - a.taken) ??
    [];
  const live = (position.boxes ?? []).filter(({ status }) => status !== "gone");
  const wanted = [
    ...("box" in strategy.move ? [strategy.move] : []),
    ...used.slice(0, MOST_OPTIONS / 2),
    ...live.slice(0, MOST_OPTIONS / 2),
  ];
  const kept = new Set(wanted.map(({ box }) => box));
  for (const entry of position.boxes ?? [])
    if (entry.status === "taken" || (scenario.sharedError && "value" in entry)) kept.add(entry.box);
  const core = {
    ...search,
    scenario: { ...scenario, boxes: scenario.boxes.filter(({ name }) => kept.has(name)) },
    position: { ...position, boxes: position.boxes?.filter(({ box }) => kept.has(box)) },
    options: options?.filter(({ name }) => kept.has(name)),
  };
  return { search: core, advised: strategy.move };
}
