import { distribution } from "@pandora-search/distributions";
import type { Goal } from "@pandora-search/solver";
import { quote } from "../../search/printable.js";
import { curable, type Remark, type Statement } from "../../search/remarks.js";
import type { Units } from "../../search/search.js";
import type { Entry } from "../rows/entry.js";
import { extraSetting } from "../rows/extra-setting.js";
import { givesValue, type Column } from "../rows/header.js";
import type { Sheet } from "../rows/notation.js";
import { sampleColumn } from "../rows/unused-columns.js";

/** A sheet after its arithmetic, with the words that hint at what its numbers are. */
interface Reading {
  readonly entries: readonly Entry[];
  readonly goal?: Goal;
  readonly fallback?: number;
  readonly units?: Units;
  readonly title?: string;
  /** The headers of the columns of values, and their first cells. */
  readonly values: { readonly headers: string; readonly cells: string };
  /** The header of the costs and their first cells. */
  readonly costs: string;
}

/** The most options that are named, or sampled to judge the sheet by. */
const MOST = 20;
const PRICES = /\b(prices?|quot(es?|ed|ations?)|bids?|tenders?|cheapest|premiums?)\b/i;
const SCORES = /\b(scores?|ratings?|points|stars|out of (5|10|100))\b/i;
const MONEY = /\p{Sc}|\b(usd|eur|gbp|chf)\b/iu;
const POINT_WORTH = 'if the values are scores, add a row such as "point worth,200", with what one more point is worth';

/** Warnings, each with its cure, that the sheet may not say what its writer meant. */
export function misunderstandings(sheet: Sheet, amounts: Omit<Reading, "values" | "costs">): Remark[] {
  const reading = { ...amounts, ...wordsOfAmounts(sheet) };
  const { entries } = reading;
  const stride = Math.ceil(entries.length / MOST);
  const sample = entries.filter((_, index) => index % stride === 0);
  const doubt = unlikeUnits(reading, sample) ?? unbeatenFallback(reading) ?? pricesWithoutGoal(reading);
  const remarks: Remark[] = doubt ? [doubt] : [];
  for (const entry of entries) {
    if (remarks.length > MOST) break;
    const message = farResult(entry);
    if (message) remarks.push({ row: entry.facts.row, code: "far-result", message });
  }
  return remarks.map((remark) => ({ ...remark, prominent: true }));
}

function wordsOfAmounts(sheet: Sheet): Pick<Reading, "values" | "costs"> {
  const { table, headerIndex, columns } = sheet;
  const cellsOf = ({ column }: Column): string => sampleColumn(table, headerIndex, column).join(" ");
  const values = [...columns].filter(([role]) => givesValue(role)).map(([, place]) => place);
  const cost = columns.get("cost");
  return {
    values: { headers: values.map(({ header }) => header).join(" "), cells: values.map(cellsOf).join(" ") },
    costs: `${extraSetting(sheet, "inspection cost")?.text ?? ""} ${cost ? `${cost.header} ${cellsOf(cost)}` : ""}`,
  };
}

/** Scores, or amounts of another scale or period, that are weighed against money. */
function unlikeUnits({ units = {}, goal, title = "", values, costs }: Reading, sample: Entry[]): Statement | undefined {
  const { pointWorth, periods = 1 } = units;
  const mostly = (test: (size: number, entry: Entry) => boolean): boolean =>
    sample.filter((entry) => test(sizeOfValue(entry), entry)).length > sample.length / 2;
  const inAll = (size: number): number => size * (pointWorth ?? 1) * periods;
  const areMoney = MONEY.test(values.headers + values.cells);
  const unlike = (fault: string, words: string): Statement =>
    curable(
      "unlike-units",
      fault,
      words,
      pointWorth === undefined && areMoney ? undefined : { setting: "point worth" },
    );
  if (pointWorth !== undefined && areMoney)
    return unlike(
      'the values are written as money, yet "point worth" multiplies them as scores',
      "remove it, or write scores",
    );
  const or = pointWorth === undefined && !areMoney ? `. Or, ${POINT_WORTH}` : "";
  if (mostly((size, { box, facts }) => box.cost > inAll(size) + Math.abs(facts.pays ?? 0)))
    return unlike("most costs are larger than the values themselves", `check that both are in the same unit${or}`);
  // Where lower is better, a small uncertain extra on top of a known price is ordinary.
  if (goal !== "min" && mostly((size, { facts }) => (facts.pays ?? 0) > 5 * inAll(size))) {
    const words = `give as each value all that the option is worth, in the same unit and period${or}`;
    return unlike("what you pay is many times the values", words);
  }
  if (or === "") return undefined;
  const areScores = mostly((size) => size <= (SCORES.test(`${title} ${values.headers}`) ? 110 : 0));
  const meetMoney = MONEY.test(costs) || sample.some(({ facts }) => facts.pays ?? facts.typed?.cost);
  return areScores && meetMoney ? unlike("a point counts as 1 against amounts of money", POINT_WORTH) : undefined;
}

/** The largest that a value as typed is likely to be, without its sign. */
function sizeOfValue({ box, facts }: Entry): number {
  const value = distribution(facts.typed?.value ?? box.value);
  return Math.max(...[value.mean, value.quantile(0.01), value.quantile(0.99)].map(Math.abs));
}

/** A fallback that no option can be expected to beat, even at its best. */
function unbeatenFallback({ entries, goal, fallback, units }: Reading): Statement | undefined {
  if (fallback === undefined || units?.mustTake) return undefined;
  const loses = ({ box, facts: { result } }: Entry): boolean => {
    const value = distribution(box.value);
    return goal === "min"
      ? Math.min(value.quantile(0.01), result ?? Infinity) >= fallback
      : Math.max(value.quantile(0.99), result ?? -Infinity) <= fallback;
  };
  if (!entries.every(loses)) return undefined;
  if (goal === "min") {
    const fault = "every option costs more than the fallback, which is what you pay if you take none";
    const words = 'raise it to that, or write "fallback,none" if you must take one';
    return curable("unbeaten-fallback", fault, words, { setting: "fallback" });
  }
  if (entries[0].facts.pays !== undefined && units?.fallbackPays === undefined && fallback > 0) {
    const fault = "the fallback beats every option, since it counts as free";
    const words = 'add a row "fallback price" with what you would pay for it';
    return curable("unbeaten-fallback", fault, words, { setting: "fallback price" });
  }
  if (goal !== undefined || fallback <= 0 || entries[0].facts.pays !== undefined || units?.pointWorth) return undefined;
  const fault = "every value is below the fallback, and higher counts as better";
  return curable("unbeaten-fallback", fault, 'if they are prices, add a row "goal,min"', { setting: "goal" });
}

function pricesWithoutGoal({ entries, goal, units, title = "", values }: Reading): Statement | undefined {
  if (goal !== undefined || units?.pointWorth || entries[0].facts.pays !== undefined) return undefined;
  const words = `${title} ${values.headers}`;
  if (!PRICES.test(words) || SCORES.test(words)) return undefined;
  const fault = "the values look like prices, but with no goal the highest is sought";
  const cure = 'add a row "goal,min" if lower is better, or "goal,max" if not';
  return curable("missing-setting", fault, cure, { setting: "goal" });
}

/** A result that is over ten times too small or too large for all that was thought likely. */
function farResult({ box, facts }: Entry): string | undefined {
  const result = facts.typed ? facts.typed.result : facts.result;
  if (result === undefined || result === 0) return undefined;
  const value = distribution(facts.typed?.value ?? box.value);
  const [low, high] = [value.quantile(1e-4), value.quantile(1 - 1e-4)];
  const isOff = (amount: number, times: number): boolean =>
    (low > 0 && amount < low / times) || (high > 0 && amount > high * times);
  if (!isOff(result, 10)) return undefined;
  const meant = [result * 1000, result / 1000].find((amount) => amount > 0 && !isOff(amount, 2));
  const guess = meant === undefined ? "" : `. If you meant ${Number(meant.toPrecision(12))}, write that`;
  return `the result of ${quote(facts.name)} is far from its estimate: check that both are in the same unit${guess}`;
}
