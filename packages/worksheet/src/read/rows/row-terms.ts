import type { ScenarioBox } from "@pandora-search/planner";
import { DEFAULTED_COLUMNS } from "../../fields/extra.js";
import { namesIn, RECORDS } from "../../fields/fields.js";
import { setAt } from "../../fields/paths.js";
import type { Findings } from "../../search/remarks.js";
import { readByKind } from "../cells/by-kind.js";
import { readMoment, type DateStyle } from "../cells/date.js";
import { FROM, readAnswer, readGap, readScreened, readYes, saysNone, yesOrNo } from "../cells/terms.js";
import { isExtraColumn } from "../columns/columns.js";
import { splitUnit } from "../columns/header-unit.js";
import type { RowTerms } from "./entry.js";
import { settingByKind } from "./extra-setting.js";
import { suffixOfCosts } from "./header-units.js";
import type { Sheet } from "./notation.js";
import type { Row } from "./row.js";
import type { Settings } from "./settings.js";

/** Returns a reader of each row's extra columns, with the settings as defaults. It gives undefined in a sheet that names none. */
export function rowTermsReader(
  sheet: Sheet,
  settings: Settings,
  findings: Findings,
): (row: Row) => RowTerms | undefined {
  const { hourlyRate } = settings;
  const used = namesIn(DEFAULTED_COLUMNS)
    .map((name) => ({
      name,
      usual: settingByKind(sheet, settings, findings, name),
      unit:
        RECORDS[name].kind === "cost"
          ? suffixOfCosts(sheet, name, hourlyRate !== undefined, findings.warnings)
          : splitUnit(sheet.columns.get(name)?.header ?? "").unit,
    }))
    .filter(({ name, usual }) => usual !== undefined || sheet.columns.has(name));
  if (used.length === 0 && ![...sheet.columns.keys()].some(isExtraColumn)) return () => undefined;

  return (row) => {
    const terms: RowTerms["terms"] = {};
    for (const { name, usual, unit } of used) {
      const field = RECORDS[name];
      const value =
        row.text(name) === ""
          ? usual
          : row.read(name, (text, mark, notes) => readByKind(field, text, { mark, hourlyRate, unit, notes }));
      if (value !== undefined) setAt(terms, field.sets!, value);
    }
    const { cost = 0, passChance }: Partial<ScenarioBox["screen"]> = terms.screen ?? {};
    if (cost && row.text("screen cost") !== "" && passChance === undefined) {
      const details = { code: "no-effect", cure: { column: "pass chance" } };
      row.note("screen cost", 'this is not used, since the row has no "pass chance" and so no screen', details);
    }
    if (terms.answer) terms.answer = { ...terms.answer, days: terms.answer.days ?? 0 };
    const applied = row.text("I applied");
    return {
      hasApplied: applied !== "" && yesOrNo(applied) !== false,
      answer: row.readIfFilled("they said", readAnswer),
      terms: { ...terms, screen: passChance === undefined ? undefined : { cost, passChance } },
      repeats: saysNone(row.text("repeats"))
        ? undefined
        : row.readIfFilled("repeats", (text) => readRepeats(text, settings.dateStyle)),
      screened: row.readIfFilled("screened", readScreened),
      isTaken: row.readIfFilled("I took it", (text) => readYes(text, RECORDS["I took it"].yesWhen!)),
    };
  };
}

/** Reads `every 7 days from 8 Mar`, in which the first date may be left out. */
function readRepeats(text: string, style: DateStyle): RowTerms["repeats"] {
  const [often, first] = text.split(FROM) as [string, string?];
  return { gap: readGap(often), first: first === undefined ? undefined : readMoment(first, style) };
}
