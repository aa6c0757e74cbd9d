import { solve } from "@pandora-search/solver";
import * as lib from "@pandora-search/worksheet";
import { same, thrown } from "../../program/check.js";

const draft: lib.Draft = {
  title: "Flats",
  settings: { today: "2027-01-04" },
  search: { "accept chance": "80%" },
  comments: { "accept chance": "a guess" },
  header: ["name", "cost", "value", "deadline", "offer lasts"],
  rows: [["Loft", "2", "10 | 20", "2027-01-05", ""]],
};
const csv = lib.csvOfDraft(draft);
const again = await lib.readDraft(csv);
same([again.rows, again.search, again.comments], [draft.rows, draft.search, draft.comments]);
same([lib.findDraftColumn(draft, "offer lasts"), lib.findDraftColumn(draft, "repeats")], [4, -1]);

const faulty: lib.Draft = { ...draft, search: { picks: "many" } };
const [mistake] = (await thrown(lib.WorksheetError, () => lib.interpretTable(lib.tableOfDraft(faulty)))).mistakes;
same(lib.placeInDraft(mistake, faulty).search, "picks");

const foreign = await lib.readTable("Fitter,cost,Quote\nAsh,1,5 to 9");
same(lib.guessColumns(foreign).needed.includes("value"), true);
same(lib.guessColumns(foreign, { columns: { Fitter: "name", Quote: "value" } }).needed, []);

const kinds: lib.SearchKind[] = ["flat", "hire", "quotes", "car"];
for (const kind of kinds) {
  const blank = await lib.readWorksheet(lib.blankWorksheet({ today: "2027-01-04", kind }), {
    systemDate: "2027-01-04",
  });
  same(blank.problem.boxes.length > 0, true);
}

// What a program builds by hand has only the released fields, and must serve as well as what the packages return.
const loft = { name: "Loft", cost: 2, deadline: 2, value: { type: "samples" as const, values: [10, 20] } };
const plainByHand: lib.Worksheet = {
  problem: { boxes: [loft] },
  state: {},
  warnings: [],
  calendar: {
    today: "2027-01-04",
    perDay: 1,
    dateOf: (round) => new Date(Date.UTC(2027, 0, 3 + round)).toISOString().slice(0, 10),
  },
};
const riskyByHand: lib.Worksheet = {
  ...plainByHand,
  scenario: { boxes: [{ ...loft, acceptChance: 0.8 }] },
  position: {},
};
const risky = await lib.readWorksheet(csv);
const plain = await lib.readWorksheet(lib.csvOfDraft({ ...draft, search: {}, comments: {} }));
const verbs: lib.Verbs = { inspect: "View", screen: "Ring about", take: "Apply for", takeIt: "apply" };

const optima: [lib.Worksheet, number][] = [
  [plain, 13],
  [plainByHand, 13],
  [risky, 10],
  [riskyByHand, 10],
];
for (const [sheet, optimum] of optima) {
  const plan: lib.WorksheetPlan = lib.planWorksheet(sheet, { seed: 1 });
  same([plan.move, plan.round, plan.date], [{ action: "open", box: "Loft" }, 1, "2027-01-04"]);
  same([plan.expectedUtility, plan.upperBound, plan.optimal], [optimum, optimum, true]);
  same(
    [plan.steps()[0].box, plan.guidance?.().inspection?.box, plan.outlook?.()?.boxes[0].box],
    ["Loft", "Loft", "Loft"],
  );

  const ownPlan: lib.WorksheetPlan = { ...plan, guidance: undefined, outlook: undefined };
  for (const each of [plan, ownPlan]) {
    const words = lib.describeWorksheetPlan(sheet, each, each.forecast({ runs: 20 }), verbs);
    same([words.action.includes("View"), words.forecast?.options[0].option], [true, "Loft"]);
    same(lib.describeWorstPath(sheet, each)[0].option, "Loft");
    same(lib.isOwnCalendarFile(await lib.calendarFile(sheet, each, { stamp: new Date(0), id: "flats" })), true);
  }

  const explanation: lib.Explanation = lib.explainWorksheet(sheet, { seed: 1, effort: 1 });
  same(explanation.alternatives.find(({ action }) => action === "leave")?.loss, optimum);
  same(lib.describeExplanation(sheet, explanation, verbs).alternatives.length > 0, true);
}

for (const sheet of [risky, riskyByHand]) {
  const comparison: lib.RiskComparison = lib.compareRisks(sheet, { seed: 1, runs: 20 });
  same([comparison.rows.map(({ method }) => method), comparison.upperBound], [["planner", "risk-blind"], 10]);
  same(lib.describeComparison(sheet, comparison).rows.length, 2);
}

for (const sheet of [plain, plainByHand]) {
  const plan = solve(sheet.problem, { from: sheet.state });
  same(lib.describeNextMove(sheet, plan).action.includes("Loft"), true);
  same(lib.forecastPlan(sheet, plan, { seed: 1 })?.boxes[0].opened, 1);
}

// A program may change a worksheet by spreading it. The fields that it gives then count, and not the file's.
const gain = (sheet: lib.Worksheet): number => lib.planWorksheet(sheet).expectedUtility;
const dearer: lib.Worksheet = { ...plain, problem: { ...plain.problem, boxes: [{ ...loft, cost: 5 }] } };
same([gain({ ...plain }), gain({ ...risky })], [13, 10]);
same([gain(dearer), lib.adviseWorksheet(dearer).expectedUtility], [10, 10]);
same(gain({ ...plain, state: { results: [{ box: "Loft", value: 20 }] } }), 20);
same(gain({ ...plain, scenario: riskyByHand.scenario, position: {} }), 10);
same(gain({ ...risky, scenario: { boxes: [{ ...loft, acceptChance: 0.5 }] } }), 5.5);
same(gain({ ...risky, position: { boxes: [{ box: "Loft", status: "offer", value: 20 }] } }), 16);
same(gain({ ...risky, scenario: undefined, position: undefined }), 13);
same(lib.describeWorksheet({ ...risky, title: "Homes" }).title, "Homes");
