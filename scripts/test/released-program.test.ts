import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import ts from "typescript";
import { expect, test } from "vitest";
import { root } from "../workspace.mjs";

/** The oldest first. Each uses what its release added. */
const folders = ["program", "0.1.0/program"].map((path) => join(root, "scripts/test/released", path));
const packagesOf = (folder) => readdirSync(join(folder, "declared")).map((file) => file.replace(".d.ts", ""));
const names = packagesOf(folders.at(-1));
const entries = (ending) =>
  names.map((name) => [`@pandora-search/${name}`, join(root, "packages", name, `dist/index${ending}`)]);

test("the programs written against the releases compile under strict", () => {
  const program = ts.createProgram(
    folders.flatMap((folder) => ts.sys.readDirectory(folder, [".ts"])),
    {
      strict: true,
      noUnusedLocals: true,
      noEmit: true,
      skipDefaultLibCheck: true,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.NodeNext,
      lib: ["lib.es2023.d.ts"],
      types: [],
      paths: Object.fromEntries(entries(".d.ts").map(([name, path]) => [name, [path]])),
    },
  );
  const errors = ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({}));
  expect(errors).toBe("");
});

test.each(names)("the programs use every released function, class and constant of %s, and run", (name) => {
  const inEach = (path) => folders.map((folder) => join(folder, path)).filter((file) => existsSync(file));
  const found = (files, pattern) =>
    files.flatMap((file) => [...readFileSync(file, "utf8").matchAll(pattern)].map((match) => match[1]));
  const sources = inEach(`${name}.ts`);
  const values = found(inEach(`declared/${name}.d.ts`), /^export declare \w+ (\w+)/gm);
  expect(found(sources, /\blib\.(\w+)/g)).toEqual(expect.arrayContaining(values));

  const alias = Object.fromEntries(entries(".js"));
  for (const source of sources) {
    const bundle = buildSync({ entryPoints: [source], alias, bundle: true, format: "esm", write: false });
    const run = spawnSync(process.execPath, ["--input-type=module"], {
      input: bundle.outputFiles[0].text,
      encoding: "utf8",
    });
    expect(run.status, run.stderr).toBe(0);
  }
});
