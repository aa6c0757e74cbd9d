export const locale = (): string => globalThis.navigator?.language ?? "en-GB";

/** The settings that make a new search read numbers and dates as the browser's locale writes them. */
export function localMarks(): { decimal: string; "date order": string } {
  const order = new Intl.DateTimeFormat(locale()).formatToParts(0).map(({ type }) => type);
  return {
    decimal: (0.5).toLocaleString(locale()).includes(",") ? "comma" : "point",
    "date order": order.indexOf("month") < order.indexOf("day") ? "mdy" : "dmy",
  };
}
