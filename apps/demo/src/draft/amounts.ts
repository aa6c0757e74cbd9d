// Just enough of amounts to make guesses from. The reader, in the worker, has the last word.
import type { Draft } from "@pandora-search/worksheet";
import { cellOf, paidColumns } from "./cells.js";

const hasComma = ({ settings }: Draft): boolean => /^(,|comma)$/i.test(settings.decimal ?? "");

/** The first amount in a text, by the draft's own decimal mark; NaN if there is none. */
export function amountIn(draft: Draft, text: string): number {
  const [, digits = "", suffix] = /(\d[\d.,' \u00a0\u202f]*)(k\b)?/i.exec(text) ?? [];
  const plain = digits.replace(hasComma(draft) ? /[^\d,]/g : /[^\d.]/g, "").replace(",", ".");
  return parseFloat(plain) * (suffix ? 1000 : 1);
}

/** A number as the draft writes it. */
export const written = (draft: Draft, amount: number): string =>
  String(Number(amount.toPrecision(12))).replace(".", markOf(draft));

/** A number with its thousands marked, as the draft writes it. */
export const grouped = (draft: Draft, amount: number): string => amount.toLocaleString(hasComma(draft) ? "de" : "en");

/** The middle amount of a column; NaN if it has none. */
export function medianOf(draft: Draft, column: string): number {
  const amounts = draft.rows.slice(0, 200).map((_, row) => amountIn(draft, cellOf(draft, row, column)));
  const sorted = amounts.filter(Number.isFinite).sort((a, b) => a - b);
  return sorted[sorted.length >> 1] ?? NaN;
}

/** A guess that is a share of the usual price, to so many digits; "" while no price is known. */
export function shareOfPrice(draft: Draft, share: number, digits: number): string {
  const amount = share * medianOf(draft, paidColumns(draft)[0] ?? "");
  return amount > 0 ? written(draft, Math.max(1, Number(amount.toPrecision(digits)))) : "";
}

export const markOf = (draft: Draft): "." | "," => (hasComma(draft) ? "," : ".");
