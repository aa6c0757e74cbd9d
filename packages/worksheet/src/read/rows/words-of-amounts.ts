import type { Reading } from "../arithmetic/misunderstandings.js";
import { givesValue } from "./header.js";
import type { Sheet } from "./notation.js";
import { sampleColumn } from "./unused-columns.js";

/** What is written in and over the columns of values and costs. */
export function wordsOfAmounts({ table, headerIndex, columns }: Sheet): Pick<Reading, "values" | "costs"> {
  const cellsOf = ({ column }: { column: number }): string => sampleColumn(table, headerIndex, column).join(" ");
  const values = [...columns].filter(([role]) => givesValue(role)).map(([, place]) => place);
  const cost = columns.get("cost")!;
  return {
    values: { headers: values.map(({ header }) => header).join(" "), cells: values.map(cellsOf).join(" ") },
    costs: `${cost.header} ${cellsOf(cost)}`,
  };
}
