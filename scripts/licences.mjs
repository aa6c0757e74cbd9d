import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

const FILE = "THIRD-PARTY-LICENSES.txt";
const RULE = `\n${"-".repeat(80)}\n\n`;

/**
 * Writes the licences of the libraries in a bundle, with those that its workspace packages have bundled in their turn.
 * @param {string} out The bundle's folder.
 * @param {string[]} inputs The paths of the bundled files, from `base`.
 * @param {string} [base]
 */
export function writeLicences(out, inputs, base = ".") {
  const foldersBy = (/** @type {RegExp} */ pattern) =>
    [...new Set(inputs.flatMap((path) => pattern.exec(path)?.[0] ?? []))].sort().map((path) => resolve(base, path));
  /** Many libraries share one text. @type {Map<string, string[]>} */
  const users = new Map();
  for (const folder of foldersBy(/^(?!\(disabled\)).*node_modules\/(@[^/]+\/)?[^/]+/)) {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    const text =
      files.map((file) => readFileSync(join(folder, file), "utf8").trim()).join("\n\n") || `Licence: ${license}`;
    users.set(text, [...(users.get(text) ?? []), `${name} ${version}`]);
  }
  const own = [...users].map(([text, names]) => `${names.join("\n")}\n\n${text}\n`);
  const inherited = foldersBy(/^(?!.*node_modules).*packages\/\w+\/dist/)
    .map((folder) => join(folder, FILE))
    .filter((file) => existsSync(file))
    .map((file) => readFileSync(file, "utf8"));
  writeFileSync(join(out, FILE), [...own, ...inherited].join(RULE));
}

/**
 * Vite plugins that do the same: one gathers the files of each bundle, and the other writes the licences at the end.
 * @param {string} out The site's folder.
 */
export function licencePlugins(out) {
  /** @type {Set<string>} */
  const inputs = new Set();
  const transform = (/** @type {string} */ _, /** @type {string} */ id) => void (existsSync(id) && inputs.add(id));
  return {
    gather: { name: "gather-licences", transform },
    write: { name: "write-licences", writeBundle: () => void (existsSync(out) && writeLicences(out, [...inputs])) },
  };
}
