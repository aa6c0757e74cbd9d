import { distribution } from "@pandora-search/distributions";
import type { Revision } from "../../advise/revised.js";
import { countInspected } from "../../search/counts.js";
import { printable } from "../../search/printable.js";
import { topScoreOf } from "../../search/scale.js";
import type { Search } from "../../search/search.js";
import { figuresOf, type Figures } from "../figures/figures.js";
import { magnitude, roundTo } from "../figures/numbers.js";

/** A move is worth a word from this share of an estimate's 90% range, and is "well" from that. */
const MOVED = { little: 0.04, well: 0.3 };
/** So is a range that has grown or shrunk by this factor. */
const RESIZED = 1.3;
const MOST_NAMED = 3;

/** A revised range as it would be typed: "€18,000 to €28,000". */
export function describeRevisedRange(search: Search, figures: Figures, { box, low, high }: Revision): string {
  const ends = [low, high].map((end) => Math.min(topScoreOf(search), figures.typed(end, box)));
  const power = magnitude((high - low) / figures.factor / 5);
  return ends.map((end) => figures.bare(roundTo(end, power))).join(" to ") + (figures.isScore ? "" : figures.unit);
}

/** A sentence on how the results have moved the other estimates, unless they hardly have. */
export function describeRevisions(search: Search, revised: readonly Revision[]): string | undefined {
  if (revised.length === 0) return undefined;
  const figures = figuresOf(search);
  const [first] = revised;
  const typed = distribution(search.scenario.boxes.find(({ name }) => name === first.box)!.value);
  const width = typed.quantile(0.95) - typed.quantile(0.05);
  const [moved, grown] = [(first.mean - typed.mean) / width, (first.high - first.low) / width];
  const isOne = countInspected(search) === 1;
  const way = `${Math.abs(moved) > MOVED.well ? "well " : ""}${moved > 0 ? "above" : "below"}`;
  const how =
    Math.abs(moved) > MOVED.little
      ? way
      : grown > RESIZED
        ? "more scattered than"
        : grown < 1 / RESIZED
          ? "close to"
          : undefined;
  if (how === undefined) return undefined;
  const ranges = revised.map((revision) => describeRevisedRange(search, figures, revision));
  const named = revised.slice(0, MOST_NAMED).map(({ box }, i) => `${printable(box)} at ${ranges[i]}`);
  const others =
    revised.length > 1 && new Set(ranges).size === 1
      ? `the others at ${ranges[0]}`
      : named.join("; ") + (revised.length > MOST_NAMED ? "; and likewise the rest" : "");
  return `${isOne ? "The result so far was" : "The results so far were"} ${how} your ${isOne ? "guess" : "guesses"}, so I now expect ${others}.`;
}
