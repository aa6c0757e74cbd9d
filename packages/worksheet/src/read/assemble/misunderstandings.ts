import { distribution } from "@pandora-search/distributions";
import type { Goal } from "@pandora-search/solver";
import type { Day } from "../../search/days.js";
import { quote } from "../../search/printable.js";
import { curable, type Remark, type Statement } from "../../search/remarks.js";
import type { Units } from "../../search/search.js";
import { SCORE_WORDS, scoreOf } from "../cells/score.js";
import { givesValue, type Column } from "../columns/columns.js";
import type { Entry } from "../rows/entry.js";
import { extraSetting } from "../rows/extra-setting.js";
import type { Sheet } from "../rows/notation.js";
import { sampleColumn } from "../rows/unused-columns.js";
import { doubtfulResults, outsideRanges } from "./far-results.js";

/** A sheet after its arithmetic, with the words that hint at what its numbers are. */
interface Reading {
  readonly entries: readonly Entry[];
  readonly goal?: Goal;
  readonly fallback?: number;
  readonly units?: Units;
  readonly title?: string;
  readonly today?: Day;
  /** The headers of the columns of values, and their first cells. */
  readonly values: { readonly headers: string; readonly cells: string };
  /** The header of the costs and their first cells. */
  readonly costs: string;
}

/** The most options that are named, or sampled to judge the sheet by. */
const MOST = 20;
const ODD_PRICE = 6;
const FAR_DAYS = 10;
const PRICES = /\b(prices?|quot(es?|ed|ations?)|bids?|tenders?|cheapest|premiums?)\b/i;
const MONEY = /\p{Sc}|\b(usd|eur|gbp|chf)\b/iu;
const POINT_WORTH = 'if the values are scores, add a row such as "point worth,200", with what one more point is worth';

/** Warnings, each with its cure, that the sheet may not say what its writer meant. */
export function misunderstandings(sheet: Sheet, amounts: Omit<Reading, "values" | "costs">): Remark[] {
  const reading = { ...amounts, ...wordsOfAmounts(sheet) };
  const { entries } = reading;
  const stride = Math.ceil(entries.length / MOST);
  const sample = entries.filter((_, index) => index % stride === 0);
  const doubt =
    costIsPrice(sheet, sample) ??
    unlikeUnits(reading, sample) ??
    pricesWithoutGoal(reading) ??
    lacksFallback(reading) ??
    unbeatenFallback(reading);
  const remarks: Remark[] = [
    doubt,
    mixedScales(sheet),
    moveInDates(sheet, reading),
    nothingToLearn(reading) ?? needlessLook(reading),
  ].filter((remark) => remark !== undefined);
  const surprise = extraSetting(sheet, "learn from results") ? undefined : outsideRanges(entries);
  remarks.push(...(surprise ? [surprise] : []), ...oddPrices(entries), ...doubtfulResults(entries, MOST));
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
  const areScores = mostly((size) => size <= (SCORE_WORDS.test(`${title} ${values.headers}`) ? 110 : 0));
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
  return curable("unbeaten-fallback", fault, 'if they are prices, add a row "goal,min"', {
    setting: "goal",
    values: ["min"],
  });
}

function pricesWithoutGoal({ entries, goal, units, title = "", values }: Reading): Statement | undefined {
  if (goal !== undefined || units?.pointWorth) return undefined;
  // Beside a column of prices, a title that speaks of them says nothing of the values.
  const words = `${entries[0].facts.pays === undefined ? title : ""} ${values.headers}`;
  if (!(PRICES.test(words) || /\b(rents?|costs?|fees?)\b/i.test(values.headers)) || SCORE_WORDS.test(words))
    return undefined;
  const fault = "the values look like prices, but with no goal the highest is sought";
  const cure = 'add a row "goal,min" if lower is better, or "goal,max" if not';
  return curable("missing-setting", fault, cure, { setting: "goal", values: ["min"] });
}

/** A plain "Cost" that is about as large as the values, and so is likely to be what the option itself costs. */
function costIsPrice({ columns }: Sheet, sample: Entry[]): Statement | undefined {
  const header = columns.get("cost")?.header ?? "";
  const isLarge = ({ box, facts }: Entry): boolean => {
    const mean = Math.abs(distribution(box.value).mean);
    return facts.pays === undefined && box.cost >= 100 && box.cost > 0.6 * mean && box.cost < 2 * mean;
  };
  if (!/^costs?\b/i.test(header) || sample.length < 2 || sample.filter(isLarge).length <= sample.length / 2)
    return undefined;
  const fault = `${quote(header)} is read as the cost of inspecting, but looks like the price`;
  const words = `if so, add the rows ${quote(`you pay,${header}`)} and "inspection cost", with what a look costs`;
  return curable("unlike-units", fault, words, { setting: "you pay", values: [header] });
}

function mixedScales({ table, headerIndex, columns }: Sheet): Statement | undefined {
  const cells = [...columns].flatMap(([role, { column }]) =>
    givesValue(role) || role === "result" ? sampleColumn(table, headerIndex, column, Infinity) : [],
  );
  const tops = [...new Set(cells.flatMap((text) => scoreOf(text)?.top ?? []))];
  if (tops.length < 2) return undefined;
  return {
    code: "unlike-units",
    message: `there are scores out of ${tops.join(" and out of ")}, and none is converted: use one scale`,
  };
}

/** Days that are all well ahead are more often those from which an option can be had than those on which it can be seen. */
function moveInDates({ columns, headerIndex }: Sheet, { entries, today = Infinity }: Reading): Remark | undefined {
  const place = columns.get("available");
  const isFar = ({ available: days = [] }: Entry): boolean =>
    days.length === 1 && "day" in days[0] && !days[0].time && days[0].day > today + FAR_DAYS;
  if (!place || !/^availab/i.test(place.header) || entries.filter(isFar).length <= entries.length / 2) return undefined;
  const fault = `${quote(place.header)} is read as the only day on which each can be inspected`;
  const statement = curable("read-as", fault, 'if it is when you could move in or start, rename it "from"', {
    column: "unused",
  });
  return { row: headerIndex + 1, column: place.column, ...statement, columns: { [place.header]: "unused" } };
}

function nothingToLearn({ entries }: Reading): Statement | undefined {
  const isSure = ({ box, facts, risks }: Entry): boolean =>
    "type" in box.value &&
    box.value.type === "constant" &&
    facts.result === undefined &&
    !risks?.terms.screen &&
    !risks?.terms.acceptChance;
  if (entries.length < 2 || !entries.every(isSure)) return undefined;
  const fault = "every value is one figure, which is taken as certain, so looking can show nothing new";
  return curable("missing-setting", fault, 'if they are guesses, add a row such as "give or take,10%"', {
    setting: "give or take",
  });
}

/** An option that is to be applied for, whose value is certain, yet which must be inspected first. */
function needlessLook({ entries }: Reading): Statement | undefined {
  const isBarred = ({ box, facts, risks }: Entry): boolean =>
    Boolean(risks?.terms.answer?.days) &&
    !risks?.terms.unseen &&
    !risks?.hasApplied &&
    facts.result === undefined &&
    !facts.withdrawn &&
    "type" in box.value &&
    box.value.type === "constant";
  if (!entries.some(isBarred)) return undefined;
  const fault = "each option must be inspected before you apply, though its value is certain";
  return curable("missing-setting", fault, 'if you can apply at once, add a row "take unseen,yes"', {
    setting: "take unseen",
    values: ["yes"],
  });
}

/** With no fallback, taking none counts as free and worth 0, which no rented or bought thing may beat. */
function lacksFallback({ entries, fallback, units }: Reading): Statement | undefined {
  const cannotPay = ({ box, facts }: Entry): boolean =>
    facts.pays !== undefined && facts.result === undefined && distribution(box.value).excess(0) <= box.cost;
  if (fallback !== undefined || !units?.pointWorth || !entries.every(cannotPay)) return undefined;
  const fault =
    "nothing says what you would do otherwise, so that counts as 0 points for no money, and beats every option";
  const words =
    'add the rows "fallback" and "fallback price", with the score and the price of that, or "fallback,none" if you must take one';
  return curable("needs-fallback", fault, words, { setting: "fallback", values: ["none"] });
}

/** Each price that is several times above or below the usual one, as a slip of a digit makes it. */
function oddPrices(entries: readonly Entry[]): Remark[] {
  const priced = entries
    .slice(0, 1000)
    .filter(({ facts }) => facts.pays! > 0 && !facts.withdrawn)
    .map(({ facts }) => facts);
  const usual = priced.map(({ pays }) => pays!).sort((a, b) => a - b)[priced.length >> 1];
  const odd = priced.length < 3 ? [] : priced.filter(({ pays }) => Math.max(pays! / usual, usual / pays!) > ODD_PRICE);
  return odd.slice(0, MOST).map(({ name, row }) => ({
    row,
    code: "far-result",
    message: `what you pay for ${quote(name)} is far from what you pay for the others: check its digits and its period`,
  }));
}
