import { obstaclesOf, type Obstacle } from "../../advise/obstacles.js";
import { printable } from "../../search/printable.js";
import type { Search } from "../../search/search.js";
import { figuresOf } from "../figures/figures.js";
import { count } from "../figures/numbers.js";
import { describePastBudget } from "./limits.js";

/** More options than this are counted, and not named. */
const NAMED = 3;

/** Why nothing is inspected, in a sentence for each cause. */
export function describeObstacles(search: Search): string {
  const sentences = obstaclesOf(search).map((obstacle) => describeObstacle(search, obstacle));
  return sentences.join(" ") || "Every option has been inspected.";
}

function describeObstacle(search: Search, { cause, boxes, paysBelow = 0 }: Obstacle): string {
  const { scenario, calendar } = search;
  const names = boxes.length > NAMED ? count(boxes.length, "option") : boxes.map(printable).join(", ");
  switch (cause) {
    case "calendar":
      return calendar
        ? `No day is left for inspecting ${names}${describeAvailable(search, boxes)}: check the deadlines, your workdays and any days off.`
        : `No round is left for inspecting ${names}: check when each is available, and its deadline.`;
    case "expiry":
      return `Time has run out for ${names}.`;
    case "gone":
      return `${names} ${boxes.length === 1 ? "is" : "are"} withdrawn or ruled out.`;
    case "fallback": {
      const way = scenario.goal === "min" ? "lower" : "higher";
      return `Taking none, at ${describeFallback(search)}, is as good as any likely result of ${names}, since ${way} is better: check the fallback.`;
    }
    case "late":
      return `The ${scenario.boxes.some(({ answer }) => answer?.days) ? "answer" : "result"} of ${names} would come after its deadline, or after you must decide.`;
    case "budget":
      return describePastBudget(names);
    case "costs": {
      const { money, roughMoney } = figuresOf(search);
      const named = new Set(boxes);
      const [cost, ...others] = new Set(scenario.boxes.filter(({ name }) => named.has(name)).map((box) => box.cost));
      const price = others.length === 0 ? `, at ${money(cost)},` : "";
      return `Inspecting ${names}${price} costs more than it is expected to gain. It would pay at a cost below ${roughMoney(paysBelow, Math.floor, 2)}.`;
    }
    case "odds":
      return `No plan found for ${names} is expected to repay its costs, as the search stands.`;
  }
}

function describeAvailable({ options = [] }: Search, boxes: string[]): string {
  const named = new Set(boxes);
  const [text, ...others] = new Set(options.filter(({ name }) => named.has(name)).map(({ available }) => available));
  return text && others.length === 0 ? ` (available: ${printable(text)})` : "";
}

/** What taking none gives or costs, with its price if it has one. Not for a made-up fallback. */
export function describeFallback(search: Search): string {
  const figures = figuresOf(search);
  const { period, periods = 1 } = search.units ?? {};
  const price = figures.pays() ? `${figures.money(figures.pays() / periods)}${period ? ` a ${period}` : ""}` : "";
  return figures.value(search.scenario.fallback ?? 0) + (price && ` for a price of ${price}`);
}
