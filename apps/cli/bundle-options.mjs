// Node takes longer to load a few hundred small modules than to plan a small search, so the command is one bundle.
// What the packages import on demand, such as the xlsx reader, becomes a chunk that loads only when it is needed.

/** @type {import("esbuild").BuildOptions} */
export const commandOptions = {
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  // V8 checks a regular expression literal even in code that never runs, and one that lists every emoji takes long.
  supported: { "regexp-set-notation": false, "regexp-unicode-property-escapes": false },
  // Bundled CommonJS libraries ask for Node's own modules with `require`, which an ES module lacks.
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
  },
};
