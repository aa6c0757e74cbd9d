import { distribution } from "@pandora-search/distributions";
import { quote } from "../../search/printable.js";
import { curable, type Remark, type Statement } from "../../search/remarks.js";
import type { Entry } from "../rows/entry.js";
import { MAX_OPTIONS } from "./repeats.js";

/** From this many times beyond all that was thought likely, a result is taken for a slip. */
const FAR = 3;

/** A result that is so many times too small or too large for all that was thought likely. */
export function farResult({ box, facts }: Entry, factor = FAR): string | undefined {
  const result = facts.typed ? facts.typed.result : facts.result;
  if (result === undefined || result === 0) return undefined;
  const value = distribution(facts.typed?.value ?? box.value);
  const [low, high] = [value.quantile(1e-4), value.quantile(1 - 1e-4)];
  const isOff = (amount: number, times: number): boolean =>
    (low > 0 && amount < low / times) || (high > 0 && amount > high * times);
  if (!isOff(result, factor)) return undefined;
  const meant = [10, 0.1, 1000, 0.001, 100, 0.01]
    .map((slip) => result * slip)
    .find((amount) => amount > 0 && !isOff(amount, 1));
  const guess = meant === undefined ? "" : `. If you meant ${Number(meant.toPrecision(12))}, write that`;
  return `the result of ${quote(facts.name)} is far from its estimate: check its digits, and that both are in the same unit${guess}`;
}

/** A result is questioned, though it still teaches, from this many times beyond all that was thought likely. */
const DOUBTFUL = 1.6;

/** Warnings on the results that may be slips: those that are far off, and one that is well off where no other bears it out. */
export function doubtfulResults(entries: readonly Entry[], most: number): Remark[] {
  const outside = entries.filter((entry) => farResult(entry, 1));
  return outside
    .flatMap((entry) => {
      const message = farResult(entry, outside.length === 1 ? DOUBTFUL : FAR);
      return message ? { row: entry.facts.row, code: "far-result", message } : [];
    })
    .slice(0, most);
}

/** Results are outside their ranges if two pass the same end of the middle 90%, or one lies beyond all but this chance. */
const STARTLING = 0.005;

/** For a sheet that does not learn: a warning that results have fallen so far outside their ranges that the other guesses are suspect. */
export function outsideRanges(entries: readonly Entry[]): Statement | undefined {
  const isGuess = ({ box }: Entry): boolean =>
    "type" in box.value && box.value.type !== "constant" && box.value.type !== "discrete";
  if (
    entries.length > MAX_OPTIONS ||
    !entries.some((entry) => isGuess(entry) && entry.facts.result === undefined && !entry.facts.withdrawn)
  )
    return undefined;
  const seen = entries.filter((entry) => isGuess(entry) && entry.facts.result !== undefined && !farResult(entry));
  const tails = {
    above: seen.map(({ box, facts }) => distribution(box.value).atLeast(facts.result!)),
    below: seen.map(({ box, facts }) => distribution(box.value).cdf(facts.result!)),
  };
  const [way] =
    Object.entries(tails).find(([, chances]) => {
      const outside = chances.filter((chance) => chance < 0.05);
      return 2 * outside.length > chances.length && (outside.length > 1 || outside[0] < STARTLING);
    }) ?? [];
  const fault = `the results so far are well ${way} your guesses, yet the plan still trusts your guesses at the others`;
  const words = 'to let the results correct them, add a row "learn from results,yes"';
  return way === undefined
    ? undefined
    : curable("outside-range", fault, words, { setting: "learn from results", values: ["yes"] });
}
