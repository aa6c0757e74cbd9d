import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { milliseconds, type Table } from "./table.js";

const SCRIPT = fileURLToPath(import.meta.resolve("@pandora-search/demo/bench.mjs"));

/** How soon the page answers an edit in Chromium, and the longest that it keeps a key press waiting meanwhile. */
export function pageAnswers(): Table {
  const printed = execFileSync(process.execPath, [SCRIPT], { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
  const kinds = JSON.parse(printed) as { kind: string; edits: { answer: number; refined: number; frame: number }[] }[];
  return {
    title: "The page: from an edit of fifteen options to the new advice",
    header: ["search", "first answer, median", "longest", "refined, longest", "longest frame"],
    rows: kinds.map(({ kind, edits }) => {
      const times = edits.map(({ answer }) => answer).sort((a, b) => a - b);
      const frame = Math.max(...edits.map(({ frame }) => frame));
      return [
        kind,
        ...[
          times[times.length >> 1],
          times[times.length - 1],
          Math.max(...edits.map(({ refined }) => refined)),
          frame,
        ].map(milliseconds),
      ];
    }),
  };
}
