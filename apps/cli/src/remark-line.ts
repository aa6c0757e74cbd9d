import { describeRemark, printable, type ReadOptions, type Remark } from "@pandora-search/worksheet";
import { flagOf } from "./setting-flags.js";

/** A remark on one line, with the flags that stand for the reader's options. */
export function remarkLine({ option, curedBy, columns = {}, ...remark }: Remark): string {
  const place = option === undefined ? "" : `${flagOfOption(option)}: `;
  const flags = curedBy?.values.map(
    (value) => `${flagOfOption(curedBy.option)} ${/^\w+$/.test(value) ? value : `"${value}"`}`,
  );
  const mapping = Object.entries(columns).map(([header, name]) => `--column ${shellWord(`${header}=${name}`)}`);
  const cures = [...(flags ?? []), ...(mapping.length > 0 ? [mapping.join(" ")] : [])];
  return `${place}${describeRemark(remark)}${cures.length > 0 ? ` (or give ${cures.join(" or ")})` : ""}`;
}

/** Text in quotes, such that a shell passes it on unchanged. */
function shellWord(text: string): string {
  return printable(/["$`!\\]/.test(text) ? `'${text.replaceAll("'", `'\\''`)}'` : `"${text}"`);
}

/** Commander names each option after its flag, in camel case. */
function flagOfOption(option: keyof ReadOptions): string {
  return flagOf(option.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`));
}
