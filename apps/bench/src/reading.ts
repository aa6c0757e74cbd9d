import { readSearch } from "@pandora-search/worksheet";
import Papa from "papaparse";
import { milliseconds, ratio, type Table } from "./table.js";

const ROWS = 100_000;
const REPEATS = 5;

/** The time that `readSearch` takes on a long CSV, against the CSV parser alone on the same text. */
export async function readingAgainstBareParser(): Promise<Table> {
  const sheets = {
    rounds: sheet("", (i) => `${1 + (i % 97) / 4},${100 + (i % 1009)} to ${2000 + (i % 4001)},${1 + (i % 5003)}`),
    "dates and currency": sheet("today,2027-01-04\n", (i) => {
      const deadline = new Date(Date.UTC(2027, 0, 5 + (i % 701))).toISOString().slice(0, 10);
      return `${dollars(20 + (i % 397))},"${dollars(1000 + (i % 1009))} to ${dollars(5000 + (i % 4001))}",${deadline}`;
    }),
  };
  const rows: string[][] = [];
  for (const [name, text] of Object.entries(sheets)) rows.push([name, ...(await measure(text))]);
  return { title: "Reading a CSV of 100,000 rows", header: ["sheet", "papaparse", "readSearch", "ratio"], rows };
}

const money = new Intl.NumberFormat("en-US", { style: "currency", currency: "USD" });
const dollars = (amount: number): string => money.format(amount);

function sheet(settings: string, cells: (row: number) => string): string {
  const rows = Array.from({ length: ROWS }, (_, i) => `Option ${i},${cells(i)}`);
  return `${settings}name,cost,value,deadline\n${rows.join("\n")}\n`;
}

async function measure(text: string): Promise<string[]> {
  const times: number[][] = [[], []];
  // The two take turns, so that a busy moment slows them alike.
  for (let turn = 0; turn < REPEATS; turn++) {
    const start = performance.now();
    Papa.parse(text);
    const parsed = performance.now();
    const { scenario } = await readSearch(text);
    times[0].push(parsed - start);
    times[1].push(performance.now() - parsed);
    if (scenario.boxes.length !== ROWS) throw new Error(`read ${scenario.boxes.length} of ${ROWS} rows`);
  }
  const [bare, whole] = times.map((turns) => turns.sort((a, b) => a - b)[REPEATS >> 1]);
  return [milliseconds(bare), milliseconds(whole), ratio(whole / bare)];
}
