import fc from "fast-check";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { layOutHistogram } from "../src/terminal/histogram.js";
import { ProgressLine } from "../src/terminal/progress.js";
import { breakLines, widthOf } from "../src/terminal/width.js";

test("scales bars to the screen, and shows a rare outcome", () => {
  const bins = [0.666, 0.333, 0, 0.001].map((share, index) => ({ label: String(5 * index), share }));
  expect(layOutHistogram(bins, 19)).toEqual([" 0   67% ██████████", " 5   33% █████", "10    0%", "15   <1% ▏"]);
});

test.each([
  [true, ["\rPlanning… 50%", `\r${" ".repeat(13)}\r`]],
  [false, []],
])("shows progress after a second, and rubs it out (terminal: %s)", (isTTY, expected) => {
  const written = [];
  let time = 0;
  const line = new ProgressLine({ isTTY, write: (text) => written.push(text) }, () => time);
  for (time of [900, 1000, 1010]) line.report("Planning", time / 2000);
  line.clear();
  expect(written).toEqual(expected);
});

test("measures every character as the library does", () => {
  const characters = Array.from({ length: 0x2300 }, (_, code) => String.fromCharCode(code));
  expect(characters.filter((character) => widthOf(character) !== stringWidth(character))).toEqual([]);
});

test("breaks text into lines that fit, and loses only spaces", () => {
  const texts = fc.string({ unit: fc.constantFrom(..."aaaé€,   東"), maxLength: 30, size: "max" });
  const fits = fc.property(texts, fc.integer({ min: 2, max: 12 }), (text, width) => {
    const lines = breakLines(text, width);
    expect(lines.filter((line) => stringWidth(line) > width)).toEqual([]);
    expect(lines.join("").replaceAll(" ", "")).toBe(text.replaceAll(" ", ""));
  });
  fc.assert(fits, { seed: 1, numRuns: 500 });
});
