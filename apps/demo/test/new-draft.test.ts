import { interpretTable, tableOfDraft } from "@pandora-search/worksheet";
import { expect, test } from "vitest";
import { withCurrency } from "../src/draft/currency.js";
import { newDraft } from "../src/search/new-draft.js";
import { withArrivals, withGuesses } from "../src/inputs/rows.js";
import { withField } from "../src/draft/edits.js";

const TYPED = {
  flat: [
    { rent: "1450", value: "1400 to 1700" },
    { rent: "1600", value: "1500 to 2100" },
  ],
  hire: [
    { salary: "60000", value: "5 to 9" },
    { salary: "52000", value: "5 to 7" },
  ],
  quotes: [{ value: "11000 to 14000" }, { value: "10000 to 16000" }],
  car: [
    { price: "9500", value: "70%: 10800 | 30%: 7500" },
    { price: "8000", value: "50%: 9800 | 50%: 6000" },
  ],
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
    { salary: "150k", value: "5 to 9" },
    { salary: "140,000", value: "5 to 8" },
  ];
  const draft = typed("hire", "2027-03-02", options);
  expect(draft.search["fallback price"]).toBe("150k");
  expect(read(draft, "2027-03-02").warnings).toEqual([]);
});

test("new ones that appear are a row that repeats, and the currency reaches the worksheet", () => {
  const draft = withCurrency(withArrivals(typed("flat", "2027-03-02"), "every week"), "€");
  const sheet = read(draft, "2027-03-02");
  expect(sheet.options.map(({ name }) => name)).toEqual(["A", "B", "New home 1", "New home 2"]);
  expect(sheet.currency).toBe("€");
  expect(withArrivals(draft, "").rows).toHaveLength(2);
});
