import { distribution } from "@pandora-search/distributions";
import type { ScenarioBox } from "@pandora-search/planner";
import type { WorksheetForecast } from "../../advise/forecast.js";
import { countInspected } from "../../search/counts.js";
import { leastThatMatters, topScoreOf } from "../../search/scale.js";
import type { Search } from "../../search/search.js";
import { figuresOf, type Figures } from "../figures/figures.js";
import { NO_FIGURE } from "./overview.js";

/** An option's tail dominates if its best hundredth of results brings this share of all that it can gain, and is not small beside the search's own gain. */
const DOMINATES = 0.3;

/**
 * A sentence on where a search should end, given the estimate of its utility. `held` is the gain of the offer in hand that it
 * is set against. A `forecast` gives the likely price.
 */
export function describeGain(search: Search, utility: number, held?: number, forecast?: WorksheetForecast): string {
  const figures = figuresOf(search);
  const { money, level, span, isAbsolute } = figures;
  const { goal, fallback = 0 } = search.scenario;
  if (figures.mustTake && utility <= 0) return NO_FIGURE;
  if (utility === 0 && held === undefined) return "You should end with what you have now.";
  const isNet = goal !== "min" && search.options?.some(({ pays }) => pays);
  const costs = `${countInspected(search) > 0 ? "further " : ""}costs`;
  const lead =
    held !== undefined && utility - held > leastThatMatters(search.scenario)
      ? figures.about(utility - held, true).replace("about", "some")
      : undefined;
  const beside = (way: string): string => (lead ? `, ${lead} ${way} the offer that you hold` : "");
  const total = money(level(figures.total(utility)));
  if (goal === "min")
    return `You should spend about ${total}${span}, ${costs} included${beside("less than")}.${describeTail(search, utility)}`;
  if (isNet && isAbsolute && forecast) return describeLikelyPick(search, figures, forecast);
  if (isNet && !isAbsolute) {
    const gain = money(level(utility));
    return `You should end about ${gain} better off${span} than if you took none, after ${costs}.${describeTail(search, utility)}`;
  }
  if (fallback === 0 && held === undefined)
    return `You should gain about ${total}${span}, after ${costs}.${describeTail(search, utility)}`;
  const over = lead || isAbsolute || held !== undefined ? "" : `, some ${money(level(utility))} above taking none`;
  return `You should end at about ${total}${span} after ${costs}${beside("above")}${over}.${describeTail(search, utility)}`;
}

/** A worth less a price means nothing with no fallback beside it, so the two are given apart. */
function describeLikelyPick(search: Search, figures: Figures, { boxes, value, endsShort }: WorksheetForecast): string {
  const count = boxes.reduce((sum, { taken }) => sum + taken, 0);
  if (!value || endsShort > 0.5) return NO_FIGURE;
  const mean = (of: (box: string) => number): number =>
    boxes.reduce((sum, { box, taken }) => sum + (taken > 0 ? (taken * of(box)) / count : 0), 0);
  const periods = search.units?.periods ?? 1;
  const worth = Math.min(
    topScoreOf(search),
    Number(
      mean((box) => figures.typed(value.mean, box)).toPrecision(figures.isScore && value.standardError > 0 ? 2 : 3),
    ),
  );
  const price = periods * Number((mean((box) => figures.pays(box)) / periods).toPrecision(3));
  return `What you take should ${figures.isScore ? "score" : "be worth"} about ${figures.bare(worth)}${figures.isScore ? "" : figures.unit}, for about ${figures.price(price)}.`;
}

function describeTail({ scenario: { boxes, goal, fallback = 0 } }: Search, utility: number): string {
  const isDominated = ({ value }: ScenarioBox): boolean => {
    const law = distribution(value);
    const [top, from] = [law.quantile(0.99), Math.max(fallback, law.quantile(0))];
    return top > from && law.excess(top) > DOMINATES * Math.max(law.excess(from), utility / 4);
  };
  return goal !== "min" && boxes.slice(0, 100).some(isDominated)
    ? " Rare, very high results make up much of that: most searches end lower."
    : "";
}

/** A sentence on how much better than a plan any other could do, rounded up. */
export function describeGap(
  search: Search,
  plan: { expectedUtility: number; upperBound: number; optimal: boolean; standardError?: number },
): string {
  if (plan.optimal) return "On your estimates, no plan does better.";
  const gap = plan.upperBound - plan.expectedUtility;
  if (gap <= leastThatMatters(search.scenario)) return "On your estimates, no plan does noticeably better.";
  return `On your estimates, no plan does more than ${plan.standardError ? "about " : ""}${figuresOf(search).roughMoney(gap, Math.ceil, 2)} better${figuresOf(search).span}.`;
}
