/** The families that a cell can name, as in `normal(70, 8)`, each with the lists of parameters that it takes. */
export const familyParameters: ReadonlyMap<string, string[][]> = new Map([
  ["normal", [["mean", "sd"]]],
  ["lognormal", [["mu", "sigma"]]],
  ["uniform", [["min", "max"]]],
  ["triangular", [["min", "mode", "max"]]],
  ["pert", [["min", "mode", "max"]]],
  ["exponential", [["rate"]]],
  ["gamma", [["shape", "scale"]]],
  [
    "beta",
    [
      ["alpha", "beta"],
      ["alpha", "beta", "min", "max"],
    ],
  ],
  ["pareto", [["scale", "shape"]]],
  ["constant", [["value"]]],
]);
