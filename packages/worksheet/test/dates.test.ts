import fc from "fast-check";
import { expect, test } from "vitest";
import { readAvailability, readWorkdays } from "../src/read/cells/availability.js";
import { CellMistake } from "../src/read/cells/cell-mistake.js";
import { dateOrderEvidence, readMoment } from "../src/read/cells/date.js";
import { dayOf, formatDay, isoOf, weekdayOf } from "../src/search/days.js";

const near = dayOf("2027-01-04");
const jan = (date) => near + date - 4;
const seeded = { seed: 5 };

/** The spellings of a day, with English names from Intl, which the reader does not use for those. */
const namers = [{ month: "short" }, { month: "long" }, { weekday: "short" }, { weekday: "long" }].map(
  (options) => new Intl.DateTimeFormat("en-US", { timeZone: "UTC", ...options }),
);
function spellings(day, order) {
  const time = new Date(day * 864e5);
  const [yyyy, mm, dd] = time.toISOString().slice(0, 10).split("-");
  const [mon, month, wd, weekday] = namers.map((namer) => namer.format(time));
  const [d, yy] = [Number(dd), yyyy.slice(2)];
  const th = { 1: "st", 21: "st", 31: "st", 2: "nd", 22: "nd", 3: "rd", 23: "rd" }[d] ?? "th";
  const [a, b] = order === "dmy" ? [dd, mm] : [mm, dd];
  const dates = [..."/.-\u2013"].flatMap((s) =>
    [
      [yyyy, mm, dd],
      [a, b, yyyy],
      [+a, +b, yy],
      [dd, mon, yy],
    ].map((parts) => parts.join(s)),
  );
  dates.push(
    `${d} ${mon} ${yyyy}`,
    `${mon} ${d}${th}, ${yyyy}`,
    `${d}${th} of ${month} ${yyyy}`,
    `${d}.\u00a0${month.toUpperCase()} ${yyyy}`,
  );
  const times = ["", " 23:59", ", 9:30\u202fPM", " at 5pm", " 00:00:00 GMT+0100"];
  return ["", `${wd} `, `${weekday}, `].flatMap((front) =>
    dates.flatMap((date) => times.map((behind) => front + date + behind)),
  );
}
const spelt = (order) =>
  fc.tuple(fc.integer({ min: near - 1000, max: near + 9000 }), fc.nat()).map(([day, pick]) => {
    const all = spellings(day, order);
    return { day, text: all[pick % all.length] };
  });

test("names days", () => {
  expect([dayOf("1970-01-02"), isoOf(-1), weekdayOf(-4), weekdayOf(near)]).toEqual([1, "1969-12-31", 6, 0]);
  expect([formatDay("2027-01-04"), formatDay("2028-02-29", { year: false })]).toEqual(["Mon 4 Jan 2027", "Tue 29 Feb"]);
  expect(() => dayOf("2027-02-29")).toThrow(RangeError);
});

test.each(["dmy", "mdy"])("any spelling reads back the same, alone, in a list or in a range (%s)", (order) => {
  const style = { order, near };
  const signs = [fc.constantFrom(", ", ",", ";", " | ", "\r\n"), fc.constantFrom(" to ", " - ", " \u2013 ")];
  const property = fc.property(spelt(order), spelt(order), ...signs, (one, other, comma, to) => {
    const [first, last] = one.day <= other.day ? [one, other] : [other, one];
    expect(readMoment(one.text, style)).toEqual({ day: one.day });
    expect(readAvailability(one.text + comma + other.text, style)).toMatchObject([
      { day: one.day },
      { day: other.day },
    ]);
    expect(readAvailability(first.text + to + last.text, style)).toMatchObject([{ days: [first.day, last.day] }]);
  });
  fc.assert(property, { ...seeded, numRuns: 400 });
});

test.each([
  ["2027-01-04T23:30:00.000-08:00", "2027-01-04"],
  ["2027-01-04T00:00Z", "2027-01-04"],
  ["4 Jan", "2027-01-04"],
  ["Dec 30", "2026-12-30"],
  ["Sept. 3, 27", "2027-09-03"],
  ["04.01.2027", "2027-01-04"],
  ["01.13.2027", "2027-01-13"],
  ["Thu 04/01/2027", "2027-04-01"],
])("reads %s with no order given", (text, iso) => expect(readMoment(text, { near })).toEqual({ day: dayOf(iso) }));

test.each([
  ["03/04/2027", { near }, /set "date order"/],
  ["13/01/2027", { order: "mdy" }, /month first/],
  ["2027-02-29", {}, /February has no day 29/],
  ["2027-13-01", {}, /no month 13/],
  ["Tue 4 Jan 2027", {}, /is a Monday/],
  ["4 Jan", {}, /no year/],
  ["27-01-04", { near }, /four digits/],
  ["Jan 2027", { near }, /not a round or a date/],
  ["Jan-27", { near }, /not a round or a date/],
  ["1.000", {}, /not a round/],
])("refuses %s", (text, style, message) => expect(() => readMoment(text, style)).toThrow(message));

test.each([
  ...["12", "2-5, 7", "2027-01-04", "2027/01/04", "4 Jan 2027", "04/04/2027", "31/31/2027"].map((text) => [
    text,
    undefined,
  ]),
  ...["03/04/2027", "05/02/2027", "3-4-27", "03.04.27", "3/4"].map((text) => [text, "either"]),
  ...["04.01.2027", "07.01.2027, 08.01.2027", "Mon, 04/01/2027", "4/1/27 - 13/1/27"].map((text) => [text, "dmy"]),
  ...["01.13.2027", "1/4/2027; 1/13/2027", "Mon 01/04/2027"].map((text) => [text, "mdy"]),
])("the order that %s proves is %s", (text, order) => expect(dateOrderEvidence(text)).toBe(order));

test.each([
  ["1, 2 to 5; 7\u20138", [{ rounds: [1, 1] }, { rounds: [2, 5] }, { rounds: [7, 8] }]],
  ...[
    "4\u20138 Jan",
    "Jan 4-8, 2027",
    "4th to 8th January",
    "4.-8.1.2027",
    "Mon 4 - Fri 8 Jan",
    "2027-01-04-2027-01-08",
  ].map((text) => [text, [{ days: [jan(4), jan(8)] }]]),
  ["Jan 4-18", [{ days: [jan(4), jan(18)] }]],
  ...["28 Dec - 3 Jan", "28 Dec to 3 Jan 2027"].map((text) => [text, [{ days: [jan(-3), jan(3)] }]]),
  ["Mon-Wed, Sat to Mon", [{ weekdays: 0b111 }, { weekdays: 0b1100001 }]],
  ["Tuesdays, 2027-01-09", [{ weekdays: 0b10 }, { day: jan(9) }]],
  ["Mon, Fri, 8 Jan", [{ weekdays: 1 }, { weekdays: 0b10000 }, { day: jan(8) }]],
  ["4 Jan, 2027-01-09", [{ day: jan(4) }, { day: jan(9) }]],
])("reads the list %s", (text, items) => expect(readAvailability(text, { near })).toEqual(items));

test.each([
  ["8-4 Jan", /backwards/],
  ["5-2", /backwards/],
  ["Tue, 4 Jan 2027", /wrong weekday/],
  ["1,000", /two ways/],
  [" ; ", /leave the cell empty/],
  ["soon", /not a round, a date/],
])("refuses the list %s", (text, message) => expect(() => readAvailability(text, { near })).toThrow(message));

test("reads workdays", () => {
  expect(["all", "Mon-Fri", "Mon, Wed", "Sun to Thu", "tues thurs"].map(readWorkdays)).toEqual([127, 31, 5, 79, 10]);
  for (const text of ["", "5", "Mon-Fry"]) expect(() => readWorkdays(text)).toThrow(CellMistake);
});

test("any text gives whole numbers or a mistake", () => {
  const token = fc.constantFrom(..."0 1 4 13 29 31 2027 9999 / . - , ; : to Feb Mon th pm T".split(" "), " ");
  const text = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.array(token, { maxLength: 9 }).map((tokens) => tokens.join("")),
  );
  const style = fc.record({ order: fc.constantFrom("dmy", "mdy"), near: fc.constant(near) }, { requiredKeys: [] });
  const property = fc.property(text, style, (cell, how) => {
    expect(["dmy", "mdy", "either", undefined]).toContain(dateOrderEvidence(cell));
    for (const read of [readMoment, readAvailability]) {
      let outcome;
      try {
        outcome = [read(cell, how)]
          .flat()
          .flatMap((item) => item.round ?? item.rounds ?? item.day ?? item.days ?? item.weekdays)
          .every(Number.isInteger);
      } catch (error) {
        outcome = error instanceof CellMistake;
      }
      expect(outcome).toBe(true);
    }
  });
  fc.assert(property, { ...seeded, numRuns: 1000 });
});
