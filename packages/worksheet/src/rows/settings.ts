import type { Goal } from "@pandora-search/solver";
import { attempt, CellMistake } from "../cells/cell-mistake.js";
import { readNumber } from "../cells/number.js";
import { quote } from "../printable.js";
import type { Findings } from "../remarks.js";
import type { Table } from "../table/read-table.js";
import type { ReadOptions } from "../worksheet.js";
import { isSlipFor, simplify } from "./spelling.js";

/** Settings that would change the plan, and so are refused rather than taken for a title. */
const REFUSED = ["today", "perday", "workdays", "dateorder", "decimal", "horizon"];
const NAMES = ["goal", "fallback", ...REFUSED];

/** A row that starts with a setting's name. */
interface Entry {
  readonly name: string;
  readonly text: string;
  readonly place: { row: number; column: number };
}

/** What the rows above the header say, with `overrides` in place of the settings that they repeat. */
export function readSettings(
  rows: Table["rows"],
  overrides: ReadOptions,
  findings: Findings,
): ReadOptions & { title?: string } {
  const { mistakes } = findings;
  const { title, entries } = sortRows(rows, findings);
  const read = <T>(name: string, reader: (text: string) => T): T | undefined => {
    const entry = entries.get(name);
    return entry && attempt(mistakes, entry.place, () => reader(entry.text));
  };
  const goal = overrides.goal ?? read("goal", readGoal);
  const fallback = overrides.fallback ?? read("fallback", readNumber);
  if (goal === "min" && fallback === undefined && !entries.has("fallback")) {
    const message =
      'the goal "min" needs a fallback, the price you pay if you take nothing: add a row such as "fallback,5000" above the header';
    mistakes.push({ ...entries.get("goal")?.place, message });
  }
  for (const entry of REFUSED.flatMap((name) => entries.get(name) ?? [])) {
    const message = `the setting ${quote(entry.name)} is not read, since a plan starts at round 1 with no calendar: remove the row`;
    mistakes.push({ ...entry.place, message });
  }
  return { title, goal, fallback };
}

/** Tells the title from the settings, and remarks on rows that are not clearly either. */
function sortRows(
  rows: Table["rows"],
  { mistakes, warnings }: Findings,
): { title?: string; entries: Map<string, Entry> } {
  const entries = new Map<string, Entry>();
  let title: string | undefined;
  for (const [index, row] of rows.entries()) {
    const cells = row.map((text, place) => ({ text: text.trim(), column: place + 1 })).filter(({ text }) => text);
    if (cells.length === 0) continue;
    const first = { row: index + 1, column: cells[0].column };
    const [name, text, beyond = ""] = [...splitCell(cells[0].text), ...cells.slice(1).map((cell) => cell.text)];
    const key = simplify(name);
    const meant = text && likelySetting(key);
    if (NAMES.includes(key)) {
      if (entries.has(key)) mistakes.push({ ...first, message: `${quote(name)} is set twice: remove one of the rows` });
      // A comment may follow the value, but digits there are the rest of a number that a comma has split.
      const whole = /^\d/.test(beyond) ? `${text},${beyond}` : text;
      if (text) entries.set(key, { name, text: whole, place: { ...first, column: (cells[1] ?? cells[0]).column } });
    } else if (meant) {
      mistakes.push({ ...first, message: `${quote(name)} is not a known setting: did you mean "${meant}"?` });
    } else if (cells.length > 1 && (title !== undefined || /^[\d.]+$/.test(text))) {
      warnings.push({ ...first, message: `${quote(name)} is not a setting, so this row is not used` });
    } else {
      title ??= cells.map((cell) => cell.text).join(", ");
    }
  }
  return { title, entries };
}

/** The setting that a name gives, perhaps with a slip or a unit. */
function likelySetting(key: string): string | undefined {
  return NAMES.find((known) => isSlipFor(key, known) || key.startsWith(`${known}(`));
}

/** `goal: min` in one cell is a setting, while `Goal: find a flat` is a title. */
function splitCell(text: string): string[] {
  const parts = /^([a-z ]{1,20})[:=]\s*(\S+|\W?\d.*)$/i.exec(text);
  return parts && likelySetting(simplify(parts[1])) ? parts.slice(1) : [text];
}

function readGoal(text: string): Goal {
  if (/^max(imum|imi[sz]e)?$/i.test(text)) return "max";
  if (/^min(imum|imi[sz]e)?$/i.test(text)) return "min";
  throw new CellMistake(`${quote(text)} is not a goal: write "max" if higher is better, or "min" for prices`);
}
