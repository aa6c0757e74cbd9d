import { readFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { planWorksheet, readDraft, readSearch, searchOfTable, tableOfDraft } from "../src/index.js";

const systemDate = "2027-03-01";
const file = (name) => readFileSync(new URL(`fixtures/sheets/${name}`, import.meta.url));
const read = (text, options = {}) => readSearch(text, { systemDate, ...options });
const open = (name, options = {}) => read(file(name), options);
const refusal = (reading) =>
  reading.then(
    () => expect.unreachable(),
    (error) => error,
  );
const each = ({ scenario }, field) => scenario.boxes.map((box) => box[field]);
const loud = ({ warnings }) => warnings.filter(({ prominent }) => prominent);
const said = ({ warnings }) => warnings.map(({ message }) => message).join("\n");
const advice = (search) => {
  const { move, expectedUtility } = planWorksheet(search);
  return [move.box, expectedUtility];
};

/** Reads a sheet again with all that its refusal said that it needs. */
async function withItsNeeds(text) {
  const { mistakes } = await refusal(read(text));
  expect(mistakes).toHaveLength(1);
  const { columns, needs } = mistakes[0];
  const { goal, fallback, ...settings } = Object.assign({}, ...needs.map((need) => need.settings));
  return read(text, { columns, goal, fallback, settings });
}

describe("a workbook means what it shows", () => {
  test("a rent shown as £420 pw is for a week, with a note", async () => {
    const search = await open("format-per-week.xlsx");
    expect(search.options.map(({ pays }) => pays)).toEqual([17_400, 21_840]);
    expect(advice(search)).toEqual(["Alder", expect.closeTo(2311.5, 0)]);
    expect(said(search)).toContain("the unit that their format shows");
  });

  test.each(["format-hours.xlsx", "duration-cell.xlsx"])("%s has costs in hours", async (name) => {
    expect(each(await open(name), "cost")).toEqual([80, 60]);
  });

  test("weeks, currencies and times of day count", async () => {
    expect(each(await open("format-weeks.xlsx"), "delay")).toEqual([14, 3]);
    expect(loud(await open("format-two-currencies.xlsx"))).toMatchObject([{ code: "mixed-currencies" }]);
    expect((await open("viewing-time.xlsx")).options.map(({ times }) => times[0].time)).toEqual(["14:30", "10:00"]);
  });

  test("a unit that nothing prices is read as before, with a warning", () => {
    const rows = [
      ["name", "cost", "value"],
      ["A", "2 h", "£900 pcm"],
      ["B", "3 visits", "10 to 20"],
    ];
    const search = searchOfTable({
      rows,
      stored: (row, column) => row > 0 && column > 0 && rows[row][column] !== "10 to 20",
    });
    expect(each(search, "cost")).toEqual([2, 3]);
    expect(loud(search).map(({ cure }) => cure?.setting)).toEqual(expect.arrayContaining(["hourly rate", "lasts"]));
  });

  test("a struck figure is left out, and a struck row is named", async () => {
    const figure = await open("struck-figure.xlsx");
    expect([advice(figure), said(figure)]).toEqual([["Alder", 890], expect.stringContaining('"950" is struck out')]);
    expect(loud(await open("struck-row.xlsx"))).toMatchObject([
      { row: 2, message: expect.stringMatching(/Alder.*withdrawn/) },
    ]);
    const marked = "|name|cost|value|gone|\n|-|-|-|-|\n|~~A~~|1|~~9~~ 5 to 8|yes|\n|~~B~~|1|4 to 9||";
    expect(loud(await read(marked))).toMatchObject([{ row: 4, code: "struck" }]);
  });

  test("a formula that gives empty text is an empty cell, and the library prints nothing", async () => {
    const printed = ["log", "warn", "error"].map((name) => vi.spyOn(console, name));
    expect((await open("formula-gives-empty-text.ods")).warnings).toEqual([]);
    expect(each(await open("library-noise.ods"), "cost")).toEqual([20, 0]);
    const calls = printed.flatMap(({ mock }) => mock.calls);
    vi.restoreAllMocks();
    expect(calls).toEqual([]);
  });

  test("the sheet with the options is read, and the other is named", async () => {
    const error = await refusal(open("second-sheet.xlsx"));
    expect(error.warnings[0].curedBy.values).toEqual(["Flats", "Budget"]);
    expect(each(await withItsNeeds(file("second-sheet.xlsx")), "name")).toEqual(["Canal", "Elm"]);
  });
});

describe("no unit is passed over in silence", () => {
  test("hours and working days in a header are converted", async () => {
    expect(each(await open("header-hours.csv"), "cost")).toEqual([120, 20]);
    expect(each(await open("header-working-days.csv"), "delay")).toEqual([14]);
    expect(each(await open("units-row.csv", { settings: { "hourly rate": "30" } }), "cost")).toEqual([60, 30]);
  });

  test("one that cannot be converted gets a warning, unless the values share it", async () => {
    expect(loud(await open("units-row.csv"))).toMatchObject([{ cure: { setting: "hourly rate" } }]);
    expect(loud(await read("name,cost (days),value\nA,1,10 to 90"))).toMatchObject([{ code: "unlike-units" }]);
    expect((await read("name,cost (hours),value (hours)\nA,1,10 to 90")).warnings).toEqual([]);
  });

  test("a time that is rounded to days says so", async () => {
    expect(said(await open("result-takes-hours.csv"))).toMatch(
      /"7 hours" is read as the same day[^]*"22 hours" is read as 1 day/,
    );
  });

  test("a currency in a header makes 12.000 twelve thousand", async () => {
    const search = await open("thousands-point-no-sign.csv");
    expect(Math.exp(search.scenario.boxes[0].value.mu)).toBeCloseTo(Math.sqrt(12_000 * 20_000));
    expect(said(search)).toContain("thousands separator");
  });

  test("a column that is mapped for an editor keeps its period", async () => {
    const draft = await readDraft(file("worth-per-week.csv"), { columns: { "Worth per week": "value" } });
    const search = { "you pay": "Rent pcm", "values per": "month", lasts: "1 year" };
    expect(advice(searchOfTable(tableOfDraft({ ...draft, search })))[0]).toBe("Mill Yard");
  });
});

describe("no guess turns the advice upside down", () => {
  test.each([
    ["rent-as-value.csv", "Dogwood"],
    ["price-and-extras.csv", "Cheap & Co"],
    ["worth-per-week.csv", "Mill Yard"],
    ["min-and-max.csv", "Alder"],
  ])("following what %s needs leads to %s", async (name, box) => {
    const search = await withItsNeeds(file(name));
    expect([advice(search)[0], loud(search)]).toEqual([box, []]);
  });

  test.each([
    ["Flat,Rent,Rating,Status\nA,£1500,★★★★☆,\nB,£1450,★★☆☆☆,Viewed\nC,£1000,★★★★★,Let agreed\nD,£1900,,", "A"],
    ["Candidate,Salary,Score,Stage\nA,60000,9/10,Rejected\nB,62000,8/10,Screened\nC,70000,5/10,New", "B"],
    ["Company,Role,Salary,Rating\nA,Analyst,50000,3\nB,Lead,70000,4", "B"],
    ["Car,Cost,Miles\nA,9000,40000\nB,7000,45000", "B"],
  ])("a tracker needs one message: %j", async (text, box) => {
    expect(advice(await withItsNeeds(text))[0]).toBe(box);
  });

  test.each([
    ["rent-as-value.csv", { Rent: "value" }, { cure: { setting: "goal", values: ["min"] } }],
    ["cost-is-the-price.csv", {}, { cure: { setting: "you pay", values: ["Cost"] } }],
    ["available-is-move-in.csv", {}, { columns: { Available: "unused" } }],
    ["status.csv", {}, { columns: { Status: "withdrawn" }, message: expect.stringMatching(/Alder Ltd.*Cedar Inc/) }],
  ])("%s gets a warning with its cure", async (name, columns, warning) => {
    expect(loud(await open(name, { columns }))).toMatchObject([warning]);
  });

  test("a move-in date is no deadline, and parking is no cost of inspecting", async () => {
    expect(loud(await open("move-in-date.csv"))).toEqual([]);
    const { mistakes } = await refusal(open("own-flat-hunt.csv"));
    expect(mistakes).toMatchObject([
      { columns: { Rent: "value" }, message: expect.stringMatching(/a range.*1,950\+.*\?/) },
    ]);
    expect(Object.keys(mistakes[0].columns)).toEqual(["Rent"]);
  });
});

describe("ordinary spellings", () => {
  test("dates that have lost their format are dates, in rows and in settings", async () => {
    expect(advice(await open("serial-deadline.csv"))).toEqual(["Alder", expect.closeTo(346.75, 1)]);
    const { calendar, scenario } = await open("serial-decide-by.csv");
    expect([calendar.today, calendar.dateOf(scenario.horizon)]).toEqual(["2027-03-01", "2027-03-13"]);
    expect((await open("compact-date.csv")).options[0].deadline).toBe("2027-03-19");
  });

  test.each([
    ["decide-by-settles-order.csv", [{ deadline: "2027-03-05" }]],
    ["table.md", [{ name: "Alder Court", row: 3, deadline: "2027-03-05" }, { name: "Birch House" }]],
    ["arrow-dates.csv", [{ withdrawn: false }, { withdrawn: true }, { deadline: "2027-03-09" }]],
    ["checked.csv", [{ withdrawn: false }, { withdrawn: true }]],
    ["german-booleans.csv", [{ withdrawn: false }, { withdrawn: false }, { withdrawn: true }]],
    ["trailing-comma.csv", [{ name: "Alder" }, { name: "Birch" }]],
    ["space-after-last-quote.csv", [{ name: "Alder" }]],
    ["dollars.tsv", [{ name: "Alder" }]],
  ])("%s is read", async (name, options) => {
    expect((await open(name)).options).toMatchObject(options);
  });

  test.each([
    ["currency-spellings.csv", [590, 1890, 8499, 790, 500]],
    ["seven-out-of-ten.csv", [7]],
    ["trailing-minus.csv", [-40, undefined]],
  ])("%s has its numbers", async (name, values) => {
    expect(each(await open(name), "value").map(({ value }) => value)).toEqual(values);
  });

  test("a header of two rows is one, and options in columns are told to go in rows", async () => {
    expect(advice(await open("two-header-rows.csv"))).toEqual(["Birch", expect.closeTo(242.29, 1)]);
    expect((await refusal(open("options-in-columns.csv"))).mistakes).toMatchObject([
      { message: expect.stringContaining("each needs a row") },
    ]);
  });

  test.each("en en-GB de fr es it pt nl sv da nb fi pl cs sk hu ro el ru uk tr ca".split(" "))(
    "long dates in %s",
    async (language) => {
      for (const dateStyle of ["full", "long"]) {
        const format = new Intl.DateTimeFormat(language, { dateStyle, timeZone: "UTC" });
        const days = Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2027, month, 9 + month)));
        const rows = [
          ["name", "cost", "value", "deadline"],
          ...days.map((day, i) => [`A${i}`, "1", "2 to 5", format.format(day)]),
        ];
        const { options } = searchOfTable({ rows }, { systemDate });
        expect(options.map(({ deadline }) => deadline)).toEqual(days.map((day) => day.toISOString().slice(0, 10)));
      }
      expect((await read("name,cost,value,deadline\nA,1,2,30 déc. 2026")).options[0].deadline).toBe("2026-12-30");
    },
  );

  test.each([
    ['{"boxes": [\n  {"name": A}]}', "line 2, column 12"],
    ['{"boxes": [1 2]}', "line 1, column 14"],
  ])("invalid JSON has its place", async (text, place) => {
    await expect(read(text)).rejects.toThrow(place);
  });
});

describe("what people know", () => {
  const values = async (text) => each(await read(text), "value");
  const Z = 1.644_853_626_951;

  test("give or take widens single figures, and neither ranges nor results", async () => {
    const search = await read("give or take,10%\nname,cost,value,result\nA,1,200,\nB,1,~50,60\nC,1,3 | 4,\nD,,,70");
    expect(each(search, "value")).toMatchObject([
      { mean: 200, sd: expect.closeTo(20 / Z) },
      { mean: 50 },
      { values: [3, 4] },
      { value: 70 },
    ]);
    expect(search.position.boxes.map(({ value }) => value)).toEqual([60, 70]);
    expect(search.warnings.map(({ code }) => code)).toEqual(["outside-range"]);
  });

  test("a price by the hour counts for the hours that are paid for, and never just once in silence", async () => {
    const sheet = "Name,Hourly rate,Score /10\nAsh,£32/hr,8\nBay,£25,6\nCob,£30 ph,7";
    expect((await withItsNeeds(sheet)).options.map(({ pays }) => pays)).toEqual([16_640, 13_000, 15_600]);
    const plain = await read("you pay,Day rate\nname,cost,value,Day rate\nAsh,1,300 to 500,200");
    expect(loud(plain)).toMatchObject([{ cure: { setting: "lasts", values: ["1 year at 3 days a week"] } }]);
  });

  test.each(["£900 ono", "£900 o.v.n.o.", "£900 inc meals", "£900 (negotiable)"])("%s is 900 to pay", async (text) => {
    expect((await read(`you pay,price\nname,cost,value,price\nA,1,900 to 2000,${text}`)).options[0].pays).toBe(900);
  });

  test("a status says who is out and who has been seen, and a note lists those that are kept", async () => {
    const statuses = ["Viewed - no", "Visited - no places", "Visited", "Viewing booked", "Full time", "No answer yet"];
    const rows = statuses.map((status, i) => `${i}x,1,4,${status}`).join("\n");
    const search = await read(`give or take,1\nname,cost,value,withdrawn (status)\n${rows}`);
    expect(search.position.boxes.map(({ status }) => status)).toEqual(["gone", "gone", "offer"]);
    expect(said(search)).toContain('still in the running: "Visited", "Viewing booked", "Full time"');
  });

  test.each([
    ["Full", ["gone"]],
    ["Currently full - ask again", ["gone"]],
    ["Deposit paid in full", []],
    ["Nearly full", []],
    ["Almost full", []],
    ["Half-full", []],
  ])("the status %s rules an option out only if it has no room", async (status, expected) => {
    const { position } = await read(`give or take,1\nname,cost,value,withdrawn (status)\nA,1,4,${status}\nB,1,3,Sold`);
    expect(position.boxes.filter(({ box }) => box === "A").map((entry) => entry.status)).toEqual(expected);
  });

  test("an extra in per cent is a share of the price", async () => {
    const search = await read("you pay,price\nname,cost,value,price,worth extra\nA,1,900 to 2000,800,10%");
    expect(search.options[0].extra).toBe(80);
  });

  test("a viewed option with no first guess must still be applied for, and a status of applied asks for its date", async () => {
    const search = await read(
      "answer takes,2 days\nname,cost,value,result,inspected,withdrawn (status)\nA,1,,8,2027-03-01,\nB,1,5 to 9,,,applied",
    );
    expect(search.scenario.boxes[0].answer.days).toBe(2);
    expect(loud(search)).toMatchObject([{ row: 4, cure: { column: "I applied" } }]);
  });

  test("the hints take no sum of money for the result of a score", async () => {
    const search = await withItsNeeds("Firm,Monthly cost,Actual quote,Rating\nA,£3000,£3900,4\nB,£2800,,3\nC,£2500,,4");
    expect(search.position.boxes).toEqual([]);
  });

  test("results in a column that another stands for get a warning", async () => {
    const search = await read("name,cost,value,Quote,result\nA,1,5 to 9,,7", { columns: { Quote: "result" } });
    expect(loud(search)[0].message).toMatch(/"result" is not used, since "Quote" stands for it/);
  });

  test("the hints find a trial's cost and length, and take the end of a discount for no deadline", async () => {
    const search = await withItsNeeds(
      "Vendor,Saving low,Saving high,Pilot cost,Pilot length,Discount,Discount ends\n" +
        "PayFlow,10000,70000,4000,1 week,,\nWageWorks,9000,95000,6000,2 weeks,8000,2027-03-20",
    );
    expect(search.scenario.boxes[1]).toMatchObject({ cost: 6000, delay: 14, changes: [{ by: -8000 }] });
    expect(search.scenario.boxes[1].deadline).toBeUndefined();
  });

  test.each(["4/5", "4 out of 5", "4 stars", "★★★★☆", "⭐⭐⭐⭐", "4 / 10"])("%s is a score of 4", async (text) => {
    const search = await read(`fallback,${text}\nname,cost,value,result\nA,0,${text},${text}`);
    expect([search.scenario.fallback, each(search, "value")[0].value, search.options[0].result]).toEqual([4, 4, 4]);
  });

  test("half stars, a score that became a date, and mixed scales", async () => {
    expect(await values("decimal,comma\nname,cost,value\nA,0,★★★½☆")).toMatchObject([{ value: 3.5 }]);
    expect(await values("name,cost,value (stars)\nA,0,2027-05-04")).toMatchObject([{ value: 4 }]);
    expect(said(await read("give or take,1\nname,cost,value\nA,0,4/5\nB,0,7/10"))).toContain("out of 5 and out of 10");
  });

  test("worth extra has the period of the rent, and comes off a price", async () => {
    const flat = await read("you pay,rent\nlasts,1 year\nname,cost,value,rent pcm,worth extra\nA,1,1500,1400,50");
    expect([each(flat, "value")[0].value, flat.options[0].pays]).toEqual([1800, 16_800]);
    const quote = await read("goal,min\nfallback,2000\nname,cost,value,result,worth extra\nA,1,1000,900,200");
    expect([each(quote, "value")[0].value, quote.options[0].result]).toEqual([800, 700]);
  });

  test("a status that is mapped to withdrawn drops only those that are out", async () => {
    const statuses = ["Rejected", "Sold STC", "let agreed", "To let", "not rejected yet", "Interview", "Let's see"];
    const text = `name,cost,value,Status\n${statuses.map((status, i) => `A${i},1,2 to 9,${status}`).join("\n")}`;
    const { options } = await read(text, { columns: { Status: "withdrawn" } });
    expect(options.map(({ withdrawn }) => withdrawn)).toEqual([true, true, true, false, false, false, false]);
    await expect(read("name,cost,value,withdrawn\nA,1,2,Interview")).rejects.toThrow("neither yes nor no");
  });

  test("arrivals with a first date stay put and keep their numbers", async () => {
    const text = "decide by,30 Mar 2027\nname,cost,value,repeats\nNew,1,2 to 9,every 7 days from 8 Mar";
    const arrivals = async (today) => {
      const { scenario, calendar } = await read(text, { today });
      return scenario.boxes.map(({ name, appears = 1 }) => `${name} ${calendar.dateOf(appears).slice(8)}`);
    };
    expect(await arrivals("2027-03-01")).toEqual(["New 1 08", "New 2 15", "New 3 22", "New 4 29"]);
    expect(await arrivals("2027-03-15")).toEqual(["New 2 15", "New 3 22", "New 4 29"]);
    expect(await arrivals("2027-03-16")).toEqual(["New 3 22", "New 4 29"]);
    expect(said(await read(text.replace(" from 8 Mar", "")))).toContain('add "from 2027-03-08"');
  });
});

test("a tracker's seen options have their scores as results, and its rough prices are read with notes", async () => {
  const search = await withItsNeeds(
    "Address,Wants,Score,Viewed?,Where we are\nA,£1200 + bills,8,Yes 12/2,maybe\nB,from £1100,6,yes,no - damp\nC,£1300-1500,,booked 4 Mar,\nD,£900,9,,Sold",
  );
  expect(search.options.map(({ pays, typed, withdrawn }) => [pays, typed.result, withdrawn])).toEqual([
    [1200, 8, false],
    [1100, 6, true],
    [1400, undefined, false],
    [900, undefined, true],
  ]);
  expect(said(search)).toMatch(/read as just "£1200"[^]*its middle/);
});

test("a tracker of quotes is understood from its own message, with its lead times, its quotes so far and who is booked", async () => {
  const search = await withItsNeeds(`Firm,Rough price,Days to get quote,Status,Quote
Alder,£3000-3800,3,Not asked,
Birch,£2400-3000,5,Quote received,"£2,750"
Cedar,£2300-2900,1,Booked by someone else,`);
  expect(each(search, "delay")).toEqual([3, 5, 1]);
  expect(search.position.boxes).toEqual([
    { box: "Birch", status: "offer", value: 2750 },
    { box: "Cedar", status: "gone" },
  ]);
});
