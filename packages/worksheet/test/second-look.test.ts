// Searches on which advice is easily poor. Each file stands for its kind.

import { describe, expect, test } from "vitest";
import {
  calendarFile,
  describeExplanation,
  describeWorksheetPlan,
  explainWorksheet,
  readSearch,
} from "../src/index.js";
import { ask, fixture, numberIn } from "./support/person.js";

const on = (name, options?) => ask(fixture(name), options);
const quick = { effort: 0.1 };
const why = async (text, options = quick) => {
  const search = await readSearch(text);
  return describeExplanation(search, explainWorksheet(search, options));
};
const lossOf = ({ alternatives }, move) => alternatives.find((row) => row.move === move).loss;
const estimate = ({ expectedUtility, standardError }) => expectedUtility + 3 * standardError;

describe("the strategy", () => {
  test("reaches the optima of five and of four slow quotes", async () => {
    expect((await on("quotes-5.csv")).plan.expectedUtility).toBeCloseTo(93.9, 0);
    expect((await ask(fixture("quotes-5.csv").replace(/Q5.*/, ""))).plan.expectedUtility).toBeCloseTo(84.8, 0);
  });

  test("reaches the optimum of twelve roofers, and proves it", async () => {
    const { search, plan } = await on("roof-12.csv");
    expect(Math.abs(search.scenario.fallback - plan.expectedUtility - 11_925)).toBeLessThan(3);
    expect(plan.upperBound - plan.expectedUtility).toBeLessThan(5);
  });

  test("earns no less with a later end", async () => {
    const { plan } = await on("later-end.csv", { settings: { "decide by": "2027-03-15" } });
    expect(estimate(plan) + 3 * plan.standardError).toBeGreaterThan(840.25);
  });

  test("never pays for a trial of an option that it would not take", async () => {
    const { boxes } = (await on("useless-trial.csv")).plan.forecast({ runs: 300 });
    expect(boxes.find(({ box }) => box === "Helix").opened).toBe(0);
  });

  test("starts now where months of waiting would gain nothing", async () => {
    expect((await on("repeats-half-a-year.csv", quick)).plan.until.date).toBe("2027-03-02");
  });
});

describe("next", () => {
  test.each(["five-quotes.csv", "stop-at-100.csv"])(
    "names no absurd number, nor an option with no quote: %s",
    async (name) => {
      const { sequel } = (await on(name, quick)).words;
      for (const [number] of sequel.join(" ").matchAll(/[\d,]+(?= or less)/g))
        expect(numberIn(number)).toBeGreaterThan(8000);
      expect(sequel.join(" ")).not.toMatch(/take [A-Z]/);
    },
  );

  test("stops above the offer in hand, says who answers too late, and what more time is worth", async () => {
    const { search, plan, text } = await on("job.csv");
    expect(plan.guidance().inspection.takeAt).toBeGreaterThan(52_000);
    expect(text).toContain("Ask Alder for 3 more days, which would be worth about £1,700.");
    expect(describeWorksheetPlan(search, plan, plan.forecast({ runs: 50 })).forecast.leftOut).toEqual([
      { reason: "Would answer after Alder's offer has ended", options: ["Birch", "Dogwood"] },
    ]);
  });

  test("asks for more time before it takes an offer", async () => {
    const { plan, words } = await on("job-answer-due-too-late.csv");
    expect(plan.guidance().ask).toMatchObject({ box: "Alder", by: 3, worth: expect.closeTo(2045, -1) });
    expect([words.action, ...words.sequel].join(" ")).toMatch(
      /^Ask Alder .* Failing that, take Alder .* by Fri 16 Oct/,
    );
  });

  test("gives the spend that its forecast adds up to", async () => {
    const { search, plan } = await on("cautious-spend.csv", { effort: 0.3 });
    const { gain, forecast } = describeWorksheetPlan(
      search,
      { ...plan, guidance: undefined },
      plan.forecast({ runs: 500 }),
    );
    const [price, costs] = forecast.summary[0].match(/\d[\d,]*/g).map(numberIn);
    expect(Math.abs(numberIn(gain) - 10_900)).toBeLessThanOrEqual(100);
    expect(Math.abs(price + costs - numberIn(gain))).toBeLessThanOrEqual(100);
  });

  test("never shows a huge fallback as a saving", async () => {
    expect((await ask("goal,min\nfallback,1000000\nname,cost,value\nA,10,900 to 1100")).words.gain).toMatch(
      /spend about 1,0/,
    );
  });

  test("asks what you would do otherwise, where that decides the advice", async () => {
    const { plan, words } = await on("ratings.csv");
    expect([plan.move.action, words.question]).toEqual(["leave", expect.stringMatching(/^What would you do/)]);
  });

  test("says below what cost a check would pay", async () => {
    expect((await on("dear-checks.csv")).words.reason).toMatch(/at £100, costs more .* below £85/);
  });

  test("says to add each arrival as a row", async () => {
    expect((await on("repeats.csv")).words.arrivals).toMatch(/^Add each new one as a row/);
  });

  test("gives a late result the same end, whether or not it has been typed in, and warns before that", async () => {
    const sheet = fixture("late-result.csv");
    for (const text of [sheet, sheet.replace("waiting", "800")])
      expect((await ask(text)).plan.move.action).toBe("leave");
    const { search } = await ask(sheet, { today: "2027-03-05" });
    expect(search.warnings).toContainEqual(expect.objectContaining({ code: "late-result", prominent: true }));
  });

  test("says to chase what is overdue, and until when it is worth waiting", async () => {
    expect((await on("always-due-tomorrow.csv")).text).toMatch(/Chase[^]*only if it comes by Tue 23 Mar[^]*overdue/);
  });

  test.each([
    fixture("slipped-digit.csv"),
    fixture("slipped-digit.csv").replace("18000", "180"),
    "point worth,100\nname,cost,value,result\nA,1,5 to 9,85",
    "you pay,rent\nname,cost,value,rent\nA,1,1500 to 1900,1400\nB,1,1500 to 1900,145\nC,1,1500 to 1900,1500",
  ])("questions a slipped digit: %j", async (text) => {
    expect((await readSearch(text)).warnings).toContainEqual(
      expect.objectContaining({ code: "far-result", prominent: true }),
    );
  });

  test("says that rare results dominate, in figures that agree", async () => {
    const { search, plan } = await on("heavy-tail.csv");
    const { gain, forecast } = describeWorksheetPlan(search, plan, plan.forecast({ runs: 200 }));
    expect(gain).toContain("Rare, very high results");
    expect(numberIn(forecast.summary[0])).toBeGreaterThanOrEqual(numberIn(gain));
  });
});

describe("why", () => {
  test("means until tomorrow by waiting", async () => {
    expect(lossOf(await why(fixture("why-wait.csv")), "Wait a day")).toBe("about 800");
  });

  test("agrees with next on what carrying on is worth, counting what follows a no", async () => {
    expect(lossOf(await why(fixture("next-vs-why.csv")), "Take A")).toBe("20");
    expect((await on("next-vs-why.csv")).words.reason).toContain("worth 20 more");
  });

  test("finds the tipping point of a certain value, and calls a tie a tie", async () => {
    expect((await why(fixture("tipping-certain.csv"))).tippingPoints[0]).toMatch(/^If A is really 10 lower/);
    expect(await why(fixture("tipping-tie.csv"))).toMatchObject({
      verdict: expect.stringContaining("a tie"),
      tippingPoints: [],
    });
  });

  test("calls nothing close once every option has gone", async () => {
    expect((await why("name,cost,value,withdrawn\nA,1,5 to 9,yes")).verdict).not.toContain("close");
  });

  test("questions only the likeliest options of a long search, and reports its progress", async () => {
    const rows = Array.from(
      { length: 1500 },
      (_, i) => `O${i},${1 + (i % 7)},${i % 90} | ${100 + (i % 61)},${1 + (i % 40)}`,
    );
    const fractions = [];
    const search = await readSearch(["name,cost,value,deadline", ...rows].join("\n"));
    const { among } = explainWorksheet(search, {
      effort: 0.05,
      onProgress: ({ fraction }) => fractions.push(fraction),
    });
    expect(among).toBeLessThanOrEqual(41);
    expect([fractions.length > 10, fractions.at(-1)]).toEqual([true, 1]);
  });
});

test("a search past the limit is refused on reading, in the sheet's words", async () => {
  await expect(readSearch(fixture("repeats-18-months.csv"))).rejects.toThrow(
    /earlier "decide by", or let "New listing" repeat/,
  );
});

describe("a calendar file that is shared", () => {
  const sheet = (title, names) =>
    `${title}\ntoday,2027-03-01\nname,cost,value,deadline\n${names.map((name) => `${name},1,0 | 50,2027-03-05`).join("\n")}`;
  const write = async (text, previous?, more = {}) => {
    const { search, plan } = await ask(text);
    return calendarFile(search, plan, { stamp: new Date(0), id: "search.csv", isShared: true, previous, ...more });
  };
  const ids = (file) => file.match(/^UID:.*/gm);

  test("keeps another search's events, and shares no id with it", async () => {
    const first = await write(sheet("", ["Alder", "Birch"]));
    const both = await write(sheet("", ["Oak", "Pine"]), first);
    expect(both).not.toContain("CANCELLED");
    expect(new Set(ids(both)).size).toBe(2 * ids(first).length);
  });

  test("keeps a renamed search's ids, and speaks in the kind's verbs", async () => {
    const first = await write(sheet("Hiring", ["Alder", "Birch"]));
    const verbs = { inspect: "interview", screen: "phone", take: "hire", takeIt: "hire" };
    const renamed = await write(sheet("Hiring a cook", ["Alder", "Birch"]), first, { verbs });
    expect(ids(renamed)).toEqual(ids(first));
    expect(renamed).toContain("SUMMARY:Interview Alder");
  });
});

test("no stopping number passes the top of a scale of stars", async () => {
  const { plan } = await ask("point worth,100\ngive or take,1\nname,cost,value\nA,1,5\nB,1,5\nC,1,4.9\nD,1,4.9");
  expect(plan.guidance().inspection.takeAt).toBe("none");
});

test("a hopeless option's tail is not said to make up the gain", async () => {
  const { words } = await ask("fallback,100\nname,cost,value\nA,1,100 to 300\nB,1,40 to 90");
  expect(words.gain).not.toMatch(/Rare/);
});

test("why does not set the quotes that start together against each other", async () => {
  const rows = ["A", "B"].map((name, i) => `${name},1,100 to ${300 + i * 50}`).join("\n");
  const words = await why(`today,2027-03-01\nper day,2\nwaiting cost,2\nresult takes,7 days\nname,cost,value\n${rows}`);
  expect(words.verdict).toMatch(/inspect [AB], along with [AB]/);
  expect(words.alternatives.map(({ move }) => move).join()).not.toMatch(/Inspect/);
});

test("a result at twice its range is questioned, unless another bears it out", async () => {
  const codes = async (other) =>
    (await readSearch(`name,cost,value,result\nA,1,6500 to 8500,21400\nB,1,6500 to 8500,${other}`)).warnings.map(
      ({ code }) => code,
    );
  expect(await codes(7000)).toContain("far-result");
  expect(await codes(15_000)).not.toContain("far-result");
});
