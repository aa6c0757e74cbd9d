import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import spawn from "cross-spawn";
import { afterAll, beforeAll, expect, test } from "vitest";
import { release } from "../release.mjs";
import { writeTarballs } from "../tarballs.mjs";
import { packagesIn, root } from "../folders.mjs";
import { checkedProgram, read } from "./markdown.js";

const SLOW = 900_000;
const libraries = packagesIn();
const scratch = mkdtempSync(join(tmpdir(), "pandora-install-"));
const tarballs = join(scratch, "tarballs");
const tool = (name) => join(root, "scripts/node_modules/.bin", name);
const tarball = (name) =>
  join(
    tarballs,
    readdirSync(tarballs).find((file) => new RegExp(`^pandora-search-${name && `${name}-`}\\d`).test(file)),
  );

beforeAll(() => writeTarballs(tarballs), SLOW);
afterAll(() => rmSync(scratch, { recursive: true }), SLOW);

function run(cwd, command, ...args) {
  // A user's shell has none of the variables that describe this workspace to its own scripts.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|config_(local_prefix|package|call))|INIT_CWD|NODE_PATH|NODE_ENV)/.test(name),
    ),
  );
  const { status, stdout, stderr } = spawn.sync(command, args, { cwd, env, encoding: "utf8" });
  expect(status, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** A new project with these installed, in which the program type-checks strictly and runs. */
function consumer(specs, program) {
  const folder = mkdtempSync(join(scratch, "consumer-"));
  writeFileSync(join(folder, "package.json"), '{ "type": "module", "private": true }');
  writeFileSync(join(folder, "main.ts"), program);
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...specs);
  // The installed declarations are checked, and TypeScript's own are not.
  const flags = ["--strict", "--skipDefaultLibCheck", "--module", "nodenext", "--target", "es2023"];
  run(folder, join(root, "node_modules/.bin/tsc"), ...flags, "main.ts");
  run(folder, process.execPath, "main.js");
  return folder;
}

/** The program of a {@link consumer} also runs once it is bundled for a browser, and compiles where `exports` is not read. */
function expectOtherTools(folder) {
  run(folder, join(root, "node_modules/.bin/esbuild"), "main.ts", "--bundle", "--format=esm", "--outfile=bundled.js");
  run(folder, process.execPath, "bundled.js");
  const older = [
    "--moduleResolution",
    "node10",
    "--ignoreDeprecations",
    "6.0",
    "--module",
    "es2022",
    "--target",
    "es2023",
  ];
  run(
    folder,
    join(root, "node_modules/.bin/tsc"),
    "--strict",
    "--skipDefaultLibCheck",
    "--noEmit",
    ...older,
    "main.ts",
  );
}

const licencesIn = (folder) => readFileSync(join(folder, "THIRD-PARTY-LICENSES.txt"), "utf8");

const deadLinksIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".md") && !file.includes("node_modules"))
    .flatMap((file) =>
      [...readFileSync(join(folder, file), "utf8").matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)]
        .filter(([, target]) => !existsSync(join(folder, dirname(file), target)))
        .map(([, target]) => `${file}: ${target}`),
    );

test(
  "no installed README has a dead link, and the command carries the licences of what it bundles",
  () => {
    const scope = join(consumer([...libraries, "cli"].map(tarball), "export {};"), "node_modules/@pandora-search");
    expect(deadLinksIn(scope)).toEqual([]);
    expect(licencesIn(join(scope, "cli/dist"))).toMatch(/commander [^]*papaparse [^]*special-erfc /);
  },
  SLOW,
);

/** A library, and all that it needs of ours. */
function withItsNeeds(name) {
  const { dependencies = {} } = JSON.parse(read(`packages/${name}/package.json`));
  const ours = Object.keys(dependencies).flatMap((other) => other.split("@pandora-search/")[1] ?? []);
  return [...new Set([name, ...ours.flatMap(withItsNeeds)])];
}

test.each(libraries)(
  "%s installs alone, and runs its README's examples under Node, a bundler and older resolution",
  (name) => {
    const names = withItsNeeds(name);
    const folder = consumer(names.map(tarball), checkedProgram(read(`packages/${name}/README.md`)));
    const scope = join(folder, "node_modules/@pandora-search");
    expect(readdirSync(scope)).toEqual(names.toSorted());
    expect(readdirSync(join(scope, name))).toEqual(expect.arrayContaining(["LICENSE", "README.md"]));
    expect(run(folder, process.execPath, "-p", `require("@pandora-search/${name}/package.json").name`)).toContain(name);
    expectOtherTools(folder);
    if (name !== "solver") return;
    const { packages } = JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8"));
    expect(Object.keys(packages).filter(Boolean).length).toBeLessThanOrEqual(10);
    expect(licencesIn(join(scope, "distributions/dist"))).toMatch(/special-erfc [^]*Apache[^]*Sun Microsystems/);
  },
  SLOW,
);

test.each([
  ["its tarball", () => tarball("")],
  ["a git URL", () => `git+${pathToFileURL(root)}`],
])(
  "the root package installs from %s, plans a worksheet and imports",
  (_, spec) => {
    const imports = libraries.map((name) => `import * as ${name} from "pandora-search/${name}";\n`).join("");
    const check = `if (solver.solve !== solve || ![${libraries}].every((all) => Object.keys(all).length > 0)) throw new Error();`;
    const folder = consumer([spec()], imports + checkedProgram(read("docs/start-with-code.md")) + check);
    const plan = run(folder, join(folder, "node_modules/.bin/pandora"), "plan", join(root, "examples/hiring.csv"));
    expect(plan).toMatch(/You should end about/);
    const next = run(folder, join(folder, "node_modules/.bin/pandora"), "next", join(root, "examples/used-car.json"));
    expect(next).toMatch(/You should spend about/);
    for (const schema of ["problem", "scenario"])
      expect(run(folder, process.execPath, "-p", `require("pandora-search/${schema}.schema.json").type`)).toMatch(
        "object",
      );
    if (!spec().startsWith("git")) expectOtherTools(folder);
    const installed = join(folder, "node_modules/pandora-search");
    expect(licencesIn(join(installed, "bundle"))).toMatch(/papaparse[^]*Permission[^]*special-erfc [^]*Apache/);
    expect(deadLinksIn(installed)).toEqual([]);
  },
  SLOW,
);

test.each(["", "cli", ...libraries])("the tarball of %j passes publint and are-the-types-wrong", (name) => {
  run(scratch, tool("publint"), "run", tarball(name), "--strict");
  if (name !== "cli") run(scratch, tool("attw"), tarball(name), "--profile", "esm-only");
});

/** Releases a copy of the workspace's manifests with one changeset. */
function released(name, step) {
  const copy = mkdtempSync(join(scratch, "release-"));
  const folders = [...libraries.map((name) => `packages/${name}`), "apps/cli"];
  for (const file of [
    "package.json",
    "pnpm-workspace.yaml",
    ".changeset/config.json",
    ...folders.map((folder) => `${folder}/package.json`),
  ]) {
    cpSync(join(root, file), join(copy, file));
  }
  writeFileSync(join(copy, ".changeset/one.md"), `---\n"@pandora-search/${name}": ${step}\n---\n\nA change.\n`);
  run(copy, "git", "init", "--quiet");
  release(copy, () => run(copy, tool("changeset"), "version"));
  return { copy, bumped: [".", ...folders].filter((folder) => version(copy, folder) !== version(root, folder)) };
}
const version = (base, folder) => JSON.parse(readFileSync(join(base, folder, "package.json"), "utf8")).version;

test("a changeset for one package bumps that package, its dependants and the root package only", () => {
  const { copy, bumped } = released("submodular", "major");
  expect(bumped).toEqual(expect.arrayContaining(["packages/submodular", "packages/solver"]));
  expect(bumped.filter((folder) => /distributions|matroids|prophet/.test(folder))).toEqual([]);
  expect(version(copy, ".")).toBe(`${parseInt(version(root, ".")) + 1}.0.0`);
  expect(existsSync(join(copy, "packages/submodular/CHANGELOG.md"))).toBe(true);
});

test("a patch to the planner raises the two packages that bundle it, and no other", () => {
  expect(released("planner", "patch").bumped).toEqual([".", "packages/planner", "apps/cli"]);
});
