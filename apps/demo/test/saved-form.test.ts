import { expect, test } from "vitest";
import { openDraft, saveDraft } from "../src/search/saved-form.js";

const plain = { title: "Old", settings: { fallback: "2" }, header: ["name", "cost", "value"], rows: [["A", "1", "9"]] };
const stored = (draft) => JSON.parse(JSON.stringify(saveDraft(draft)));

test("version 1 opens whole, and is saved again as version 2", () => {
  const opened = openDraft({ version: 1, ...plain });
  expect(opened).toStrictEqual(plain);
  expect(stored(opened)).toStrictEqual({ version: 2, ...plain });
});

test("version 2 keeps the kind, a real search's settings, comments and notes", () => {
  const notes = [{ message: "row 2 is not used", prominent: true, cells: ["ask Sam"] }];
  const draft = { ...plain, kind: "flat", search: { lasts: "1 year" }, comments: { lasts: "at least" }, notes };
  expect(stored(draft)).toStrictEqual({ version: 2, ...draft });
  expect(openDraft({ version: 2, ...draft })).toStrictEqual(draft);
});

test("a newer or damaged search is refused with the reason", () => {
  expect(() => openDraft({ ...plain, version: 4 })).toThrow(/newer/);
  expect(() => openDraft({ ...plain, version: 2, notes: [{ message: {} }] })).toThrow(/damaged/);
});

test("version 3 keeps the guesses, the usual value and a file's own headers", () => {
  const draft = {
    title: "",
    settings: {},
    header: [],
    rows: [],
    guessed: ["fallback"],
    usualValue: "1 to 2",
    ownHeaders: { value: "Mine" },
  };
  expect(saveDraft(draft)).toMatchObject({ version: 3 });
  expect(openDraft(JSON.parse(JSON.stringify(saveDraft(draft))))).toEqual(draft);
});
