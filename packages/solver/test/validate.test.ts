import { expect, test } from "vitest";
import { InputError, LimitError, solve } from "../src/index.js";

const box = { name: "A", cost: 1, value: { type: "constant", value: 5 } };
const withBox = (fields) => ({ boxes: [box, { ...box, name: "B", ...fields }] });

test.each([
  [null, "problem must be an object with a list of boxes, got null"],
  [{}, "boxes must be a list, got nothing"],
  [{ boxes: [], version: 2 }, "version must be 1"],
  [{ boxes: [], goal: "least" }, 'goal must be one of "max", "min", got "least"'],
  [{ boxes: [], goal: "min" }, "fallback is required"],
  [{ boxes: [], fallback: NaN }, "fallback must be a finite number, got NaN"],
  [{ boxes: [], horizon: 1.5 }, "horizon must be a whole number"],
  [{ boxes: [], horizn: 3 }, "horizn is not a known field"],
  [{ boxes: [7] }, "boxes[0] must be an object"],
  [withBox({ cost: -2 }), "boxes[1].cost must be a finite number of at least 0, got -2"],
  [withBox({ name: "A" }), 'boxes[1].name must be unique, but boxes[0] is also "A"'],
  [withBox({ dealine: 2 }), "boxes[1].dealine is not a known field"],
  [withBox({ deadline: 1e9 + 1 }), "boxes[1].deadline must be a whole number from 1 to 1,000,000,000"],
  [withBox({ slots: [1, [5, 2]] }), /boxes\[1\]\.slots\[1\] must be a round.*got \[5, 2\]/],
  [withBox({ value: { type: "normal", mean: 1, sd: -1 } }), /boxes\[1\]\.value\.sd must be .*got -1/],
  [withBox({ value: 5 }), /boxes\[1\]\.value must be .*got 5/],
  [{ ...withBox({}), fallback: -1e300 }, "boxes[0].value is too far from the fallback"],
])("names the bad field and its value (%#)", (problem, message) => {
  expect(() => solve(problem)).toThrow(message);
  expect(() => solve(problem)).toThrow(InputError);
});

test.each([{ method: "best" }, { seed: 0.5 }, { epsilon: 0 }, { effort: -1 }, { onProgress: 3 }, { metod: "auto" }])(
  "names a bad option: %j",
  (options) => expect(() => solve({ boxes: [] }, options)).toThrow(new RegExp(`^${Object.keys(options)[0]} `)),
);

test("refuses more than a million boxes", () => {
  expect(() => solve({ boxes: new Array(1_000_001).fill(box) })).toThrow(LimitError);
});
