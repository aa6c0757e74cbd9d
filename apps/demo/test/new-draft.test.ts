import { interpretTable, tableOfDraft } from "@pandora-search/worksheet";
import { expect, test } from "vitest";
import { withCurrency } from "../src/draft/currency.js";
import { newDraft } from "../src/search/new-draft.js";
import { withArrivals } from "../src/inputs/rows.js";
import { withGuesses } from "../src/kinds/guesses.js";
import { job } from "../src/kinds/job.js";
import { withStarsSwitched } from "../src/kinds/stars.js";
import { decisiveGuesses } from "../src/solving/doubts.js";
import { exportedCsv } from "../src/shell/exported.js";
import { originOf } from "../src/kinds/origin.js";
import { withSetting } from "../src/draft/edits.js";
import { planWorksheet, readDraft, readSearch } from "@pandora-search/worksheet";
import { withField } from "../src/draft/edits.js";

const TYPED = {
  flat: [
    { rent: "1450", value: "4" },
    { rent: "1600", value: "5" },
  ],
  hire: [
    { salary: "60000", value: "4" },
    { salary: "52000", value: "3" },
  ],
  quotes: [{ value: "11000 to 14000" }, { value: "10000 to 16000" }],
  car: [
    { price: "9500", value: "70%: 10800 | 30%: 7500" },
    { price: "8000", value: "50%: 9800 | 50%: 6000" },
  ],
  job: [{ value: "50000 to 58000" }, { value: "45000 to 65000" }],
  other: [{ value: "100 to 300" }, { value: "50 to 400" }],
};

function typed(kind, today, options = TYPED[kind]) {
  const cells = options.flatMap((option, row) =>
    Object.entries({ name: "AB"[row], ...option }).map((cell) => [row, ...cell]),
  );
  return cells.reduce((draft, cell) => withGuesses(draft, (old) => withField(old, ...cell)), newDraft(kind, today));
}
const read = (draft, systemDate) => interpretTable(tableOfDraft(draft), { systemDate });

test.each(Object.keys(TYPED))("two options in a new %s search read with no warning, on any weekday", (kind) => {
  for (let day = 1; day <= 7; day++) {
    const today = `2027-03-0${day}`;
    expect(newDraft(kind, today).rows).toEqual([]);
    const sheet = read(typed(kind, today), today);
    expect(sheet.warnings).toEqual([]);
  }
});

test("the guess at a stand-in's cost follows the salaries", () => {
  const options = [
    { salary: "150k", value: "4" },
    { salary: "140,000", value: "3" },
  ];
  const draft = typed("hire", "2027-03-02", options);
  expect(draft.search["fallback price"]).toBe("150000");
  expect(read(draft, "2027-03-02").warnings).toEqual([]);
});

test("new ones that appear are a row that repeats, and the currency reaches the worksheet", () => {
  const draft = withCurrency(withArrivals(typed("flat", "2027-03-02"), "every week", "2027-03-02"), "€");
  const sheet = read(draft, "2027-03-02");
  expect(sheet.options.map(({ name }) => name)).toEqual(["A", "B", "New home 1", "New home 2"]);
  expect(sheet.currency).toBe("€");
  expect(withArrivals(draft, "").rows).toHaveLength(2);
});

const TODAY = "2027-03-02";

test.each(Object.keys(TYPED))("a new %s search is never first told to stop", (kind) => {
  expect(planWorksheet(read(typed(kind, TODAY), TODAY), { effort: 0.02 }).move.action).not.toBe("leave");
});

test("the cost of a check follows the prices, and a usual cost overwrites no option's own", () => {
  const bikes = typed("car", TODAY, [
    { price: "320", value: "70%: 420 | 30%: 220" },
    { price: "250", value: "70%: 340 | 30%: 150", cost: "10" },
  ]);
  expect(bikes.search["inspection cost"]).toBe("5");
  const dearer = ["1", "10", "100"].reduce((draft, text) => withSetting(draft, "inspection cost", text), bikes);
  expect(read(dearer, TODAY).scenario.boxes.map(({ cost }) => cost)).toEqual([100, 10]);
});

test("the first currency that is typed replaces the guessed one", () => {
  const draft = withGuesses(withCurrency(newDraft("flat", TODAY), "$"), (old) => withField(old, 0, "rent", "£900"));
  expect(JSON.stringify(draft)).not.toContain("$");
});

test("a guess is asked for just where it decides the advice", () => {
  const asked = (options) => decisiveGuesses(typed("flat", TODAY, options), TODAY, { action: "open", box: "A" });
  expect(
    asked([
      { rent: "1000", value: "3" },
      { rent: "1200", value: "5" },
    ]),
  ).toEqual(["point worth"]);
  expect(
    asked([
      { rent: "700", value: "5" },
      { rent: "1400", value: "2" },
    ]),
  ).toEqual([]);
});

test("stars and money ranges are the same search, there and back", () => {
  const stars = typed("flat", TODAY);
  const money = withStarsSwitched(stars);
  expect(money.rows.map((cells) => cells[2])).toEqual(["1600 to 2000", "1800 to 2200"]);
  expect(withStarsSwitched(money).rows).toEqual(stars.rows);
});

test("an exported sheet has the usual range, keeps an unfinished option as a note, and remembers its kind", async () => {
  const csv = exportedCsv({ ...typed("quotes", TODAY, [{}, { value: "9000 to ?" }]), usualValue: "11000 to 14000" });
  expect(csv).toContain("9000 to ?");
  expect((await readSearch(csv, { systemDate: TODAY })).options.map(({ name }) => name)).toEqual(["A"]);
  expect(originOf(await readDraft(csv))).toEqual({ kind: "quotes" });
});

test("a job keeps what was typed about applying once it is applied for", () => {
  const { write } = job.card.beside.stage;
  const own = { "answer takes": "9 days", "accept chance": "40%", "application cost": "12h" };
  expect(write("applied", (name) => own[name] ?? "")).toMatchObject(own);
  const offer = write("offer", (name) => own[name] ?? "");
  expect(Object.keys(own).map((name) => offer[name])).toEqual(["-", "-", "-"]);
  expect(Object.values(write("", (name) => offer[name])).join("")).toBe("");
});
