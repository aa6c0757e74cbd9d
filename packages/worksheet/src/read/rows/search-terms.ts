import type { Scenario } from "@pandora-search/planner";
import { EXTRA_SETTINGS } from "../../fields/extra.js";
import { namesIn, RECORDS, type ExtraSettingName } from "../../fields/fields.js";
import { setAt } from "../../fields/paths.js";
import { quote } from "../../search/printable.js";
import type { Findings } from "../../search/remarks.js";
import { readAvailability } from "../cells/availability.js";
import { CellMistake } from "../cells/cell-mistake.js";
import { readMoment } from "../cells/date.js";
import { saysNone } from "../cells/terms.js";
import { numberOfMoment, type Availability, type Moment } from "./entry.js";
import { readExtraSetting, settingByKind } from "./extra-setting.js";
import type { Sheet } from "./notation.js";
import type { Settings } from "./settings.js";

/** The settings that say how many are wanted, by when, and on which days. */
export interface SearchTerms {
  /** What goes into the scenario as it is. */
  readonly direct: Pick<Scenario, "picks" | "waitingCost" | "sharedError" | "budget" | "atOnce">;
  readonly goal?: Scenario["goal"];
  readonly decideBy?: Moment;
  readonly waitingCost?: number;
  readonly daysOff?: Availability;
}

export function readSearchTerms(sheet: Sheet, settings: Settings, findings: Findings): SearchTerms {
  const { dateStyle } = settings;
  const read = <T>(name: ExtraSettingName, reader: (text: string) => T): T | undefined =>
    readExtraSetting(sheet, settings, findings, name, (text) => (saysNone(text) ? undefined : reader(text)));
  const direct = {};
  for (const name of namesIn(EXTRA_SETTINGS)) {
    const { sets } = RECORDS[name];
    const value = sets && settingByKind(sheet, settings, findings, name);
    if (sets && value !== undefined) setAt(direct, sets, value);
  }
  return {
    direct,
    goal: settings.goal,
    decideBy: read("decide by", (text) => readMoment(text, dateStyle)),
    daysOff: read("days off", (text) => {
      const items = readAvailability(text, dateStyle);
      if (!items.some((item) => "weekdays" in item)) return items;
      throw new CellMistake(`${quote(text)} names a weekday: list dates here, and set "workdays" for the week`);
    }),
  };
}

/** Whether the terms are in dates, and whether in rounds. */
export function kindsOf({ decideBy, daysOff = [] }: SearchTerms): { dates: boolean; rounds: boolean } {
  const isRound = [...(decideBy ? ["round" in decideBy] : []), ...daysOff.map((item) => "rounds" in item)];
  return { dates: isRound.includes(false), rounds: isRound.includes(true) };
}

/** The last day, or round, of the search. */
export function lastMoment({ decideBy }: SearchTerms): number {
  return decideBy ? numberOfMoment(decideBy) : Infinity;
}

/** The first and last day, or round, of each stretch with no inspections. */
export function stretchesOff({ daysOff = [] }: SearchTerms): [number, number][] {
  return daysOff.flatMap((item): [number, number][] =>
    "rounds" in item ? [item.rounds] : "days" in item ? [item.days] : "day" in item ? [[item.day, item.day]] : [],
  );
}
