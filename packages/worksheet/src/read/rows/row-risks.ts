import type { Risks } from "./entry.js";
import { CellMistake } from "../cells/cell-mistake.js";
import { readCostWithHours } from "../cells/hours.js";
import { readChance, readGap, readScreened, readSpan, readYes, saysNone } from "../cells/risks.js";
import { isRealColumn } from "../columns/columns.js";
import { splitUnit } from "../columns/header-unit.js";
import { DEFAULTED } from "../columns/setting-names.js";
import type { Findings } from "../../search/remarks.js";
import type { Sheet } from "./notation.js";
import { readRealSetting } from "./real-setting.js";
import type { Row } from "./row.js";
import type { Settings } from "./settings.js";

type Defaulted = (typeof DEFAULTED)[number];
type Reader = (text: string, mark: "." | ",", unit: string, notes: string[]) => number;

/** Returns a reader of each row's risks, with the settings as defaults. It gives undefined in a sheet that names none. */
export function risksReader(sheet: Sheet, settings: Settings, findings: Findings): (row: Row) => Risks | undefined {
  const readers: Record<Defaulted, Reader> = {
    "usually gone in": (text, _, unit, notes) => {
      const days = readSpan(text, unit, notes);
      if (days > 0) return days;
      throw new CellMistake("it must be more than 0: for an option that goes today, set its deadline");
    },
    "accept chance": (text, _, unit, notes) => readChance(text, unit, notes),
    "result takes": (text, _, unit, notes) => Math.round(readSpan(text, unit, notes)),
    "offer lasts": (text, _, unit, notes) => Math.floor(readSpan(text, unit, notes)),
    "screen cost": (text, mark, _, notes) => readCostWithHours(text, mark, settings.hourlyRate, notes),
    "pass chance": (text, _, unit, notes) => readChance(text, unit, notes),
    "take unseen": (text) => Number(readYes(text, "if you would take it without inspecting")),
  };
  const defaults = new Map(
    DEFAULTED.map((name) => [
      name,
      readRealSetting(sheet, settings, findings, name, (text, mark) =>
        saysNone(text) ? undefined : readers[name](text, mark, "", []),
      ),
    ]),
  );
  if (![...sheet.columns.keys()].some(isRealColumn) && [...defaults.values()].every((value) => value === undefined))
    return () => undefined;
  const units = new Map(DEFAULTED.map((name) => [name, splitUnit(sheet.columns.get(name)?.header ?? "").unit]));

  return (row) => {
    const read = (name: Defaulted): number | undefined => {
      if (row.text(name) === "") return defaults.get(name);
      return saysNone(row.text(name))
        ? undefined
        : row.read(name, (text, mark, notes) => readers[name](text, mark, units.get(name)!, notes));
    };
    const [cost, passChance] = [read("screen cost"), read("pass chance")];
    if (cost && row.text("screen cost") !== "" && passChance === undefined) {
      row.note("screen cost", 'this is not used, since the row has no "pass chance" and so no screen', {
        code: "no-effect",
        cure: { column: "pass chance" },
      });
    }
    return {
      terms: {
        halfLife: read("usually gone in"),
        acceptChance: read("accept chance"),
        delay: read("result takes"),
        holdsFor: read("offer lasts"),
        screen: passChance === undefined ? undefined : { cost: cost ?? 0, passChance },
        unseen: read("take unseen") ? true : undefined,
      },
      gap: saysNone(row.text("repeats")) ? undefined : row.readIfFilled("repeats", readGap),
      screened: row.readIfFilled("screened", readScreened),
      isTaken: row.readIfFilled("I took it", (text) => readYes(text, "once you have it")),
    };
  };
}
