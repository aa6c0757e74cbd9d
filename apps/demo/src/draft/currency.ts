import { draftColumn, type Draft } from "@pandora-search/worksheet";
import { locale } from "./locale.js";

/** Each currency that is offered, with the regions in which it is the first guess. */
const REGIONS: Record<string, string> = {
  $: "US CA AU NZ SG HK MX",
  "£": "GB",
  "€": "AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MT NL PT SI SK",
  "¥": "JP CN",
  "₹": "IN",
  CHF: "CH",
  kr: "SE NO DK IS",
  zł: "PL",
};
export const CURRENCIES = Object.keys(REGIONS);
const SIGN = /\p{Sc}|\b(?:CHF|kr|USD|EUR|GBP)\b|zł/u;
const SIGNS = new RegExp(SIGN, "gu");

export function localCurrency(): string {
  const region = /-([A-Z]{2})\b/.exec(locale())?.[1] ?? "none";
  return CURRENCIES.find((sign) => REGIONS[sign].includes(region)) ?? "";
}

/** The first currency that the headers, the settings or the first rows name, or "". */
export function currencyOf(draft: Draft): string {
  const texts = [...draft.header, ...Object.values({ ...draft.settings, ...draft.search })];
  return SIGN.exec(texts.join(" "))?.[0] ?? currencyInRows(draft);
}

export function currencyInRows(draft: Draft): string {
  const name = draftColumn(draft, "name");
  const cells = draft.rows.slice(0, 20).flatMap((row) => row.filter((_, column) => column !== name));
  return SIGN.exec(cells.join(" "))?.[0] ?? "";
}

/** Replaces the old currency wherever it stands. It also goes in the cost's header, so that an exported worksheet has it. */
export function withCurrency<D extends Draft>(draft: D, sign: string): D {
  const old = currencyOf(draft);
  const swap = (text: string): string => text.replace(SIGNS, (found) => (found === old ? sign : found));
  const swapAll = (texts: object): Record<string, string> =>
    Object.fromEntries(Object.entries(texts).map(([name, text]: [string, string]) => [name, swap(text)]));
  const [name, cost] = [draftColumn(draft, "name"), draftColumn(draft, "cost")];
  return {
    ...draft,
    settings: swapAll(draft.settings),
    ...(draft.search && { search: swapAll(draft.search) }),
    header: draft.header.map((text, column) =>
      column === cost && sign && !SIGN.test(text) && !text.includes("(")
        ? `${text} (${sign})`
        : swap(text).replace(/ ?\(\)$/, ""),
    ),
    rows: draft.rows.map((cells) => cells.map((text, column) => (column === name ? text : swap(text)))),
  };
}
