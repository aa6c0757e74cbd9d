// The entry of every npm script: `node scripts/run.mjs TASK [ARGUMENTS]`.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { release } from "./release.mjs";
import { writeTarballs } from "./tarballs.mjs";
import { pnpm, prepare, root } from "./workspace.mjs";

/** Without `--`, npm keeps the flags for itself, and the plan would silently be for another question. */
function refuseLostFlags() {
  /** @type {string[]} */
  const flags = JSON.parse(readFileSync(join(root, "apps", "cli", "dist", "flags.json"), "utf8"));
  const lost = flags.find((flag) => process.env[`npm_config_${flag.slice(2).replaceAll("-", "_")}`]);
  if (!lost) return;
  console.error(`npm kept ${lost} for itself. Put -- before the arguments: npm start -- COMMAND FILE ${lost}`);
  process.exit(2);
}

/**
 * Runs a built app in the folder where the user typed the npm command, and passes on its exit status.
 * @param {string} name
 * @param {string[]} args
 * @param {string} [cwd]
 */
function runApp(name, args, cwd = process.env.INIT_CWD ?? process.cwd()) {
  const main = join(root, "apps", name, "dist", "main.js");
  process.exitCode = spawnSync(process.execPath, [main, ...args], { cwd, stdio: "inherit" }).status ?? 1;
}

/**
 * Runs development tools, one after the other, in a workspace that is installed and built.
 * @param {...string[]} commands
 */
function runTools(...commands) {
  prepare();
  for (const command of commands) pnpm(["exec", ...command]);
}

/** @type {Record<string, (args: string[]) => void>} */
const tasks = {
  start(args) {
    prepare("cli");
    refuseLostFlags();
    if (args.length > 0) return runApp("cli", args);
    runApp("cli", ["plan", join("examples", "hiring.csv")], root);
    console.error("\nThat was an invented example. For your own options: npm start -- plan FILE");
  },
  test: (args) => runTools(["node", "scripts/checkers.mjs"], ["vitest", "run", ...args]),
  demo(args) {
    prepare("demo");
    pnpm(["--filter=@pandora-search/demo", "exec", "vite", "preview", ...args]);
  },
  bench(args) {
    prepare("bench");
    runApp("bench", args);
  },
  docs(args) {
    prepare("docs");
    pnpm([
      "--filter=@pandora-search/docs",
      "exec",
      "vitepress",
      "preview",
      "--host",
      "127.0.0.1",
      "--port",
      "4174",
      ...args,
    ]);
  },
  pack() {
    prepare("cli");
    writeTarballs(join(root, "tarballs"));
    console.error("The tarballs are in tarballs/.");
  },
  // npm sets this variable only when it packs a source that it has fetched, as in an install from a git URL.
  prepare() {
    if (!process.env.npm_package_resolved) return;
    prepare("cli");
    pnpm(["exec", "node", "scripts/bundle.mjs"], { chatter: true });
  },
  format: () => runTools(["prettier", "--write", "--cache", "--log-level=warn", "."]),
  release: () => release(root, () => runTools(["changeset", "version"])),
  changeset: (args) => runTools(["changeset", ...args]),
};

const [task, ...args] = process.argv.slice(2);
tasks[task](args);
