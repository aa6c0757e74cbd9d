import type { FieldName } from "../../fields/fields.js";
import { quote } from "../../search/printable.js";
import { curable, type Need, type Statement } from "../../search/remarks.js";
import { withoutHedge } from "../cells/number.js";
import { splitPeriods } from "../cells/periods.js";
import { withoutScale } from "../cells/score.js";
import { isUnknown } from "../cells/value.js";
import { lastsWith, splitWorkUnit, USUAL_WEEK } from "../cells/wages.js";
import { givesValue, likelyExtraColumn, missingColumns, type Role } from "../columns/columns.js";
import { isAmount, looksLikeScores, seeksWork } from "../columns/guess.js";
import { listHeaders } from "../columns/mapping.js";
import { likelyLayout, typicalAmount, type Layout } from "./likely-layout.js";
import { holdsSomething } from "./other-rows.js";
import type { Survey } from "./unused-columns.js";

/** The most cells that are named as lacking a range. */
const MOST_NAMED = 3;

type IsSet = (name: FieldName) => boolean;

/** The one mistake of a sheet that lacks a required column, with all that it still needs. Undefined if it lacks none. */
export function whatIsNeeded(survey: Survey & { isSet: IsSet }): Statement | undefined {
  const { table, headerIndex, columns, unused, isSet } = survey;
  const result = columns.get("result");
  const body = table.rows.slice(headerIndex + 1).filter((cells) => result && cells.some(holdsSomething));
  const areOffers = body.length > 0 && body.every((cells) => /\d/.test(cells[result!.column - 1] ?? ""));
  const missing = missingColumns(columns).filter(
    (role) => role === "name" || !(areOffers || (role === "cost" && isSet("inspection cost"))),
  );
  if (missing.length === 0) return undefined;

  const layout = likelyLayout(survey);
  const guessed = [...layout.values, ...unused.filter(({ guess }) => guess && !givesValue(guess))];
  const mapping = (test: (role: Role) => boolean): Record<string, string> =>
    Object.fromEntries(guessed.flatMap(({ header, guess }) => (guess && test(guess) ? [[header, guess]] : [])));
  const mapped = (role: Role, what: string): Need[] =>
    Object.keys(mapping((other) => other === role)).map((header) => ({
      what: `${what}, which ${quote(header)} seems to hold`,
      columns: { [header]: role },
    }));
  const costs = mapped("cost", "what inspecting each costs");
  const needs = [
    ...(columns.has("name")
      ? []
      : [mapped("name", "the names").at(0) ?? { what: 'a column "name" that names each option' }]),
    ...needsOfValues(survey, layout, mapping(givesValue)),
    ...costs,
    ...settingsNeeded(
      layout,
      costs.length === 0 && (!columns.has("cost") || layout.costAsPrice !== undefined),
      table.rows[headerIndex],
    ),
    ...mapped("withdrawn", "which options are out"),
    ...mapped("inspected", "which you have seen"),
    ...mapped("deadline", "the deadlines"),
    ...mapped("result", "the results so far"),
    ...unused.flatMap(({ header, guess }): Need[] => {
      const name = guess ? undefined : likelyExtraColumn(header);
      return name && !columns.has(name)
        ? [{ what: `"${name}", which ${quote(header)} seems to hold`, columns: { [header]: name } }]
        : [];
    }),
  ].flatMap((need) => withoutThoseSet(need, isSet));
  const fault = `there is no ${missing.map((role) => `"${role}"`).join(" or ")} column`;
  const all = Object.assign({}, ...needs.map((need) => need.columns)) as Record<string, string>;
  return {
    ...curable(
      "missing-column",
      fault,
      `the sheet still needs ${needs.map(describeNeed).join("; ")}${layout.values.length > 0 ? `. The headers found are ${listHeaders(table.rows[headerIndex])}` : ""}`,
      {
        column: missing[0],
      },
    ),
    needs,
    ...(Object.keys(all).length > 0 && { columns: all }),
  };
}

function needsOfValues(
  { table, headerIndex }: Survey,
  { values, paid, goal }: Layout,
  columns: Record<string, string>,
): Need[] {
  if (values.length === 0) {
    const headers = listHeaders(table.rows[headerIndex]);
    return [
      {
        what: `a column "value" with a guess at each option's worth, price or score, such as 900 to 1400. The headers found are ${headers}`,
      },
    ];
  }
  const names = values.map(({ header }) => quote(header)).join(" and ");
  const way = goal ? "lower" : "higher";
  const isMapped = Object.keys(columns).length > 0;
  const open = values.flatMap(({ cells }) =>
    cells.filter((text) => /[\dk] ?\+$/.test(text) || (isUnknown(text) && !looksLikeScores(values[0]))),
  );
  return [
    ...(isMapped || goal
      ? [
          {
            what: `what to compare: ${names}, of which ${way} is better`,
            ...(isMapped && { columns }),
            ...(goal && { settings: { goal } }),
          },
        ]
      : []),
    ...paid.map(({ header }) => ({
      what: `what you pay${goal ? " on top" : ""}: ${quote(header)}`,
      settings: { "you pay": header },
    })),
    ...(open.length > 0
      ? [
          {
            what: `a range, such as 1900 to 2400, in place of ${[...new Set(open)].slice(0, MOST_NAMED).map(quote).join(" and ")}`,
          },
        ]
      : []),
  ];
}

/** The figures that only the person knows, each with an example on the scale of the sheet's own amounts. */
function settingsNeeded(
  { values, areScores, paid, goal }: Layout,
  lacksCost: boolean,
  headers: readonly string[],
): Need[] {
  const money = paid.at(0) ?? (areScores ? undefined : values.at(0));
  const { per } = splitWorkUnit(paid.at(0)?.header ?? "");
  const typical = typicalAmount(goal ? values[0] : money);
  const price = typical && typical * (per ? USUAL_WEEK[per] : 1);
  const words = [...paid, ...values].flatMap(({ header, cells }) => [header, ...cells]).join(" ");
  const named = per ? "week" : splitPeriods(words).periods.find((period) => period !== "once");
  const period = named ?? (/\b(rent|miete|loyer)/i.test(words) ? "month" : undefined);
  const isOne = (text: string): boolean => isAmount(withoutHedge(withoutScale(splitPeriods(text).rest)));
  const isSure = values.length === 1 && values[0].cells.some(isOne);
  const top =
    (typicalAmount(values.at(0)) ?? 0) > 10
      ? 100
      : values.some(({ header, cells }) =>
            [header, ...cells].some((text) => /\b([6-9]|10)\b/.test(text.replace(/[.,]\d+/, ""))),
          )
        ? 10
        : 5;
  const example = (amount: number): string => String(Number(amount.toPrecision(1)));
  const need = (isNeeded: unknown, what: string, settings: Record<string, string>): Need[] =>
    isNeeded ? [{ what, settings }] : [];
  return [
    ...need(areScores && price, `how much more you would pay${period ? ` a ${period}` : ""} for one more point`, {
      "point worth": example(((price ?? 0) * 0.7) / top),
    }),
    ...need(isSure, "how far out one figure may prove once you have looked", {
      "give or take": areScores ? String(top / 5) : "10%",
    }),
    ...need(
      lacksCost,
      `what a closer look at one costs you${areScores && !price ? ", in points" : ", time included"}`,
      {
        "inspection cost": example(
          price ? Math.min(price * (period === "week" ? 0.1 : period === "month" ? 0.02 : 0.005), 500) : top / 50,
        ),
      },
    ),
    ...need(seeksWork(headers) && !goal, "whether you can apply before you know the pay", { "take unseen": "yes" }),
    ...need(period, `how long you would go on paying${per ? `, and for how many ${per}s` : ""}`, {
      "values per": period ?? "",
      lasts: per ? lastsWith(per) : "1 year",
    }),
    ...(seeksWork(headers) && !goal
      ? need(price, "what you earn if you take none", {
          fallback: String(Number(((price ?? 0) * 0.85).toPrecision(2))),
        })
      : need(goal ?? (areScores && price), "what you do if none works out: none, if you must take one", {
          fallback: "none",
        })),
  ];
}

function withoutThoseSet(need: Need, isSet: IsSet): Need[] {
  if (!need.settings) return [need];
  const left = Object.entries(need.settings).filter(([name]) => !isSet(name as FieldName));
  return left.length > 0 || need.columns ? [{ ...need, settings: Object.fromEntries(left) }] : [];
}

function describeNeed({ what, columns = {}, settings = {} }: Need): string {
  const cures = [
    ...Object.entries(columns).map(
      ([header, name]) => `rename ${quote(header)} to "${name === "withdrawn" ? "withdrawn (status)" : name}"`,
    ),
    ...Object.entries(settings).map(([name, text]) => `a row ${quote(`${name},${text}`)}`),
  ];
  return cures.length > 0 ? `${what} (${cures.join(", ")})` : what;
}
