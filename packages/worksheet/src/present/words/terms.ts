import type { ScenarioBox } from "@pandora-search/planner";
import { printable } from "../../search/printable.js";
import type { OptionFacts, Search } from "../../search/search.js";
import { formatDate } from "../figures/dates.js";
import type { Figures } from "../figures/figures.js";
import { count, formatNumber, formatRounded } from "../figures/numbers.js";

/** What a box says beyond the paper's model, as a list of phrases; empty if it says nothing. */
export function describeTerms(search: Search, box: ScenarioBox, figures: Figures, day: string): string {
  const { appears = 1, halfLife, acceptChance = 1, delay = 0, holdsFor, screen, unseen, answer } = box;
  const percent = (chance: number): string => `${formatRounded(100 * chance, Math.round, 6)}%`;
  const date = appears > 1 && search.calendar?.dateOf(appears);
  return [
    appears > 1 && `appears ${date ? `on ${formatDate(date, search.calendar)}` : `in round ${formatNumber(appears)}`}`,
    halfLife !== undefined && `usually gone in ${count(Number(halfLife.toPrecision(6)), day)}`,
    screen && `a screen costs ${figures.money(screen.cost)} and ${percent(screen.passChance)} pass`,
    delay > 0 && `result takes ${count(delay, day)}`,
    holdsFor !== undefined && (holdsFor > 0 ? `offer lasts ${count(holdsFor, day)}` : `decide on the result's ${day}`),
    acceptChance < 1 && `${percent(acceptChance)} chance of a yes`,
    answer?.days && `answer takes ${count(answer.days, day)}`,
    answer?.cost && `applying costs ${figures.money(answer.cost)}`,
    answer?.days &&
      (answer.binding
        ? "a yes is binding"
        : answer.holdsFor
          ? `a yes lasts ${count(answer.holdsFor, day)}`
          : `decide on the ${day} of a yes`),
    unseen && "may be taken unseen",
    ...(box.changes ?? []).map(({ round, by }) => {
      const from = search.calendar
        ? formatDate(search.calendar.dateOf(round), search.calendar)
        : `round ${formatNumber(round)}`;
      return `${figures.money(Math.abs(by))} ${by > 0 ? "higher" : "lower"} from ${from}`;
    }),
  ]
    .filter(Boolean)
    .join("; ");
}

/** The sum that turns a typed amount of an option, or of the fallback, into the planned one; empty if there is none. */
export function describeSum(
  { scenario, units = {} }: Search,
  figures: Figures,
  amount: number,
  facts?: Pick<OptionFacts, "name" | "typed" | "extra">,
): string {
  const { pointWorth, period, periods = 1 } = units;
  const pays = figures.pays(facts?.name);
  const parts = facts?.typed?.paid.map((part) => describePaid(figures, part)) ?? [figures.money(pays)];
  const steps = [
    pointWorth && `× ${figures.money(pointWorth)}`,
    period && periods !== 1 && `× ${count(Number(periods.toPrecision(6)), period)}`,
    ...(pays ? parts.map((part) => `${scenario.goal === "min" ? "+" : "−"} ${part}`) : []),
    facts?.extra && `${scenario.goal === "min" ? "−" : "+"} ${figures.money(facts.extra)} (worth extra)`,
  ].filter(Boolean);
  if (steps.length === 0) return "";
  const typed = figures.bare(Number(figures.typed(amount, facts?.name).toFixed(pointWorth ? 4 : 2)));
  return `${typed}${figures.unit} ${steps.join(" ")} = ${figures.money(amount)}`;
}

function describePaid({ money }: Figures, paid: NonNullable<OptionFacts["typed"]>["paid"][number]): string {
  const { header, amount, period, total } = paid;
  return `${money(total)} (${printable(header)}${period ? `, ${money(amount)} a ${period}` : ""})`;
}
