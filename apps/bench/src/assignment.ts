import { assignment } from "@pandora-search/matroids";
import { munkres } from "munkres";
import { costMatrices, type CostKind } from "./cost-matrices.js";
import { fromNpm, fromPython, inProcess, race, RACE_HEADER } from "./race.js";
import type { Table } from "./table.js";

const TURNS = 3;
const REPEATS = 5;
/** Small matrices are solved in a row, so many that they have about this many entries in all. */
const ENTRIES = 1e6;
const LIMIT = 0.7;

const countOf = (size: number): number => Math.round(ENTRIES / size ** 2);
const shown = (number: number): string => number.toLocaleString("en");
const sumOver = <T>(items: T[], term: (item: T) => number): number => items.reduce((sum, item) => sum + term(item), 0);
const typed = (costs: number[][]): Float64Array[] => costs.map((row) => Float64Array.from(row));

function againstMunkres(kind: CostKind, size: number): string[] {
  const matrices = costMatrices(kind, countOf(size), size);
  const ours = inProcess(() => sumOver(matrices, (costs) => assignment(costs).total));
  const peer = fromNpm("munkres", () =>
    sumOver(matrices, (costs) => sumOver(munkres(costs), ([row, column]) => costs[row][column])),
  );
  return race(`${shown(matrices.length)} of ${size}², ${kind}`, ours, peer, TURNS, REPEATS);
}

function againstScipy(kind: CostKind, rows = 1000, columns = rows): string[] {
  const costs = typed(costMatrices(kind, 1, rows, columns)[0]);
  const shape = rows === columns ? `${shown(rows)}²` : `${shown(rows)} × ${shown(columns)}`;
  return race(
    `${shape}, ${kind}`,
    inProcess(() => assignment(costs).total),
    fromPython("assignment", [rows], costs),
    TURNS,
    REPEATS,
  );
}

function againstLap(size: number): string[] {
  const matrices = costMatrices("1 − IoU", countOf(size), size).map(typed);
  const saving = (costs: Float64Array[]): number => {
    const { total, rowToColumn } = assignment(costs, { limit: LIMIT });
    return total - LIMIT * rowToColumn.filter((column) => column >= 0).length;
  };
  const peer = fromPython("limited", [matrices.length, LIMIT], matrices.flat());
  return race(
    `${matrices.length} of ${shown(size)}², 1 − IoU, \`limit\` ${LIMIT}`,
    inProcess(() => sumOver(matrices, saving)),
    peer,
    TURNS,
    REPEATS,
  );
}

/** Both sides get the same matrices of doubles, and our time includes checking them. */
export function assignmentAgainstPeers(): Table {
  const large: CostKind[] = [
    "uniform",
    "whole numbers to 1,000",
    "whole numbers from 0 to 9",
    "distances between points",
    "Manhattan distances in tenths",
    "i × j",
  ];
  return {
    title: "Assignment",
    header: ["matrices", ...RACE_HEADER],
    rows: [
      ...(["uniform", "1 − IoU"] as const).flatMap((kind) => [10, 30, 100].map((size) => againstMunkres(kind, size))),
      ...large.map((kind) => againstScipy(kind)),
      againstScipy("uniform", 500, 2000),
      againstScipy("uniform", 2000, 500),
      ...[100, 1000].map(againstLap),
    ],
  };
}
