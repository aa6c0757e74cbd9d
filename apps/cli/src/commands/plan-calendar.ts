import { basename } from "node:path";
import type { Plan } from "@pandora-search/solver";
import { calendarFile, isOwnCalendarFile, type Search, type WorksheetPlan } from "@pandora-search/worksheet";
import { InvalidArgumentError, Option } from "commander";
import { tell } from "../failure.js";
import { refuseMistakes } from "../input.js";
import { readOwnFile, writeOwnFile } from "../write-file.js";

/** The `--ics` flag. */
export function calendarOption(): Option {
  return new Option("--ics <OUT>", "also write the plan's dates to a calendar file").argParser(parseFileName);
}

/** Writes the plan for the worksheet in `file` to the calendar file `out`, if one was asked for. */
export async function writePlanCalendar(
  file: string,
  search: Search,
  plan: Plan | WorksheetPlan,
  out?: string,
): Promise<void> {
  if (out === undefined) return;
  const options = {
    stamp: new Date(),
    id: basename(file),
    isShared: true,
    previous: readOwnFile(out, isOwnCalendarFile),
  };
  const calendar = await refuseMistakes(file, () => calendarFile(search, plan, options));
  writeOwnFile(out, calendar, isOwnCalendarFile);
  tell([`Wrote ${out}.`]);
}

/** Commander would take the next flag for the name, if the name were left out. */
function parseFileName(text: string): string {
  if (text !== "" && !text.startsWith("-")) return text;
  throw new InvalidArgumentError("Name the file to write, such as plan.ics.");
}
