import { CORE_SETTINGS } from "../../fields/core.js";
import { EXTRA_SETTINGS } from "../../fields/extra.js";
import { EXTRA_SETTING_NAMES, namesIn, RECORDS, SETTING_NAMES } from "../../fields/fields.js";
import { quote } from "../../search/printable.js";
import { curable, type Findings, type Remark } from "../../search/remarks.js";
import { isHeaderRow } from "../columns/columns.js";
import { isAmount } from "../columns/guess.js";
import { isSlipFor, simplify } from "../columns/spelling.js";
import type { Table } from "../files/table.js";

/** The settings' names, simplified. "horizon" is here to be refused, since to take it for a title would change the plan. */
const PLAIN_NAMES = [...namesIn(CORE_SETTINGS).map(simplify), "horizon"];
const EXTRA_KEYS = EXTRA_SETTING_NAMES.map(simplify);
const NAMES = [...PLAIN_NAMES, ...EXTRA_KEYS];
const FALLBACK_IN_FULL = /^fallback(value|amount)$/;

/** A further cell that goes on with a list of workdays. */
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}$/i;

/** A setting's value, and where it is. */
export interface SettingCell {
  readonly text: string;
  readonly place: { row: number; column: number };
}

/** Whether text is the name of a setting. */
export function isSettingName(text: string): boolean {
  return NAMES.includes(simplify(text));
}

/** Tells the title from the settings, and remarks on whatever above the header is neither. */
export function readSettingCells(
  { rows, delimiter = "," }: Table,
  headerIndex: number,
  { mistakes, warnings }: Findings,
): { title?: string; entries: Map<string, SettingCell> } {
  const entries = new Map<string, SettingCell>();
  /** Settings that do not open their row, or go by another name. They give way to those that do neither. */
  const informal: [key: string, phrase: SettingCell[]][] = [];
  let title: string | undefined;
  for (const [index, row] of rows.slice(0, headerIndex).entries()) {
    for (const [order, phrase] of phrasesOf(row, index + 1).entries()) {
      const [{ text: name, place }, value] = phrase;
      const key = simplify(name);
      const meant = value && likelySetting(key);
      if (order === 0 && NAMES.includes(key)) {
        if (entries.has(key))
          mistakes.push({
            ...place,
            code: "set-twice",
            message: `${quote(name)} is set twice: remove one of the rows`,
          });
        if (value) entries.set(key, valueOf(phrase, delimiter));
      } else if (settingIn(name, value?.text)) {
        informal.push([settingIn(name, value.text)!, phrase]);
      } else if (order === 0 && meant) {
        const cure = { setting: SETTING_NAMES.find((known) => simplify(known) === meant) };
        const fault = `${quote(name)} is not a known setting`;
        mistakes.push({
          ...place,
          ...curable("unknown-setting", fault, `did you mean "${meant}"?`, cure.setting && cure),
        });
      } else if (value && nearExtraSetting(key)) {
        const message = `${quote(name)} is not a setting, so it is not used: did you mean "${nearExtraSetting(key)}"?`;
        warnings.push({
          ...place,
          code: "unused-text",
          message,
          cure: { setting: nearExtraSetting(key) },
          prominent: true,
        });
      } else if (value && /\d/.test(value.text) && resembledSetting(key)) {
        const setting = resembledSetting(key)!;
        const words = `if it is ${RECORDS[setting].help.replace(/^./, (first) => first.toLowerCase())}, rename it "${setting}"`;
        const fault = `${quote(name)} is not a setting, so it is not used`;
        warnings.push({ ...place, ...curable("unused-text", fault, words, { setting }), prominent: true });
      } else if (order > 0 || title !== undefined || isNameAndNumber(phrase) || isHeaderRow(row)) {
        warnings.push(noteOnUnused(phrase));
      } else {
        title = phrase.map(({ text }) => text).join(", ");
      }
    }
  }
  for (const [key, phrase] of informal) {
    const [{ text: name, place }] = phrase;
    const cell = valueOf(phrase, delimiter);
    const fate = entries.has(key)
      ? "is not used, since it is set elsewhere too"
      : `is read as a setting, of ${quote(cell.text)}`;
    warnings.push({ ...place, code: entries.has(key) ? "unused-text" : "read-as", message: `${quote(name)} ${fate}` });
    if (!entries.has(key)) entries.set(key, cell);
  }
  return { title, entries };
}

/** A row's filled cells, parted before each further setting and, after a setting, before any other name and number. */
function phrasesOf(texts: readonly string[], row: number): SettingCell[][] {
  const cells = texts.flatMap((text, index) =>
    // A merged cell repeats its text.
    text.trim() === "" || (text === texts[index - 1] && /\p{L}/u.test(text))
      ? []
      : splitCell(text.trim()).map((part) => ({ text: part, place: { row, column: index + 1 } })),
  );
  const phrases: SettingCell[][] = [];
  for (const [index, cell] of cells.entries()) {
    const current = phrases.at(-1);
    const next = cells[index + 1]?.text;
    const isAfterValue = current && current.length > 1 && isSettingName(current[0].text) && !isAmount(cell.text);
    const isPair = isAfterValue && next !== undefined && (isAmount(next) || likelySetting(simplify(cell.text)));
    if (!current || isPair || settingIn(cell.text, next)) phrases.push([cell]);
    else current.push(cell);
  }
  return phrases;
}

/** The setting that a name and the text after it give, if any. */
function settingIn(name: string, value: string | undefined): string | undefined {
  if (value === undefined) return undefined;
  const key = simplify(name);
  if (FALLBACK_IN_FULL.test(key)) return isAmount(value) ? "fallback" : undefined;
  // Beside a title or a comment, "Goal" may as well be followed by "find a flat".
  if (key === "goal") return /^(min|max)[a-z]*$/i.test(value) ? key : undefined;
  return NAMES.includes(key) && key !== "horizon" ? key : undefined;
}

/** A comment may follow the value, but digits there are the rest of a number that a comma has split. */
function valueOf([name, value, ...rest]: SettingCell[], delimiter: string): SettingCell {
  const texts = rest.map(({ text }) => text);
  const weekdays = simplify(name.text) === "workdays" ? texts.filter((text) => WEEKDAY.test(text)) : [];
  // A list that was not quoted goes on in the next cells.
  if (simplify(name.text) === "daysoff")
    return { text: [value.text, ...texts.filter((text) => /\d/.test(text))].join(", "), place: value.place };
  const isSplit = delimiter === "," && /^\d/.test(texts[0] ?? "");
  return { text: [value.text, ...(isSplit ? [texts[0]] : weekdays)].join(","), place: value.place };
}

function isNameAndNumber(phrase: SettingCell[]): boolean {
  const [{ text: name }, value] = phrase;
  if (value)
    return /^[\d.]+$/.test(value.text) || isAmount(value.text) || (namesSetting(name) && /\d/.test(value.text));
  const amount = /^(?:[^:=]{1,30}[:=]|fallback )(.+)$/i.exec(name)?.[1].trim();
  return amount !== undefined && isAmount(amount) && !/^20\d\d$/.test(amount);
}

function noteOnUnused(phrase: SettingCell[]): Remark {
  const [{ text, place }] = phrase;
  const message = `${quote(text)} is not a setting, so it is not used`;
  if (!namesSetting(text) || !isNameAndNumber(phrase)) return { ...place, code: "unused-text", message };
  const cure = 'give the name of a setting a cell to itself, with its value in the next, as in "fallback,500"';
  return { ...place, ...curable("unused-text", message, cure), prominent: true };
}

function namesSetting(text: string): boolean {
  return /\b(fall.?back|today|per day)\b/i.test(text);
}

/** The setting that a name gives, perhaps with a slip or a unit. */
function likelySetting(key: string): string | undefined {
  return PLAIN_NAMES.find((known) => isSlipFor(key, known) || key.startsWith(`${known}(`));
}

function nearExtraSetting(key: string): string | undefined {
  return EXTRA_SETTING_NAMES.find((name) => isSlipFor(key, simplify(name)) || key.startsWith(`${simplify(name)}(`));
}

function resembledSetting(key: string): keyof typeof EXTRA_SETTINGS | undefined {
  return namesIn(EXTRA_SETTINGS).find((name) => RECORDS[name].resembles?.test(key.split("(")[0]));
}

/** The caller's settings of a real search, by simplified name. */
export function givenSettings(given: Readonly<Record<string, string>> = {}, mistakes: Remark[]): Map<string, string> {
  for (const name of Object.keys(given).filter((key) => !EXTRA_KEYS.includes(simplify(key)))) {
    mistakes.push({
      code: "unknown-setting",
      message: `${quote(name)} is not a setting of a real search: use one of ${EXTRA_SETTING_NAMES.join(", ")}`,
    });
  }
  return new Map(Object.entries(given).map(([name, text]) => [simplify(name), String(text).trim()]));
}

/** `goal: min` in one cell is a setting, while `Goal: find a flat` is a title. */
function splitCell(text: string): string[] {
  const parts = /^([a-z ]{1,20})[:=]\s*(\S+|\W?\d.*)$/i.exec(text);
  return parts && (likelySetting(simplify(parts[1])) ?? settingIn(parts[1], parts[2])) ? parts.slice(1) : [text];
}
