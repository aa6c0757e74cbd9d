import { readAvailability } from "../cells/availability.js";
import { CellMistake } from "../cells/cell-mistake.js";
import { readMoment } from "../cells/date.js";
import { readCostWithHours } from "../cells/hours.js";
import { saysNone } from "../cells/risks.js";
import { quote } from "../../search/printable.js";
import type { Findings } from "../../search/remarks.js";
import type { Limits } from "./search-limits.js";
import type { Sheet } from "./notation.js";
import { readRealSetting } from "./real-setting.js";
import type { Settings } from "./settings.js";

const MAX_PICKS = 100;

export function readLimits(sheet: Sheet, settings: Settings, findings: Findings): Limits {
  const { dateStyle, hourlyRate } = settings;
  return {
    picks: readRealSetting(sheet, settings, findings, "picks", readPicks),
    decideBy: readRealSetting(sheet, settings, findings, "decide by", (text) =>
      saysNone(text) ? undefined : readMoment(text, dateStyle),
    ),
    waitingCost: readRealSetting(sheet, settings, findings, "waiting cost", (text, mark) => {
      const [, amount, period = "day"] = /^(.*?)(?: ?(?:a |per |each |\/ ?)(day|round|week))?$/is.exec(text)!;
      return readCostWithHours(amount, mark, hourlyRate, []) / (period.toLowerCase() === "week" ? 7 : 1);
    }),
    daysOff: readRealSetting(sheet, settings, findings, "days off", (text) => {
      const items = saysNone(text) ? undefined : readAvailability(text, dateStyle);
      if (items?.some((item) => "weekdays" in item))
        throw new CellMistake(`${quote(text)} names a weekday: list dates here, and set "workdays" for the week`);
      return items;
    }),
  };
}

function readPicks(text: string): number {
  const picks = /^\d+([.,]0{1,2})?$/.test(text) ? parseInt(text, 10) : 0;
  if (picks >= 1 && picks <= MAX_PICKS) return picks;
  throw new CellMistake(
    `${quote(text)} is not a number of options to take: write a whole number from 1 to ${MAX_PICKS}`,
  );
}
