/**
 * What each workspace folder may import: see docs/architecture.md.
 * @type {Record<string, string[]>}
 */
const below = {
  "packages/distributions": [],
  "packages/matroids": [],
  "packages/prophet": ["distributions"],
  "packages/submodular": ["matroids"],
  "packages/solver": ["distributions", "matroids", "prophet", "submodular"],
  "packages/worksheet": ["distributions", "solver"],
  "apps/cli": ["solver", "worksheet"],
  "apps/demo": ["distributions", "solver", "worksheet"],
  "apps/bench": ["distributions", "matroids", "prophet", "solver", "submodular", "worksheet"],
};

/**
 * ESLint settings that make imports point down, through a package's entry only.
 * @type {import("eslint").Linter.Config[]}
 */
export const layerRules = Object.entries(below).map(([folder, allowed]) => {
  const patterns = [
    {
      regex: `^@pandora-search/(?!(${allowed.join("|")})$)`,
      message: `${folder} may import only the entries of: ${allowed.join(", ") || "no other package"}.`,
    },
    { regex: "^\\.\\./(.*/)?(src|dist)/", message: "Import another package by its name." },
  ];
  if (folder.startsWith("packages/")) {
    patterns.push({ regex: "^node:", message: "Packages run in browsers too." });
  }
  return { files: [`${folder}/src/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
});
