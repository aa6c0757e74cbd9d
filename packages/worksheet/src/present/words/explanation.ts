import { distribution } from "@pandora-search/distributions";
import type { Move } from "@pandora-search/planner";
import type { OtherChange } from "../../advise/changes.js";
import type { Explanation } from "../../advise/explain-worksheet.js";
import { offersInHand } from "../../advise/offers.js";
import type { TippingPoint } from "../../advise/tipping-points.js";
import { printable } from "../../search/printable.js";
import { deviationOf } from "../../search/scale.js";
import type { Search } from "../../search/search.js";
import { searchOf, type Worksheet } from "../../search/worksheet.js";
import { figuresOf, type Figures } from "../figures/figures.js";
import { count, magnitude } from "../figures/numbers.js";
import { describeBars } from "./limits.js";
import { listNames } from "./names.js";
import { capitalized, phraseOf, PLAIN_VERBS, type Verbs } from "./verbs.js";

/** An explanation in plain words. All of its text is {@link printable}. */
export interface ExplanationDescription {
  /** The advised move, and whether it is a close call. */
  verdict: string;
  /** The other moves that matter, the best first, and what each would lose. */
  alternatives: { move: string; loss: string }[];
  /** A sentence for each thing that is worth asking for, or one that says that nothing is. */
  changes: string[];
  /** A sentence for each tipping point. */
  tippingPoints: string[];
  /** What the figures are: their span, and whether they are estimates. */
  note: string;
}

/** How many of the other moves are listed, besides taking an offer and stopping. */
const MOST_LISTED = 5;

/** Puts the result of `explainWorksheet` into words. The wording is for people and may change. */
export function describeExplanation(
  sheet: Search | Worksheet,
  { alternatives, changes: listed, moreChanges = [], tippingPoints, together = [], among, isPartial }: Explanation,
  verbs: Verbs = PLAIN_VERBS,
): ExplanationDescription {
  const search = searchOf(sheet);
  const figures = figuresOf(search);
  const changes = [...listed, ...moreChanges].sort((a, b) => b.worth - a.worth);
  const [best, ...rest] = alternatives;
  // To look at what is certain, and can be taken unseen, only passes the time.
  const isIdle = (box: string): boolean =>
    search.scenario.boxes.some(
      ({ name, unseen, screen, value }) => name === box && unseen && !screen && deviationOf(value) === 0,
    );
  // So does to apply for what is worse than the offer that is to be taken.
  const offers = offersInHand(search);
  const held = offers.find(({ box, needsAnswer }) => best.action === "take" && box === best.box && !needsAnswer);
  const isWorse = (move: Move): boolean =>
    offers.some(
      ({ box, needsAnswer, gain }) =>
        move.action === "take" && box === move.box && needsAnswer && held && gain < held.gain,
    );
  const others = rest
    .filter((move) => !isWorse(move))
    .filter((move) => !(move.action === "open" && (together.includes(move.box) || isIdle(move.box))));
  // Where one must be taken, a move that risks ending with none loses a share of the made-up fallback.
  const isRuin = (loss: number): boolean => figures.mustTake && loss > ruinFrom(search);
  const shown = others.filter(
    ({ action, loss }, rank) =>
      !(action === "leave" && isRuin(loss)) &&
      (rank < MOST_LISTED || action === "leave" || others.findIndex((move) => move.action === "take") === rank),
  );
  const close = others.filter(({ action, isClose }) => isClose && action !== "wait");
  const isEstimate = [...alternatives, ...changes].some(({ standardError }) => standardError > 0);
  const ties = others.flatMap((move) => (move.isTie && "box" in move ? printable(move.box) : []));
  const mayWait = others.some(({ action, isClose }) => isClose && action === "wait");
  const haste = search.scenario.waitingCost ? "" : ' If time matters to you, give a "waiting cost".';
  const idle = [
    ...(search.scenario.budget === undefined || changes.some(({ change }) => change === "budget")
      ? []
      : ["a larger inspection budget"]),
    ...(search.scenario.atOnce === undefined || changes.some(({ change }) => change === "at once")
      ? []
      : ["one more at once"]),
  ];
  const rivals = close
    .slice(0, 2)
    .map((move) => describeMove(search, move, verbs))
    .join(", or to ");
  return {
    verdict: `The advice is to ${describeMove(search, best, verbs)}${together.length > 0 ? `, along with ${listNames(together.map(printable), Infinity)}` : ""}. ${
      others.length === 0
        ? "There is no other move."
        : ties.length > 0
          ? `It is a tie with ${listNames(ties)}, which ${ties.length === 1 ? "is" : "are"} just the same, so suit yourself.`
          : close.length > 0
            ? `It is a close call: to ${rivals} would do about as well, so suit yourself.`
            : mayWait
              ? `To put that off a little would lose next to nothing, but no other move does as well.${haste}`
              : "No other move does as well."
    }${describeBars(search)
      .map((bar) => ` ${bar}`)
      .join("")}`,
    alternatives: shown.map((move) => ({
      move:
        capitalized(describeMove(search, move, verbs)) + (move.action === "wait" && search.calendar ? " a day" : ""),
      loss: isRuin(move.loss)
        ? "risks ending with none"
        : move.loss <= 3 * move.standardError || (search.currency !== undefined && move.loss < 0.005)
          ? move.standardError > 0
            ? "too close to tell"
            : "nothing"
          : figures.about(move.loss, move.standardError > 0),
    })),
    changes: [
      ...changes.map((change) => describeChange(search, figures, change)),
      ...(changes.length > 0
        ? []
        : [
            `Nothing${isPartial ? " that was tried" : ""}: more time, or more inspections, would make little difference.`,
          ]),
      ...(idle.length > 0 && !isPartial ? [`${capitalized(idle.join(", or "))} would add too little to tell.`] : []),
    ],
    tippingPoints: tippingPoints.map((point) => describeTippingPoint(search, figures, point, verbs)),
    note: `Losses and gains are averages${figures.span}, after costs${isEstimate ? ", and some are estimates from simulated runs" : ""}.${among === undefined ? "" : ` They are for the ${among} options likeliest to be used.`}${isPartial ? " The search is too long for every question to be tried." : ""}`,
  };
}

/** A hundredth of the distance from the first option's value to the fallback, which is far more than values differ by. */
function ruinFrom({ scenario: { fallback = 0, boxes } }: Search): number {
  return Math.abs(fallback - distribution(boxes[0].value).mean) / 100;
}

function describeMove(search: Search, move: Move, verbs: Verbs): string {
  if (!("box" in move)) return move.action === "wait" ? "wait" : "stop, and take nothing more";
  return phraseOf(search, verbs, move);
}

function describeChange(
  { calendar }: Search,
  figures: Figures,
  { change, box = "", by, worth, standardError }: OtherChange,
): string {
  const time = count(by, calendar ? "more day" : "more round");
  const what = {
    deadline: `Getting ${time} from ${printable(box)}`,
    "per day": "Fitting in one more inspection a day",
    "decide by": `Giving yourself ${time} to decide`,
    "quicker answer": `Hearing from ${printable(box)} ${count(by, calendar ? "day" : "round")} sooner`,
    "longer hold": `Getting ${time} to think over a yes from ${printable(box)}`,
    "longer extra": `Getting ${time} on ${printable(box)}'s extra`,
    budget: `Raising the inspection budget by ${figures.money(by)}`,
    "at once": "Running one more inspection at once",
  }[change];
  return `${what ?? capitalized(change)} is worth ${figures.about(worth, standardError > 0)}${change === "budget" ? ", after what you would spend of it" : ""}.`;
}

function describeTippingPoint(
  search: Search,
  figures: Figures,
  { box, shift, then }: TippingPoint,
  verbs: Verbs,
): string {
  // Rounding up keeps the figure on the far side of the tipping point.
  const typed = Math.abs(shift) / figures.factor;
  const step = 10 ** (magnitude(typed) - 1);
  const size = figures.bare(Number((Math.ceil(typed / step - 1e-9) * step).toPrecision(2))) + figures.unit;
  return `If ${printable(box)} is really ${size} ${shift > 0 ? "higher" : "lower"} than your estimate, ${describeMove(search, then, verbs)} instead.`;
}
