import { describe, expect, test } from "vitest";
import { blankWorksheet, calendarFile, describeExplanation, explainWorksheet, readSearch } from "../src/index.js";
import { ask, csvOf, day } from "./support/person.js";

const settings = {
  today: day(4),
  "decide by": day(12),
  workdays: "all",
  "answer takes": "2 days",
  "accept chance": "50%",
};
const seen = { name: "Mews", cost: 1, value: "0 | 20", result: 10 };
const sheetOf = (cells, more = {}, others = []) => ({
  settings: { ...settings, ...more },
  rows: [{ ...seen, ...cells }, ...others],
});
const read = (...parts) => readSearch(csvOf(sheetOf(...parts)));
const offer = { box: "Mews", status: "offer", value: 10 };

describe("reading", () => {
  test.each([
    [{ "I applied": day(3) }, {}, { ...offer, answerDue: 2 }],
    [{ "I applied": day(3), deadline: day(3) }, {}, { ...offer, answerDue: 2 }],
    [{ "I applied": "yes" }, {}, { ...offer, answerDue: 3 }],
    [{ "I applied": day(0) }, {}, { ...offer, answerDue: 2 }],
    [{ "I applied": day(3), result: "" }, {}, { ...offer, unseen: true, answerDue: 2 }],
    [{ "I applied": day(0), "they said": "no" }, {}, { box: "Mews", status: "gone" }],
    [{ "they said": "yes" }, { "yes is binding": "yes" }, { box: "Mews", status: "taken" }],
    [{ "they said": day(3) }, { "yes lasts": "3 days" }, { ...offer, accepted: true, until: 3 }],
    [{ "they said": day(1) }, { "yes lasts": "1 day" }, { box: "Mews", status: "gone" }],
    [{ "I applied": day(1), "they said": "yes" }, { "yes lasts": "3 days" }, { ...offer, accepted: true, until: 3 }],
    [{ "I applied": day(4), "they said": "yes" }, { "yes lasts": "1 day" }, { ...offer, accepted: true, until: 2 }],
  ])("%j under %j", async (cells, more, status) => {
    expect((await read(cells, more)).position.boxes).toEqual([status]);
  });

  test("an undated yes that would have lapsed holds for today, and its date is asked for", async () => {
    const { position, warnings } = await read({ "I applied": day(0), "they said": "yes" });
    expect(position.boxes).toEqual([{ ...offer, accepted: true, until: 1 }]);
    expect(warnings).toEqual([expect.objectContaining({ prominent: true, cure: { column: "they said" } })]);
  });

  test("the four settings become a box's answer, but not that of an offer in hand", async () => {
    const more = { "application cost": 3, "yes is binding": "yes", "yes lasts": "1 week" };
    const { boxes } = (await read({}, more, [{ name: "Held", result: 5 }])).scenario;
    expect(boxes.map(({ answer }) => answer)).toEqual([{ days: 2, cost: 3, binding: true, holdsFor: 7 }, undefined]);
  });

  test.each([
    [[{ "I applied": day(3), "they said": day(2) }], /answered before you applied/],
    [[{ "I applied": day(5) }], /after today/],
    [[{ "they said": "perhaps" }], /not an answer/],
    [
      [{ "I applied": day(3) }, { "yes is binding": "yes" }, [{ ...seen, name: "Yard", "I applied": day(3) }]],
      /bind you to more than the 1/,
    ],
  ])("refuses %j", async (parts, message) => {
    await expect(read(...parts)).rejects.toThrow(message);
  });
});

describe("the advice", () => {
  const yard = { name: "Yard", cost: 1, value: "0 | 16" };

  test("says when you will hear, what to do meanwhile, and what to do on a yes and on a no", async () => {
    const { words } = await ask(
      sheetOf({ result: 20 }, { "decide by": day(8) }, [
        { ...yard, deadline: day(5), "yes lasts": "2 days", available: day(5) },
      ]),
    );
    expect(words.action).toBe("Apply for Mews today; you should hear by Sun 7 Mar.");
    expect(words.sequel).toEqual([
      "Meanwhile inspect Yard on Sat 6 Mar.",
      "On a yes from Mews, take it, unless you have found better. On a no, ask again.",
    ]);
  });

  const held = { name: "Held", result: 8, deadline: day(4) };

  test("says that to apply lets an offer run out, before the application is made", async () => {
    const { words } = await ask(sheetOf({ value: "0 | 40", result: 40 }, {}, [held]));
    expect(words.action).toMatch(/^Apply for Mews/);
    expect(words.reason).toMatch(/letting Held's offer run out/);
  });

  test("says to press for an answer that is due on the last day of an offer", async () => {
    const { words } = await ask(sheetOf({ "I applied": day(2) }, {}, [held]));
    expect(words.sequel[0]).toMatch(/^Held's offer ends today, so first press Mews for an answer/);
  });

  test("says to withdraw a binding offer that is overdue, where it keeps out a better one", async () => {
    const other = { ...seen, name: "Yard", "accept chance": "90%", "answer takes": "1 day" };
    const more = { "yes is binding": "yes", "decide by": day(5) };
    const { words } = await ask(sheetOf({ "I applied": day(0) }, more, [other]));
    expect(words.sequel).toEqual([expect.stringMatching(/^If Mews cannot answer today, withdraw.* worth 4 more/)]);
  });

  test("blames the calendar, and not the costs, where no answer can come in time", async () => {
    const { words } = await ask(sheetOf({ result: "" }, { "decide by": day(5) }));
    expect(words.reason).toMatch(/^The answer of Mews would come after/);
  });

  test("makes an offer where a yes binds", async () => {
    expect((await ask(sheetOf({}, { "yes is binding": "yes" }))).text).toMatch(
      /Make an offer to Mews[^]*On a yes, you are done/,
    );
  });

  test("holds a yes while a better answer is due, and puts that day in the calendar", async () => {
    const better = { ...seen, name: "Yard", result: 20, "I applied": day(4) };
    const { search, plan, words } = await ask(sheetOf({ "they said": day(4) }, { "yes lasts": "2 days" }, [better]));
    expect(words.action).toBe("Wait until Sun 7 Mar, when an answer is due.");
    expect(words.sequel).toEqual(["On a yes from Yard, take it. On a no, take Mews."]);
    expect(await calendarFile(search, plan, { stamp: new Date(0) })).toContain("SUMMARY:Answer due: Yard");
  });

  test("why says what a quicker answer and a longer hold are worth", async () => {
    const better = { ...seen, name: "Yard", result: 30, "I applied": day(4), "answer takes": "4 days" };
    const search = await read({ "I applied": day(4), "accept chance": "100%" }, { "decide by": day(8) }, [better]);
    // Holding the sure 10 for the even chance of 30 earns 20, where giving it up earns 15.
    const explanation = explainWorksheet(search);
    expect(explanation.moreChanges).toEqual([
      { change: "longer hold", box: "Mews", by: 2, worth: 5, standardError: 0 },
      { change: "quicker answer", box: "Yard", by: 2, worth: 5, standardError: 0 },
    ]);
    expect(describeExplanation(search, explanation).changes).toContain("Hearing from Yard 2 days sooner is worth 5.");
  });

  test("the template for a job plans as it stands, with no warning", async () => {
    const { search, plan } = await ask(blankWorksheet({ kind: "job", today: day(0) }), {
      systemDate: day(0),
      effort: 0.05,
    });
    expect([search.warnings, plan.offers.length, plan.applications.length]).toEqual([[], 1, 2]);
  });
});
