// Installs and builds the workspace with nothing but Node and npm.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

const environment = {
  ...process.env,
  TURBO_TELEMETRY_DISABLED: "1",
  // When npm installs this package from git, neither of these is meant for the install that runs inside that one.
  npm_config_global: "false",
  npm_package_resolved: "",
  npm_config_update_notifier: "false",
  // The project's .npmrc silences npm's banner; the tools that run here must still report their errors.
  npm_config_loglevel: "warn",
};

/**
 * Runs the pinned pnpm and ends the process if it fails.
 * @param {string[]} args
 * @param {{ chatter?: boolean, quiet?: boolean }} [options] `chatter` sends the output to standard error, and `quiet`
 *   shows it only on failure.
 */
export function pnpm(args, { chatter = false, quiet = false } = {}) {
  const { status, error, stdout } = spawnSync("npx", ["--yes", packageManager, ...args], {
    cwd: root,
    env: environment,
    // Set-up must leave standard input alone: it may hold the user's worksheet.
    stdio: chatter || quiet ? ["ignore", quiet ? "pipe" : 2, 2] : "inherit",
    shell: process.platform === "win32",
  });
  if (error) console.error(`Could not run npx, which comes with npm: ${error.message}`);
  if (status !== 0 && stdout) console.error(String(stdout));
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Installs and builds one workspace package and what it needs, or all of them. Does nothing if that was done since
 * the last change to their sources.
 * @param {string} [name]
 */
export function prepare(name) {
  const stamp = join(root, "node_modules", `.prepared-${name ?? "all"}`);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint()) return;
  console.error("Setting up. This happens once, and again after a change to the sources.");
  const only = name ? [`--filter=@pandora-search/${name}...`] : [];
  const install = ["install", "--frozen-lockfile", "--config.confirmModulesPurge=false", "--loglevel=error"];
  pnpm([...install, ...only, ...(name ? ["--filter=pandora-search"] : [])], { chatter: true });
  pnpm(["exec", "turbo", "run", "build", "--output-logs=errors-only", ...only], { chatter: true });
  writeFileSync(stamp, fingerprint());
}

/** @returns {string} A digest of the names, sizes and times of the build's inputs and outputs. */
function fingerprint() {
  const folders = ["packages", "apps"].flatMap((top) => readdirSync(join(root, top)).map((name) => join(top, name)));
  const paths = folders.flatMap((folder) =>
    ["package.json", "tsconfig.json", "README.md", "index.html", "src", "dist"].map((p) => join(folder, p)),
  );
  const pages = readdirSync(join(root, "docs")).filter((name) => /\.(md|json|png)$|^dist$/.test(name));
  paths.push(...[...pages, ".vitepress/config.mjs"].map((name) => join("docs", name)));
  const hash = createHash("sha256").update(process.env.DOCS_BASE ?? "");
  const visit = (/** @type {string} */ path) => {
    if (!existsSync(path)) return;
    const stats = statSync(path);
    if (stats.isDirectory()) readdirSync(path).forEach((name) => visit(join(path, name)));
    else hash.update(`${path} ${stats.size} ${stats.mtimeMs}\n`);
  };
  ["pnpm-lock.yaml", "tsconfig.base.json", "examples", ...paths].forEach((path) => visit(join(root, path)));
  return hash.digest("hex");
}
