import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { MatchingRun } from "./matching-run.js";
import { matchingTasks } from "./matching-tasks.js";
import { milliseconds, ratio, type Table } from "./table.js";

export function matchingGrowth(): Table {
  const script = fileURLToPath(new URL("matching-run.js", import.meta.url));
  return {
    title: "Matching at 10,000 and 100,000 vertices a side",
    header: ["task", "time", "at ten times", "growth", "memory with input", "at ten times", "growth"],
    rows: Object.keys(matchingTasks).map((name) => {
      const [small, large] = ["10000", "100000"].map(
        (size) => JSON.parse(execFileSync(process.execPath, [script, name, size], { encoding: "utf8" })) as MatchingRun,
      );
      return [
        name,
        ...[small, large].map(({ time }) => milliseconds(time)),
        ratio(large.time / small.time),
        ...[small, large].map(({ megabytes }) => `${megabytes.toFixed(0)} MB`),
        ratio(large.megabytes / small.megabytes),
      ];
    }),
  };
}
