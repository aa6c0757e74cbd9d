// The worksheet's reader is large, so this file is only ever imported on demand.
import { searchOfTable, WorksheetError } from "@pandora-search/worksheet";

export { readDraft } from "@pandora-search/worksheet";

/** The dates that a phrase such as "next Friday" may mean today. The reader refuses such a phrase, and names them. */
export function datesMeant(text: string, column: string, systemDate: string): string[] {
  const rows = [
    ["name", "cost", "value", column],
    ["A", "1", "2", text],
  ];
  try {
    searchOfTable({ rows }, { systemDate });
    return [];
  } catch (error) {
    if (!(error instanceof WorksheetError)) throw error;
    const { code, cure } = error.mistakes[0];
    return code === "drifting-date" && cure?.replaces === text ? [...(cure.values ?? [])] : [];
  }
}
