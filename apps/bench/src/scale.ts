import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { solve, type Method } from "@pandora-search/solver";
import { allFamilies, problemsOf, type Family } from "./families.js";
import type { LargeRun } from "./large-run.js";
import { timed } from "./measure.js";
import { milliseconds, ratio, share, type Table } from "./table.js";

function largeRun(family: Family, size: number, method: Method): LargeRun {
  const script = fileURLToPath(new URL("large-run.js", import.meta.url));
  const output = execFileSync(process.execPath, [script, family.name, String(size), method], { encoding: "utf8" });
  return JSON.parse(output) as LargeRun;
}

export function atScale(method: Method): Table {
  return {
    title: `\`${method}\` on 100,000 boxes`,
    header: ["family", "time", "over `JSON.parse`", "over 10,000 boxes", "peak memory", "certified share"],
    rows: allFamilies.map((family) => {
      const { parseTime, solveTime, megabytes, certifiedShare } = largeRun(family, 100_000, method);
      const growth = solveTime / largeRun(family, 10_000, method).solveTime;
      const memory = `${megabytes.toFixed(0)} MB`;
      return [
        family.name,
        milliseconds(solveTime),
        ratio(solveTime / parseTime),
        ratio(growth),
        memory,
        share(certifiedShare),
      ];
    }),
  };
}

export function paperAtScale(): Table {
  return {
    title: "`paper` on 1,000 boxes",
    header: ["family", "time", "certified share"],
    rows: allFamilies.map((family) => {
      const [problem] = problemsOf([family], 1000, 1);
      const { result, time } = timed(() => solve(problem, { method: "paper" }));
      return [family.name, milliseconds(time), share(result.certifiedShare)];
    }),
  };
}
