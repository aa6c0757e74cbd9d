import { distribution } from "@pandora-search/distributions";
import { describe, expect, test } from "vitest";
import { interpretTable, readSearch } from "../src/index.js";
import { convertSpec } from "../src/read/arithmetic/convert-spec.js";

/** Rows are parted by " / ", and cells by ";". */
const read = (text, options = {}) => interpretTable({ rows: text.split(" / ").map((row) => row.split(";")) }, options);
const means = ({ problem }) => problem.boxes.map(({ value }) => distribution(value).mean);
const loud = (text) =>
  read(text)
    .warnings.filter(({ prominent }) => prominent)
    .map(({ message }) => message);
const YEAR = "lasts;1 year";

test("counts rents and values for the lease, and costs once", () => {
  const sheet = read(
    `you pay;rent / values per;month / ${YEAR} / hourly rate;£20/h / fallback;1500 / fallback price;1550 / ` +
      "name;Rent;worth;cost;result / A;£1,450 pcm;1400 | 1700;£10 + 2h;1600 / B;£360 pw;400 pw;30 min;",
  );
  expect(sheet.problem).toEqual({
    fallback: -600,
    boxes: [
      { name: "A", cost: 50, value: { type: "samples", values: [-600, 3000] } },
      { name: "B", cost: 10, value: { type: "constant", value: expect.closeTo(2080, 8) } },
    ],
  });
  expect(sheet.units).toEqual({ period: "month", periods: 12, fallbackPays: 18600 });
  expect(sheet.options[0]).toMatchObject({ result: 1800, pays: 17400, typed: { result: 1600, cost: "£10 + 2h" } });
  expect(sheet.options[1].typed.paid).toEqual([{ header: "Rent", amount: 360, period: "week", total: 18720 }]);
  expect(sheet.warnings).toEqual([]);
});

test.each([
  ["point worth;20k / you pay;salary / name;cost;value;Salary / A;1;7;130k", 10_000],
  ["goal;min / fallback;900 / you pay;fee / name;cost;value;Fee / A;1;500;40", 540],
  [`${YEAR} / you pay;rent;deposit / name;cost;value;Rent (per month);Deposit (once) / A;1;110;100;20`, 100],
  [`${YEAR} / you pay;rent and bills / name;cost;value;Monthly rent;Bills pcm / A;1;110;100;`, 120],
  ["you pay;price + delivery / name;cost;value;price;delivery / A;1;110;100;free", 10],
  ["lasts;18 months / name;cost;value / A;1;50%: 30k pa | 50%: 50k pa", 60_000],
  ["lasts;6 months / name;cost;low;likely;high / A;1;1 pw;2;3", 52],
  [`${YEAR} / point worth;10 a week / you pay;rent / name;cost;value;rent / A;1;5;100 pcm`, 1400],
  ["you pay;preis / name;cost;value;Preis / A;1;2000;1.450,50 €", 549.5],
])("works out %s", (text, mean) => {
  expect(means(read(text))[0]).toBeCloseTo(mean, 8);
});

test("takes the caller's settings, and leaves a plain sheet alone", () => {
  const text = "name;cost;value;price / A;1;10;4";
  expect(means(read(text, { settings: { "you pay": "price" } }))).toEqual([6]);
  expect(means(read(text))).toEqual([10]);
  expect(read(text)).not.toHaveProperty("units");
  expect(read(text).options[0]).not.toHaveProperty("typed");
});

test("puts a fallback of none a thousand spreads past the worst value", () => {
  const rows = "fallback;none / name;cost;value / A;1;100 | 200";
  expect(read(`goal;min / ${rows}`)).toMatchObject({ problem: { fallback: 100_200 }, units: { mustTake: true } });
  expect(read(rows).problem.fallback).toBe(-99_900);
});

test.each([
  ["name;cost;value / A;1;1450 pcm", /a month.*"lasts,1 year"/],
  ["you pay;rent / name;cost;value;rent / A;1;9;360 pw", /a week.*"lasts,1 year"/],
  ["fallback;5 pcm / name;cost;value / A;1;9", /"lasts,1 year"/],
  ["values per;month / name;cost;value / A;1;9", /"lasts,1 year"/],
  [`${YEAR} / name;cost;value / A;1;9 pw / B;1;40 pcm / C;1;7`, /names no period.*"values per,week"/],
  [`${YEAR} / fallback;3 / name;cost;value / A;1;9 pw / B;1;40 pcm`, /the fallback names no period/],
  [`${YEAR} / you pay;rent, deposit / name;cost;value;rent;deposit / A;1;9;5 pcm;3`, /"deposit \(once\)"/],
  [`${YEAR} / name;cost;value / A;1;9 pw to 50 pcm`, /several periods/],
  [`${YEAR} / name;cost;value / A;5 pcm;9 pcm`, /a cost is paid once/],
  ["name;cost;value / A;2h;9", /"hourly rate,20"/],
  ["hourly rate;20 / name;cost;value / A;30m;9", /minutes or millions/],
  ["you pay;rnt / name;cost;value;rent / A;1;9;5", /no column "rnt".*"rent"/],
  ["you pay;cost / name;cost;value / A;1;9", /cannot be both the cost and what you pay/],
  ["you pay;rent / name;cost;value;rent / A;1;9;", /what you pay is missing/],
  ["you pay;rent / name;cost;value;rent / A;1;9;4 | 5", /not one amount/],
  ["lasts;12 / name;cost;value / A;1;9", /not a length of time/],
  ["point worth;0 / name;cost;value / A;1;9", /not what a point is worth/],
])("refuses %s", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test.each([
  ["name;cost;value;Price / A;1;10;4", /"you pay,Price"/],
  ["name;cost;Value (per month) / A;1;10", /count only once.*"lasts,1 year"/],
  [`${YEAR} / name;cost;value / A;1;10`, /"values per,month"/],
  ["Quotes for a roof / name;cost;value / A;50;9k to 12k", /"goal,min"/],
  ["fallback;20k / name;cost;value / A;50;9k to 12k", /"goal,min"/],
  ["name;cost;value / A;150;6 | 9", /"point worth,200"/],
  ["you pay;salary / name;cost;value;salary / A;0;6 | 9;120k", /"point worth,200"/],
  ["name;cost;Value (score) / A;£5;60 | 90", /"point worth,200"/],
  ["point worth;5 / name;cost;value / A;1;£60 | £90", /written as money/],
  ["goal;min / fallback;0 / name;cost;value / A;50;9k to 12k", /"fallback,none"/],
  ["you pay;rent / fallback;1500 / name;cost;value;rent / A;5;1400 | 1700;1450", /"fallback price"/],
  ["you pay;price / name;cost;value;price;result / A;5;9k to 12k;9k;10.4", /meant 10400/],
])("warns of %s", (text, message) => {
  expect(loud(text)).toEqual([expect.stringMatching(message)]);
});

describe("a converted distribution", () => {
  const lognormal = { type: "lognormal", mu: 7, sigma: 0.15 };
  test.each([
    lognormal,
    { type: "lognormal", mu: 0, sigma: 1.5 },
    { type: "exponential", rate: 0.1 },
    { type: "gamma", shape: 2, scale: 3 },
    { type: "pareto", scale: 2, shape: 1.2 },
    { type: "normal", mean: 5, sd: 2 },
    { type: "uniform", min: 1, max: 4 },
    { type: "beta", alpha: 2, beta: 3 },
    { type: "pert", min: 1, mode: 2, max: 7 },
    { type: "triangular", min: 1, mode: 2, max: 7 },
    { type: "quantiles", probabilities: [0.1, 0.9], values: [1, 4] },
    { type: "mixture", components: [lognormal, { type: "constant", value: 3 }], weights: [3, 1] },
  ])("keeps the mean and the excess of $type", (spec) => {
    const exact = distribution(spec);
    for (const offset of [0, -500]) {
      const converted = distribution(JSON.parse(JSON.stringify(convertSpec(spec, 12, offset))));
      expect((converted.mean - offset) / 12 / exact.mean).toBeCloseTo(1, 7);
      for (const z of [0.1, 0.5, 0.9].map((chance) => exact.quantile(chance)))
        expect(Math.abs(converted.excess(12 * z + offset) / 12 / exact.excess(z) - 1)).toBeLessThan(0.01);
    }
  });
});

test("inspection cost is the cost of rows that give none, and stands in for the column", async () => {
  const costsOf = async (text) => (await readSearch(text)).scenario.boxes.map(({ cost }) => cost);
  expect(await costsOf("inspection cost,2h\nhourly rate,20\nname,value\nA,100 to 900")).toEqual([40]);
  expect(await costsOf("inspection cost,5\nname,cost,value\nA,,100 to 900\nB,0,100 to 900")).toEqual([5, 0]);
  await expect(costsOf("inspection cost,-5\nname,value\nA,100 to 900")).rejects.toThrow("row 1, column B");
});
