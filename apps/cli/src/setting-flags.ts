import { fields, type ReadOptions } from "@pandora-search/worksheet";
import { Option } from "commander";
import { parseCount, plainNumber } from "./flag-values.js";

const SETTINGS = fields.filter(({ setting }) => setting);

/** The released flags of the plainest settings take a program's notation. Every other flag is read like its cell. */
const NOTATIONS: Record<string, ((flag: Option) => Option) | undefined> = {
  goal: (flag) => flag.choices(["max", "min"]),
  // A plain number means the same with every file.
  fallback: (flag) => flag.argParser((text) => plainNumber(text) ?? text),
  "per day": (flag) => flag.argParser(parseCount),
  "date order": (flag) => flag.choices(["dmy", "mdy"]),
  decimal: (flag) => flag.choices([".", ",", "point", "comma"]),
};

/** The flag of a setting: its name, with hyphens. */
export const flagOf = (name: string): string => `--${name.replaceAll(" ", "-")}`;

/** A flag for each setting. */
export function settingFlags(): Option[] {
  return SETTINGS.map(({ name, kind, help }) => {
    const flag = new Option(`${flagOf(name)} <${kind}>`, help[0].toLowerCase() + help.slice(1));
    return NOTATIONS[name]?.(flag) ?? flag;
  });
}

/** The settings among a command's flags, as the reader takes them. Commander keeps each under its flag in camel case. */
export function settingsIn(flags: object): ReadOptions {
  const options = { settings: {} };
  for (const { name, option } of SETTINGS) {
    const given: unknown = Reflect.get(flags, new Option(flagOf(name)).attributeName());
    if (given !== undefined) Reflect.set(option ? options : options.settings, option ?? name, given);
  }
  return options;
}
