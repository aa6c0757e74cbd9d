// This folder holds plain data and imports no reader, so that a page can list the fields in its first download.
import { CORE_COLUMNS, CORE_SETTINGS } from "./core.js";
import { DEFAULTED_COLUMNS, EXTRA_COLUMNS, EXTRA_SETTINGS } from "./extra.js";
import type { Field, FieldRecord, FieldTable } from "./field.js";

const SETTINGS = { ...CORE_SETTINGS, ...EXTRA_SETTINGS, ...DEFAULTED_COLUMNS };
const COLUMNS = { ...CORE_COLUMNS, ...DEFAULTED_COLUMNS, ...EXTRA_COLUMNS };

export type FieldName = keyof typeof SETTINGS | keyof typeof COLUMNS;
export type ExtraSettingName = keyof typeof EXTRA_SETTINGS | keyof typeof DEFAULTED_COLUMNS;
export type ExtraColumnName = keyof typeof DEFAULTED_COLUMNS | keyof typeof EXTRA_COLUMNS;

export const RECORDS: Readonly<Record<FieldName, FieldRecord>> = { ...CORE_COLUMNS, ...SETTINGS, ...COLUMNS };

export const SETTING_NAMES = namesIn(SETTINGS);
export const EXTRA_SETTING_NAMES = namesIn({ ...EXTRA_SETTINGS, ...DEFAULTED_COLUMNS });
export const EXTRA_COLUMN_NAMES = namesIn({ ...DEFAULTED_COLUMNS, ...EXTRA_COLUMNS });

export function namesIn<Table extends FieldTable>(table: Table): (keyof Table & string)[] {
  return Object.keys(table);
}

/** Every column and setting that a worksheet can have, but for percentiles such as `p90`. Later releases add to it. */
export const fields: readonly Field[] = namesIn(RECORDS).map((name) => {
  const { kind, help, example, choices, synonyms, option } = RECORDS[name];
  const label = name[0].toUpperCase() + name.slice(1);
  return {
    name,
    setting: name in SETTINGS,
    column: name in COLUMNS,
    kind,
    label,
    help,
    example,
    choices,
    synonyms,
    option,
  };
});

/** Whether a field's cells hold money, and so follow the sheet's decimal mark and name its currency. */
export function holdsAmount(name: FieldName): boolean {
  return ["amount", "cost", "daily-cost"].includes(RECORDS[name].kind);
}
