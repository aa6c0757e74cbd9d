// Turns the tables of layers.mjs into dependency-cruiser's rules.

/** @typedef {import("dependency-cruiser").IForbiddenRuleType} Rule */

const SOURCE = "^(packages|apps)/[^/]+/src/";

/**
 * @param {Record<string, string[]>} packageImports
 * @param {Record<string, string[]>} folderLayers
 * @returns {Rule[]}
 */
export function importRules(packageImports, folderLayers) {
  /** @type {Rule[]} */
  const rules = [
    { name: "no-cycle", from: { path: SOURCE }, to: { circular: true } },
    { name: "not-found", from: { path: SOURCE }, to: { couldNotResolve: true } },
    {
      name: "no-node-in-packages",
      comment: "Packages run in browsers too.",
      from: { path: "^packages/[^/]+/src/" },
      to: { dependencyTypes: ["core"] },
    },
    {
      name: "unlisted-package",
      comment: "Add it to scripts/layers.mjs.",
      from: { path: SOURCE, pathNot: Object.keys(packageImports).map((folder) => `^${folder}/`) },
      to: {},
    },
    ...Object.entries(packageImports).flatMap(([folder, allowed]) => packageRules(folder, allowed)),
    ...Object.entries(folderLayers).flatMap(([folder, layers]) => folderRules(folder, layers)),
  ];
  return rules.map((rule) => ({ ...rule, severity: "error" }));
}

/**
 * @param {string} folder
 * @param {string[]} allowed
 * @returns {Rule[]}
 */
function packageRules(folder, allowed) {
  const from = { path: `^${folder}/src/` };
  const others = { path: "^(packages|apps)/", pathNot: [`^${folder}/`, "/node_modules/"] };
  return [
    {
      name: "package-order",
      comment: `${folder} may import only the entries of: ${allowed.join(", ") || "no other package"}.`,
      from,
      to: { ...others, pathNot: [...others.pathNot, ...allowed.map((name) => `^packages/${name}/dist/index\\.`)] },
    },
    { name: "package-by-name", from, to: { ...others, dependencyTypes: ["local"] } },
  ];
}

/**
 * @param {string} folder
 * @param {string[]} layers
 * @returns {Rule[]}
 */
function folderRules(folder, layers) {
  const parts = layers.map((layer) => layer.split(" "));
  const files = parts.flat().filter((part) => part !== "*" && !part.endsWith("/"));
  const pattern = (/** @type {string} */ part) => {
    if (part === "*") return `^${folder}/(?!(${files.join("|")})\\.)[^/]+$`;
    return `^${folder}/${part}${part.endsWith("/") ? "" : "\\."}`;
  };
  const unplaced = { path: `^${folder}/`, pathNot: parts.flat().map(pattern) };
  const comment = `The layers of ${folder} are, in scripts/layers.mjs: ${layers.join(" < ")}`;
  const order = parts.flatMap((layer, height) =>
    layer.map((part) => ({
      name: "folder-order",
      comment,
      from: { path: pattern(part) },
      to: { path: `^${folder}/`, pathNot: [part, ...parts.slice(0, height).flat()].map(pattern) },
    })),
  );
  return [...order, { name: "unlisted-folder", comment, from: unplaced, to: {} }];
}
