// Which way imports may point. dependency-cruiser holds the code to these tables; docs/architecture.md explains them.

/** The other packages that each package or app may import. */
export const packageImports = {
  "packages/distributions": [],
  "packages/matroids": [],
  "packages/prophet": ["distributions"],
  "packages/submodular": ["matroids"],
  "packages/solver": ["distributions", "matroids", "prophet", "submodular"],
  "packages/planner": ["distributions", "solver"],
  "packages/worksheet": ["distributions", "planner", "solver"],
  "apps/cli": ["planner", "solver", "worksheet"],
  "apps/demo": ["distributions", "planner", "solver", "worksheet"],
  "apps/bench": ["distributions", "matroids", "planner", "prophet", "solver", "submodular", "worksheet"],
};

/**
 * The layers inside a folder, lowest first. A part may import only itself and the parts of lower layers. `name/` is a
 * folder, `name` is a file, and `*` is all the files that are not named, as one part. Every folder must have a place.
 */
export const folderLayers = {
  "packages/distributions/src": [
    "types distribution-error",
    "law seeded-random",
    "numerics/",
    "atoms-hold-all families/ spec/",
    "distribution",
    "bins/ fit/ maximum/ transforms/",
    "*",
  ],
  "packages/matroids/src": [
    "matroid",
    "arguments",
    "incremental algorithms/",
    "intersection/ matching/ operations/ scheduling/ union/",
    "assignment/ families/ general/",
    "structure/",
    "*",
  ],
  "packages/prophet/src": ["arguments", "arrivals", "single-threshold/", "*"],
  "packages/submodular/src": [
    "arguments random set-function",
    "assumptions constraint",
    "options functions/",
    "task vectors/",
    "algorithms/",
    "budget/ continuous/",
    "polish/",
    "cover/",
    "*",
  ],
  "packages/solver/src": [
    "tuning problem/",
    "search/",
    "bounds/ policies/",
    "exact/ schedule/",
    "methods/",
    "plan/",
    "*",
  ],
  "packages/planner/src": [
    "tuning scenario/",
    "rules/",
    "model/",
    "exact/ relaxation/",
    "lookahead/",
    "learning/",
    "engines/",
    "*",
  ],
  "packages/worksheet/src": [
    "search/",
    "fields/",
    "read/",
    "advise/ draft/",
    "present/",
    "compat/",
    "calendar-file",
    "*",
  ],
  "packages/worksheet/src/read": ["cells/", "columns/", "files/", "arithmetic/", "rows/", "assemble/", "*"],
  "packages/worksheet/src/present": ["figures/", "words/", "calendar/"],
  "apps/cli/src": [
    "flag-values system-date terminal/",
    "setting-flags",
    "failure remark-line",
    "input write-file",
    "commands/",
    "*",
  ],
  "apps/demo/src": [
    "charts/ draft/",
    "kinds/",
    "search/",
    "solving/ controls/",
    "intake/",
    "answer/ inputs/",
    "shell/",
    "*",
  ],
};
