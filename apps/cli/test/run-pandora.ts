import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const root = fileURLToPath(new URL("../../../", import.meta.url));
export const main = join(root, "apps/cli/dist/main.js");

// Node parses these certificates each time that it starts, and the command opens no connection.
const inherited = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** Runs the built command, by default from the repository's root. `args` is a list, or a line to split at spaces. */
export function pandora(args, input = "", { cwd = root, env = {} } = {}) {
  const options = { cwd, input, env: { ...inherited, ...env }, encoding: "utf8" };
  return spawnSync(process.execPath, [main, ...(Array.isArray(args) ? args : args.split(" "))], options);
}

/** What a command prints with --json. */
export function data(args, input, options) {
  const { status, stdout, stderr } = pandora(`${args} --json`, input, options);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** An empty folder that lasts as long as the test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "pandora-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
