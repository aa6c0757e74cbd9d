import { execFileSync, spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { bipartiteGraph, maximumMatching, type BipartiteGraph } from "@pandora-search/matroids";
import { randomRows } from "./matching-graphs.js";
import { timed } from "./measure.js";
import { milliseconds, ratio, type Table } from "./table.js";

/** The size of a matching, and the milliseconds that it took. */
type Run = ReturnType<typeof timed<number>>;
type NpmMatching = (leftCount: number, rightCount: number, edges: number[][]) => number[][];

function scipyRun({ leftCount, start, neighbours }: BipartiteGraph, repeats: number): Run | undefined {
  const python = ["/usr/bin/python3", "python3"].find((name) => spawnSync(name, ["-c", "import scipy"]).status === 0);
  if (python === undefined) return undefined;
  const script = fileURLToPath(new URL("../src/matching-scipy.py", import.meta.url));
  const input = Buffer.concat([start, neighbours].map((list) => new Uint8Array(list.slice().buffer)));
  const output = execFileSync(python, [script, String(leftCount), String(repeats)], { input, encoding: "utf8" });
  return JSON.parse(output) as Run;
}

function npmRun(rows: number[][], repeats: number): Run {
  const match = createRequire(import.meta.url)("bipartite-matching") as NpmMatching;
  const edges = rows.flatMap((row, left) => row.map((right) => [left, right]));
  return timed(() => match(rows.length, rows.length, edges).length, repeats);
}

function compare(size: number, peer: string, ours: Run, theirs: Run | undefined): string[] {
  if (theirs !== undefined && theirs.result !== ours.result) {
    throw new Error(`With ${size} vertices a side, ${peer} matches ${theirs.result} and we match ${ours.result}.`);
  }
  const figures = theirs ? [milliseconds(theirs.time), ratio(theirs.time / ours.time)] : ["not installed", "–"];
  return [size.toLocaleString("en"), peer, milliseconds(ours.time), ...figures];
}

/** scipy is timed on a packed graph. The npm package packs its own, so against it our time includes packing too. */
export function matchingAgainstPeers(): Table {
  return {
    title: "Maximum matching, five random edges for each left vertex",
    header: ["vertices a side", "peer", "our time", "its time", "our speed over its"],
    rows: [100_000, 1_000_000].flatMap((size) => {
      const rows = randomRows(size);
      const graph = bipartiteGraph(rows, size);
      const [repeats, peerRepeats] = size > 100_000 ? [3, 1] : [7, 3];
      const packed = timed(() => maximumMatching(graph).size, repeats);
      const scipy = scipyRun(graph, peerRepeats);
      const unpacked = timed(() => maximumMatching(bipartiteGraph(rows, size)).size, repeats);
      return [
        compare(size, "scipy", packed, scipy),
        compare(size, "`bipartite-matching`, packing included", unpacked, npmRun(rows, peerRepeats)),
      ];
    }),
  };
}
