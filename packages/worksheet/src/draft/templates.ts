import { dayOf, isoOf } from "../search/days.js";

/** A kind of search for which there is a template. */
export type SearchKind = "flat" | "hire" | "quotes" | "car";

/** Each template's rows, given the date so many days from today. A setting's third cell is its help. */
const TEMPLATES: Record<SearchKind, (inDays: (days: number) => string) => string[][]> = {
  flat: (inDays) => [
    ["Finding a flat (the rows are invented: put in your own)"],
    ["decide by", inDays(14), "The last day of your search"],
    ["per day", "2", "How many viewings fit in a day"],
    ["workdays", "all", "The days on which you can view, such as Mon-Sat"],
    ["you pay", "rent", "The column that is taken off what a flat is worth to you"],
    ["values per", "month", "Rent and worth are for this long. A viewing is paid for once"],
    ["lasts", "1 year", "How long you would stay"],
    ["hourly rate", "20", "What an hour of your time is worth"],
    ["usually gone in", "10 days", "Half of such flats are let in this time"],
    ["accept chance", "70%", "The chance that you get a flat if you apply"],
    ["fallback", "1500", "What the place you would live in otherwise is worth to you"],
    ["fallback price", "1500", "The rent of that place"],
    [],
    ["name", "rent", "worth", "cost", "available", "deadline", "result", "inspected", "gone", "I took it"],
    ["Canal Street", "1450", "1350 to 1750", "2h"],
    ["Elm Road", "1300", "1200 to 1550", "10 + 2h", "Tue, Thu, Sat"],
    ["Mill Yard", "1600", "1400 to 2000", "3h", "weekends", inDays(10)],
  ],
  hire: (inDays) => [
    ["Hiring (the rows are invented: put in your own)"],
    ["decide by", inDays(21), "The last day of your search"],
    ["picks", "1", "How many people you want"],
    ["per day", "1", "How many interviews fit in a day"],
    ["workdays", "Mon-Fri", "The days on which you can interview"],
    ["you pay", "salary", "The column that is taken off what a candidate is worth to you"],
    ["point worth", "15k", "Values are scores out of ten, and each point is worth this much to you"],
    ["screen cost", "100", "What a phone call before the interview costs you"],
    ["accept chance", "80%", "The chance that a candidate says yes to your offer"],
    ["offer lasts", "1 week", "How long a candidate will wait after the interview"],
    ["waiting cost", "150", "What each further day with the post empty costs you"],
    ["fallback", "6", "The score of what you would do otherwise, such as use a contractor"],
    ["fallback price", "90k", "What you would pay for that"],
    [],
    [
      "name",
      "salary",
      "value",
      "cost",
      "deadline",
      "pass chance",
      "screened",
      "result",
      "inspected",
      "gone",
      "I took it",
    ],
    ["Candidate A", "85k", "5 to 9", "800", inDays(10), "60%"],
    ["Candidate B", "75k", "5 to 7.5", "800", "", "70%"],
    ["Candidate C", "100k", "6.5 to 9.5", "800", inDays(14), "50%"],
  ],
  quotes: (inDays) => [
    ["Getting quotes (the rows are invented: put in your own)"],
    ["decide by", inDays(21), "The last day of your search"],
    ["goal", "min", "The values are prices, so lower is better"],
    ["fallback", "none", "You must take one. If you need not, write the price that you would pay otherwise"],
    ["per day", "2", "How many quotes you can ask for in a day"],
    ["workdays", "Mon-Fri", "The days on which you can ask"],
    ["hourly rate", "25", "What an hour of your time is worth"],
    ["waiting cost", "20", "What each further day without the work costs you"],
    [],
    ["name", "value", "cost", "result takes", "result", "inspected", "gone", "I took it"],
    ["Firm A", "11000 to 14000", "2h", "3 days"],
    ["Firm B", "10000 to 16000", "150 + 2h", "1 week"],
    ["Firm C", "11800 to 13200", "1h", "2 days"],
  ],
  car: (inDays) => [
    ["Buying a used car (the rows are invented: put in your own)"],
    ["decide by", inDays(14), "The last day of your search"],
    ["workdays", "all", "The days on which you can have a car checked, such as Mon-Sat"],
    ["you pay", "price", "The column that is taken off what a car is worth to you"],
    ["usually gone in", "10 days", "Half of such cars are sold in this time"],
    ["screen cost", "20", "What a history check costs, for a row with a chance of passing one"],
    [],
    [
      "name",
      "price",
      "worth",
      "cost",
      "pass chance",
      "take unseen",
      "screened",
      "result",
      "inspected",
      "gone",
      "I took it",
    ],
    ["Hatchback", "9500", "70%: 10800 | 30%: 7500", "150", "85%"],
    ["Dealer's estate", "11900", "90%: 12400 | 10%: 11400", "150", "", "yes"],
    ["Saloon", "8000", "50%: 9800 | 50%: 6000", "180", "70%"],
  ],
};

/** A template's rows, all of one length. */
export function templateRows(kind: SearchKind, today: string | undefined): string[][] {
  if (!Object.hasOwn(TEMPLATES, kind)) throw new RangeError(`kind must be one of ${Object.keys(TEMPLATES).join(", ")}`);
  if (today === undefined) throw new RangeError("a template has dates: give today as an ISO date");
  const rows = TEMPLATES[kind]((days) => isoOf(dayOf(today) + days));
  const length = Math.max(...rows.map((cells) => cells.length));
  return rows.map((cells) => Array.from({ length }, (_, column) => cells[column] ?? ""));
}
