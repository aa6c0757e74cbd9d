import { describeRemark, printable, type Need, type ReadOptions, type Remark } from "@pandora-search/worksheet";
import { flagOf } from "./setting-flags.js";

/** A remark on one line, with the flags that stand for the reader's options. */
export function remarkLine({ option, curedBy, columns = {}, ...remark }: Remark): string {
  const place = option === undefined ? "" : `${flagOfOption(option)}: `;
  const flags = curedBy?.values.map(
    (value) => `${flagOfOption(curedBy.option)} ${/^\w+$/.test(value) ? value : `"${value}"`}`,
  );
  const { setting, values = [] } = remark.cure ?? {};
  const ofSetting = setting && values.length === 1 ? flagsFor({ settings: { [setting]: values[0] } }) : [];
  const mapping = flagsFor({ columns });
  const cures = [...(flags ?? ofSetting), ...(mapping.length > 0 ? [mapping.join(" ")] : [])];
  return `${place}${describeRemark(remark)}${cures.length > 0 ? ` (or give ${cures.join(" or ")})` : ""}`;
}

/** What a sheet still needs, as a list with the flag for each, and then all those flags to copy. */
export function needsLines(needs: readonly Need[]): string[] {
  const flags = needs.flatMap(flagsFor);
  return [
    ...needs.flatMap((need, index) => [
      `  ${index + 1}. ${need.what}`,
      ...(flagsFor(need).length > 0 ? [`       ${flagsFor(need).join(" ")}`] : []),
    ]),
    ...(flags.length > 0
      ? [
          "Add these to the command, with your own figures in place of the examples:",
          `  ${flags.join(" ")}`,
          'A setting can also be a row above the header, such as "inspection cost,20".',
        ]
      : []),
  ];
}

function flagsFor({ columns = {}, settings = {} }: Pick<Need, "columns" | "settings">): string[] {
  return [
    ...Object.entries(columns).map(([header, name]) => `--column ${shellWord(`${header}=${name}`)}`),
    ...Object.entries(settings).map(
      ([name, text]) => `${flagOf(name)} ${/^[\w.%]+$/.test(text) ? text : shellWord(text)}`,
    ),
  ];
}

/** Text in quotes, such that a shell passes it on unchanged. */
function shellWord(text: string): string {
  return printable(/["$`!\\]/.test(text) ? `'${text.replaceAll("'", `'\\''`)}'` : `"${text}"`);
}

/** Commander names each option after its flag, in camel case. */
function flagOfOption(option: keyof ReadOptions): string {
  return flagOf(option.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`));
}
