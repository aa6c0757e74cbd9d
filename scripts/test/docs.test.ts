import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { format, resolveConfig } from "prettier";
import { afterAll, expect, test } from "vitest";
import { chartOf } from "../../docs/.vitepress/chart.mjs";
import { fields } from "../../packages/worksheet/dist/index.js";
import { packagesIn, root } from "../folders.mjs";
import { blocksOf, checkedProgram, read } from "./markdown.js";

const pages = [
  "README.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
  ...packagesIn().map((name) => `packages/${name}/README.md`),
];
const having = (text) => pages.filter((page) => read(page).includes(text));
const scratch = mkdtempSync(join(tmpdir(), "pandora-docs-"));
cpSync(join(root, "examples"), join(scratch, "examples"), { recursive: true });
afterAll(() => rmSync(scratch, { recursive: true }));

function run(text) {
  const source = checkedProgram(text).replace('"pandora-search"', '"@pandora-search/solver"');
  const input = transformSync(source, { loader: "ts" }).code;
  return spawnSync(process.execPath, ["--input-type=module"], { cwd: join(root, "docs"), input, encoding: "utf8" });
}

/** Runs the command where `options.csv` and `options.json` are the last such blocks in the text before it. */
function pandora(args, before) {
  for (const kind of ["csv", "json"])
    writeFileSync(join(scratch, `options.${kind}`), blocksOf(before, kind).at(-1) ?? "");
  // A tutorial's sheet is the one that `init` wrote, and that the reader has since filled in.
  if (args.startsWith("init")) rmSync(join(scratch, "search.csv"), { force: true });
  if (before.includes("It writes `search.csv`")) cpSync(join(scratch, "options.csv"), join(scratch, "search.csv"));
  const env = { ...process.env, NO_COLOR: "1", COLUMNS: "80" };
  return spawnSync(process.execPath, [join(root, "apps/cli/dist/main.js"), ...args.trim().split(/ +/)], {
    cwd: scratch,
    env,
    encoding: "utf8",
  });
}

test.each(having("```ts"))("the examples in %s run, and give what they show", (page) => {
  expect(run(read(page))).toMatchObject({ stderr: "", status: 0 });
});

test("an example that shows a wrong result fails", () => {
  expect(run("```ts\nMath.max(1, 2); // 3\n```").stderr).toContain("shows 3 but gives 2");
});

test.each(having("<!-- output:"))("the output in %s is the real command's", async (page) => {
  const text = read(page);
  const real = text.replace(/(<!-- output: (.*) -->\n\n```text\n)[^]*?^```/gm, (_, opening, args, at) => {
    const { stdout, stderr } = pandora(args, text.slice(0, at));
    return `${opening}${stdout}${stderr}\`\`\``;
  });
  await expect(real).toMatchFileSnapshot(join(root, page));
});

test.each(having("\nnpm start -- "))("the commands in %s succeed", (page) => {
  const text = read(page);
  for (const { 1: args, index } of text.matchAll(/^npm start -- ([^#\n]+)/gm)) {
    expect(pandora(args, text.slice(0, index)).status, args).toBe(0);
  }
});

test("the manual's tables of columns and settings are those of the fields' records", async () => {
  const path = join(root, "docs/worksheet.md");
  const code = (text) => `\`${text}\``;
  const table = (place) => [
    `| ${place} | meaning | example |${place === "column" ? " also known as |" : ""}`,
    `| - | - | - |${place === "column" ? " - |" : ""}`,
    ...fields
      .filter((field) => field[place] && (place === "column" || !field.column))
      .map(({ name, help, example, setting, column, synonyms = [] }) => {
        const others = column ? ` ${synonyms.slice(0, 3).map(code).join(", ")} |` : "";
        return `| ${code(name)}${setting && column ? " †" : ""} | ${help} | ${code(example)} |${others}`;
      }),
  ];
  const text = read("docs/worksheet.md").replace(
    /(<!-- fields: (\w+) -->\n\n)(?:\|.*\n)+/g,
    (_, opening, place) => `${opening}${table(place).join("\n")}\n`,
  );
  await expect(await format(text, { ...(await resolveConfig(path)), filepath: path })).toMatchFileSnapshot(path);
});

test("the tests that the paper's table names exist", () => {
  const named = [...read("docs/paper.md").matchAll(/`(\w+)\/([\w-]+\.test\.ts)`/g)];
  expect(named.length).toBeGreaterThan(10);
  expect(named.filter(([, name, file]) => !existsSync(join(root, "packages", name, "test", file)))).toEqual([]);
});

test("the site holds the web page, the schema and the API reference", () => {
  const wanted = ["demo/index.html", "problem.schema.json", "api/solver.html", "packages/matroids.html"];
  expect(wanted.filter((path) => !existsSync(join(root, "docs/dist", path)))).toEqual([]);
});

test("the benchmark's chart shows its table", async () => {
  await expect(chartOf(read("docs/benchmarks.md"))).toMatchFileSnapshot(join(root, "docs/shares.svg"));
});
