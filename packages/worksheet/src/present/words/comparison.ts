import type { Comparison, ComparisonRow } from "../../advise/compare-methods.js";
import type { RiskComparison } from "../../advise/compare-risks.js";
import { verdictOf, type Verdict } from "../../advise/verdict.js";
import { printable } from "../../search/printable.js";
import { searchOf, type Worksheet } from "../../search/worksheet.js";
import type { Search } from "../../search/search.js";
import { figuresOf, type Figures } from "../figures/figures.js";
import { formatShare } from "../figures/numbers.js";
import { describeBaseline, describeOverview, NO_FIGURE } from "./overview.js";

/** A comparison of the methods in plain words. All of its text is {@link printable}. */
export interface ComparisonDescription {
  /** The worksheet's title. */
  title?: string;
  /** Where the search stands, how many options there are, the goal and the fallback. */
  overview: string;
  /** Each method's expected gain and its share of the best possible, rounded down. Estimates start with "about". Where one must be taken, they are its spend or value and how far that is from the best. */
  rows: { method: string; gain: string; share: string }[];
  /** What the rows' figures are: "gain", "saving", "spend" or "value". */
  measure?: string;
  /** Sentences on how to read the rows, and on what the deadlines cost. */
  summary: string[];
}

/** Puts the result of `compareMethods` or `compareRisks` into words. The wording is for people and may change. */
export function describeComparison(
  sheet: Search | Worksheet,
  comparison: Comparison | RiskComparison,
): ComparisonDescription {
  const search = searchOf(sheet);
  const { upperBound } = comparison;
  const figures = figuresOf(search);
  const { optimal, conclusion } = concludeFrom(search, figures, comparison);
  const rows = (comparison.rows as Row[]).filter(({ method }) => !figures.mustTake || alwaysTakes(comparison, method));
  if (rows.length === 0) return { ...describeOverview(search), rows: [], summary: [NO_FIGURE] };
  const baseline = describeBaseline(search);
  const limit = `No strategy can expect ${figures.noun === "spend" ? "less" : "more"} than ${figures.bound(upperBound)}.`;
  return {
    ...describeOverview(search),
    measure: figures.noun,
    rows: rows.map((row) => describeRow(figures, row, upperBound, optimal.includes(row))),
    summary: [
      `Each ${figures.isAbsolute ? `figure is the whole ${figures.noun}` : `${figures.noun} is`}${baseline}. ${limit}`,
      ...rows.flatMap(({ method, note }) => (note === undefined ? [] : [printable(`${method}: ${note}`)])),
      conclusion,
    ],
  };
}

/** Whether a method fills every place, so that its figure is free of a made-up fallback. A rule of thumb may not. */
function alwaysTakes(comparison: Comparison | RiskComparison, method: Row["method"]): boolean {
  if ("withoutDeadlines" in comparison) return comparison.upperBound > 0 && (method === "auto" || method === "exact");
  return !comparison.endsShort?.some((short) => short === method || short === "planner");
}

type Row = ComparisonRow | RiskComparison["rows"][number];

function concludeFrom(
  search: Search,
  figures: Figures,
  comparison: Comparison | RiskComparison,
): { optimal: Row[]; conclusion: string } {
  if (!("withoutDeadlines" in comparison)) {
    const optimal = comparison.rows.filter(({ certifiedShare }) => certifiedShare === 1);
    return { optimal, conclusion: describeRiskCost(figures, comparison) };
  }
  const { optimal, deadlineCost } = verdictOf(search.scenario, comparison);
  return { optimal, conclusion: describeDeadlineCost(figures, comparison, deadlineCost) };
}

function describeRiskCost(figures: Figures, { loss, endsShort = [] }: RiskComparison): string {
  if (!loss) return "No option can vanish or say no, and waiting is free, so there is no risk to ignore.";
  if (endsShort.length > 0) return "Ignoring the risks could leave you with nothing to take.";
  const margin = figures.roughMoney(2 * loss.standardError, Math.ceil, 2);
  return loss.mean > 2 * loss.standardError
    ? `Ignoring the risks would cost you about ${figures.roughMoney(loss.mean)} ± ${margin}${figures.span}.`
    : `Ignoring the risks showed no loss beyond the noise of the runs, which is ± ${margin}.`;
}

function describeRow(
  figures: Figures,
  row: Row,
  upperBound: number,
  isOptimal: boolean,
): ComparisonDescription["rows"][number] {
  const { method, expectedUtility, standardError, certifiedShare } = row;
  if (expectedUtility === null) return { method, gain: "too large", share: "-" };
  if (figures.isAbsolute) {
    // A share of the gain over a made-up fallback would be near 100% for any plan.
    const gap = figures.roughMoney(Math.max(0, upperBound - expectedUtility), Math.ceil, 2);
    const outcome = figures.outcome(Math.min(expectedUtility, upperBound));
    if (!standardError) return { method, gain: outcome, share: isOptimal ? "the best" : `at most ${gap} worse` };
    const noise = certifiedShare === null ? ` ± ${figures.roughMoney(2 * standardError, Math.ceil, 2)}` : "";
    return { method, gain: `about ${outcome}${noise}`, share: `about ${gap} worse` };
  }
  if (certifiedShare !== null) {
    if (standardError) {
      const share = `about ${formatShare(certifiedShare)} or more`;
      return { method, gain: `about ${figures.outcome(expectedUtility)}`, share };
    }
    const share = isOptimal ? "100%" : `at least ${formatShare(certifiedShare)}`;
    return { method, gain: figures.outcome(expectedUtility), share };
  }
  // A lucky sample can pass the proven bound, which the true mean cannot.
  const mean = Math.min(expectedUtility, upperBound);
  const margin = figures.roughMoney(2 * (standardError ?? 0), Math.ceil, 2);
  const share = upperBound > 0 ? Math.floor((100 * Math.max(0, mean)) / upperBound) : 100;
  return { method, gain: `about ${figures.outcome(mean)} ± ${margin}`, share: `about ${share}%` };
}

function describeDeadlineCost(
  figures: Figures,
  { withoutDeadlines }: Comparison,
  deadlineCost: Verdict["deadlineCost"],
): string {
  if (!deadlineCost) return "Deadlines and availability cost you nothing.";
  const { least, most, isExact } = deadlineCost;
  const ceiling = figures.roughMoney(most, Math.ceil);
  const range = least > 0 ? `between ${figures.roughMoney(least, Math.floor)} and ${ceiling}` : `at most ${ceiling}`;
  const cost = isExact ? figures.roughMoney(most) : range;
  const free = `the best expected ${figures.noun} would be ${figures.outcome(withoutDeadlines)}`;
  return `Deadlines and availability cost you ${cost}: without them ${free}.`;
}
