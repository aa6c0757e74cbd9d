import { locale } from "./locale.js";

/** The date on the user's own calendar. Every date here is in ISO form, such as 2027-03-02. */
export function systemDate(now = new Date()): string {
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toISOString().slice(0, 10);
}

export const isDate = (text: string): boolean => /^\d{4}-\d\d-\d\d$/.test(text) && !isNaN(Date.parse(text));

export const addDays = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);

export const formatDate = (date: string, parts: Intl.DateTimeFormatOptions): string =>
  new Date(date).toLocaleDateString(locale(), { ...parts, timeZone: "UTC" });

/** A date as `Tue 2 Mar`. */
export const dayName = (date: string): string =>
  formatDate(date, { weekday: "short", day: "numeric", month: "short" }).replace(",", "");
