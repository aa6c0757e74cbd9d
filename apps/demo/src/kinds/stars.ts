// What the kinds that rate their options in stars have in common. A star is a point, and a rating is one star out either way.
import type { Draft } from "@pandora-search/worksheet";
import { amountIn, medianOf, shareOfPrice, written } from "../draft/amounts.js";
import { cellOf, columnOf, paidColumns, settingOf } from "../draft/cells.js";
import { withSetting } from "../draft/edits.js";
import type { PageDraft } from "../draft/page-draft.js";
import type { Kind } from "./kind.js";

const MIDDLING = 3;

export const usesStars = (draft: Draft): boolean =>
  Boolean(draft.search && "point worth" in draft.search) &&
  settingOf(draft, "give or take") === "1" &&
  !(medianOf(draft, "value") > 5);

/** The questions on the trade between stars and money, and on what happens if no option works out. */
export function starQuestions(
  words: { trade: string; price: string; stars: string; worth: string },
  tradeShare: number,
): Kind["questions"] {
  return {
    "point worth": {
      label: words.trade,
      control: "amount",
      guess: (draft) => shareOfPrice(draft, tradeShare, 1),
      brief: (_, money) => `a star is worth ${money}`,
      when: (draft) => Boolean(draft.search && "point worth" in draft.search),
    },
    "fallback price": {
      label: words.price,
      control: "amount",
      guess: (draft) => shareOfPrice(draft, 1, 3),
      brief: (_, money) => `if none works out you pay ${money}`,
    },
    fallback: {
      label: words.worth,
      placeholder: "",
      variant: (draft) =>
        usesStars(draft) ? { label: words.stars, control: "stars", brief: (text) => `that has ${text} stars` } : {},
      guess: (draft) =>
        usesStars(draft)
          ? written(draft, Math.max(1, Math.round(medianOf(draft, "value") || MIDDLING) - 1))
          : settingOf(draft, "fallback"),
    },
  };
}

const times = (draft: Draft, name: string, factor: number): Draft =>
  withSetting(draft, name, written(draft, factor * amountIn(draft, settingOf(draft, name))));

export const STAR_DOUBTS: Kind["doubts"] = [
  { settings: ["point worth"], others: (draft) => [0.4, 2.5].map((factor) => times(draft, "point worth", factor)) },
  { settings: ["fallback price", "fallback"], others: (draft) => [times(draft, "fallback price", 0.75)] },
];

/** The same search in money ranges, or back in stars. A middling option is worth the usual price. */
export function withStarsSwitched(draft: PageDraft): PageDraft {
  const toMoney = usesStars(draft);
  const base = medianOf(draft, paidColumns(draft)[0] ?? "") || 0;
  const ends = (text: string): number[] => text.split(" to ").map((end) => amountIn(draft, end));
  const [low, high] = ends(cellOf(draft, 0, "value"));
  const star = (toMoney ? amountIn(draft, settingOf(draft, "point worth")) : (high - low) / 2) || base / 10 || 1;
  const converted = (text: string, isRange: boolean): string => {
    const [from, to = from] = ends(text);
    if (Number.isNaN(from + to)) return text;
    if (!toMoney)
      return written(draft, Math.max(1, Math.min(5, Math.round(2 * (MIDDLING + ((from + to) / 2 - base) / star)) / 2)));
    const worth = base + star * (from - MIDDLING);
    return (isRange ? [worth - star, worth + star] : [worth]).map((end) => written(draft, end)).join(" to ");
  };
  const [value, result] = ["value", "result"].map((name) => columnOf(draft, name));
  const search = { ...draft.search, "point worth": base > 0 ? written(draft, star) : "", "give or take": "1" };
  return {
    ...draft,
    settings: { ...draft.settings, fallback: base > 0 ? converted(draft.settings.fallback ?? "", false) : "" },
    search: toMoney
      ? Object.fromEntries(Object.entries(search).filter(([name]) => name !== "point worth" && name !== "give or take"))
      : search,
    guessed: toMoney ? draft.guessed?.filter((name) => name !== "point worth") : draft.guessed,
    rows: draft.rows.map((cells) =>
      cells.map((text, column) => (column === value || column === result ? converted(text, column === value) : text)),
    ),
  };
}
