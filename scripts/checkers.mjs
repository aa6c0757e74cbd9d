// Runs the checkers side by side, and prints each one's output in one piece. They must be on the PATH.
import { once } from "node:events";
import { text } from "node:stream/consumers";
import crossSpawn from "cross-spawn";
import { lintCache, root } from "./workspace.mjs";

// It is Node's `spawn`, mended for Windows, but its own types do not know that the pipes are there.
const spawn = /** @type {typeof import("node:child_process").spawn} */ (crossSpawn);

// The build is the type check of the packages and apps; `tsc -p scripts` is that of this folder.
const CHECKERS = [
  ["eslint", "--cache", "--cache-location", lintCache, "."],
  ["prettier", "--check", "--cache", "."],
  ["knip", "--no-progress"],
  ["depcruise", "--output-type=err-long", "{packages,apps}/*/src"],
  ["tsc", "-p", "scripts"],
];

/** @param {string[]} command */
async function check([program, ...args]) {
  const child = spawn(program, args, { cwd: root });
  child.stdin.end();
  const [[status], output, errors] = await Promise.all([once(child, "close"), text(child.stdout), text(child.stderr)]);
  console.log(`${program} ${status === 0 ? "passed" : "failed"}\n${output}${errors}`.trimEnd());
  if (status !== 0) process.exitCode = 1;
}

await Promise.all(CHECKERS.map(check));
