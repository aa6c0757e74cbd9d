import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packagesIn } from "./folders.mjs";

const PARTS = 3;
const COMMAND = "@pandora-search/cli";

/**
 * The command bundles every library, but changesets raises it only when one leaves the range that it asks for. This gives it a
 * changeset of its own where others have one and it has none.
 * @param {string} root
 */
function raiseCommandWithItsParts(root) {
  const folder = join(root, ".changeset");
  const heads = readdirSync(folder)
    .filter((file) => file.endsWith(".md"))
    .map((file) => readFileSync(join(folder, file), "utf8").split("---")[1] ?? "");
  const names = [...new Set(heads.join().match(/@pandora-search\/[\w-]+/g))];
  if (names.length === 0 || names.includes(COMMAND)) return;
  const text = `---\n"${COMMAND}": patch\n---\n\nIncludes the changes to ${names.join(", ")}.\n`;
  writeFileSync(join(folder, "bundled.md"), text);
}

/**
 * Versions a workspace's packages with `version`, and then raises the root package, which bundles them all and which
 * changesets does not see, by the largest step that any of them took.
 * @param {string} root
 * @param {() => void} version
 */
export function release(root, version) {
  const folders = [...packagesIn(join(root, "packages")).map((name) => `packages/${name}`), "apps/cli"];
  const manifestOf = (/** @type {string} */ folder) => join(root, folder, "package.json");
  /** @type {(folder: string) => number[]} */
  const versionOf = (folder) =>
    JSON.parse(readFileSync(manifestOf(folder), "utf8"))
      .version.split(".")
      .map(Number);
  const before = folders.map(versionOf);
  raiseCommandWithItsParts(root);
  version();
  const steps = folders.map((folder, i) => versionOf(folder).findIndex((part, at) => part !== before[i][at]));
  const step = Math.min(PARTS, ...steps.filter((at) => at >= 0));
  const raised = versionOf(".").map((part, at) => (at < step ? part : at === step ? part + 1 : 0));
  const manifest = readFileSync(manifestOf("."), "utf8");
  writeFileSync(manifestOf("."), manifest.replace(/("version": ")[^"]*/, `$1${raised.join(".")}`));
}
