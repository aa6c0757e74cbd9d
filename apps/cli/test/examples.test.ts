// What every command prints for every example, so that a reviewer sees each change. `npm test -- -u` renews the files.

import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { pandora, root } from "./run-pandora.js";

const COMMANDS = [
  "check",
  "next --effort 0.1",
  "plan --effort 0.1",
  "why --effort 0.1",
  "compare --runs 300",
  "simulate --effort 0.1 --runs 300",
];

test.each(readdirSync(`${root}examples`))("the output for %s", async (name) => {
  const outputs = COMMANDS.map((command) => {
    const { status, stdout, stderr } = pandora(`${command} examples/${name}`, "", { env: { COLUMNS: "80" } });
    expect([status, stderr], command).toEqual([0, ""]);
    if (command.startsWith("plan") && name.endsWith(".csv"))
      expect(Math.max(...stdout.split("\n").map((line) => line.length))).toBeLessThanOrEqual(80);
    return `$ pandora ${command}\n\n${stdout}`;
  });
  await expect(outputs.join("\n")).toMatchFileSnapshot(`outputs/${name}.txt`);
});
