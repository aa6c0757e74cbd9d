import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { bipartiteGraph, maximumMatching } from "@pandora-search/matroids";
import { randomRows } from "./matching-graphs.js";
import { fromNpm, fromPython, inProcess, race, RACE_HEADER, type Run, type Runner } from "./race.js";
import type { Table } from "./table.js";

type NpmMatching = (leftCount: number, rightCount: number, edges: number[][]) => number[][];

function againstScipy(size: number, turns: number, repeats: number, isFresh = false): string[] {
  const graph = bipartiteGraph(randomRows(size), size);
  const script = fileURLToPath(new URL("matching-first-run.js", import.meta.url));
  const fresh: Runner = () =>
    JSON.parse(execFileSync(process.execPath, [script, String(size)], { encoding: "utf8" })) as Run;
  const ours = isFresh ? fresh : inProcess(() => maximumMatching(graph).size);
  const scipy = fromPython("matching", [size], [graph.start, graph.neighbours]);
  return race(`${size.toLocaleString("en")}${isFresh ? ", in a fresh process" : ""}`, ours, scipy, turns, repeats);
}

function againstNpm(size: number, turns: number, repeats: number): string[] {
  const match = createRequire(import.meta.url)("bipartite-matching") as NpmMatching;
  const rows = randomRows(size);
  const edges = rows.flatMap((row, left) => row.map((right) => [left, right]));
  const ours = inProcess(() => maximumMatching(bipartiteGraph(rows, size)).size);
  const npm = fromNpm("bipartite-matching", () => match(size, size, edges).length);
  return race(`${size.toLocaleString("en")}, packing included`, ours, npm, turns, repeats);
}

/** scipy is timed on a packed graph. The npm package packs its own, so against it our time includes packing too. */
export function matchingAgainstPeers(): Table {
  return {
    title: "Maximum matching, five random edges for each left vertex",
    header: ["vertices a side", ...RACE_HEADER],
    rows: [
      againstScipy(100_000, 3, 5),
      againstScipy(100_000, 7, 1, true),
      againstScipy(1_000_000, 2, 2),
      againstNpm(100_000, 2, 2),
    ],
  };
}
