import { alternatives, type Move, type PlanOptions } from "@pandora-search/planner";
import { searchOf, type Worksheet } from "../search/worksheet.js";
import type { Search } from "../search/search.js";
import { changesWorthAsking, type Change } from "./changes.js";
import { tippingPoints, type TippingPoint } from "./tipping-points.js";
import { Trials } from "./trials.js";

/** Why the advice is what it is. Amounts are in the unit of the worksheet's boxes. */
export interface Explanation {
  /** Each move that could be made now and what it would lose, the advised one first. */
  alternatives: (Move & {
    loss: number;
    standardError: number;
    /** Whether the loss is too small to matter, or to be told from noise. */
    isClose: boolean;
  })[];
  /** What is worth asking for, the most valuable first. */
  changes: Change[];
  /** How wrong an estimate can be before the advice changes, the nearest first. */
  tippingPoints: TippingPoint[];
}

/** About how many full plans' worth of work follows the alternatives. Progress slows down as it passes that. */
const USUAL_PLANS = 8;

/**
 * Questions the advice of `planWorksheet`: what each other move would lose, what is worth asking for, and how wrong an
 * estimate can be. It leaves out what is too small to matter or could be noise, and takes as long as about fifteen plans.
 */
export function explainWorksheet(
  sheet: Search | Worksheet,
  options: Pick<PlanOptions, "seed" | "effort" | "onProgress"> = {},
): Explanation {
  const search = searchOf(sheet);
  const { onProgress = () => {}, ...settings } = options;
  const { scenario, position } = search;
  const moves = alternatives(scenario, {
    ...settings,
    from: position,
    onProgress: ({ fraction }) => onProgress({ phase: "comparing", fraction: 0.2 * fraction }),
  });
  let work = 0;
  const trials = new Trials({ scenario, position }, settings, (cost) => {
    onProgress({ phase: "questioning", fraction: 0.2 - 0.8 * Math.expm1(-work / USUAL_PLANS) });
    work += cost;
  });
  const listed = moves.map(({ move, loss, standardError }) => ({
    ...move,
    loss,
    standardError,
    isClose: loss <= Math.max(trials.least, 3 * standardError),
  }));
  const named = (list: typeof listed): string[] => list.flatMap((move) => ("box" in move ? [move.box] : []));
  const explanation = {
    alternatives: listed,
    changes: changesWorthAsking(search, trials, named(listed)),
    // An option that is as good already has no tipping point to speak of, and one that cannot be reached today comes last.
    tippingPoints: tippingPoints(trials, [
      ...named(listed.filter(({ isClose }) => !isClose)),
      ...scenario.boxes.slice(0, 10).map(({ name }) => name),
    ]),
  };
  onProgress({ phase: "done", fraction: 1 });
  return explanation;
}
