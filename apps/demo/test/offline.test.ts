import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { usePage } from "./harness.js";

const built = (name) => readFileSync(new URL(`../dist/${name}`, import.meta.url));

async function planExample(site) {
  await site.open();
  await site.page.getByRole("button", { name: "See an example" }).click();
  await site.page.getByRole("button", { name: "Finding a flat" }).click();
  await advised(site.page);
}
async function planOwnHome(site) {
  await site.open();
  await site.page.getByRole("button", { name: "Rent a home" }).click();
  for (const [label, text] of Object.entries({ Name: "Elm", "Rent a month": "900" }))
    await site.page.getByLabel(label, { exact: true }).fill(text);
  await site.page.getByRole("button", { name: "4 stars" }).click();
  await advised(site.page);
}
const advised = (page) => page.locator(".search-expectations .timeline").waitFor();

describe("with its service worker", () => {
  const site = usePage({ serviceWorkers: "allow" });

  test("the page reloads and plans with the network off", async () => {
    await planExample(site);
    await site.page.waitForFunction("navigator.serviceWorker.controller !== null");
    await site.page.context().setOffline(true);
    const response = await site.page.reload();
    expect(response.fromServiceWorker()).toBe(true);
    await advised(site.page);
    expect(built("sw.js").toString()).toMatch(/url:"assets\/other-formats/);
  });
});

describe("a first visit", () => {
  const site = usePage();

  test.each([planExample, planOwnHome])(
    "loads at most 350 KB of gzipped script on the way to advice: %#",
    async (plan) => {
      const paths = new Set();
      site.page.context().on("request", (request) => paths.add(new URL(request.url()).pathname));
      await plan(site);
      const scripts = [...paths].filter((path) => path.endsWith(".js"));
      expect(scripts).toContainEqual(expect.stringMatching(/\/worker/));
      expect(scripts.reduce((sum, path) => sum + gzipSync(built(path.slice(1))).length, 0)).toBeLessThan(350_000);
    },
  );
});

test("no chunk imports the worker's entry, which WebKit would run again", () => {
  const scripts = readdirSync(new URL("../dist/assets", import.meta.url)).filter((name) => name.endsWith(".js"));
  const entry = scripts.find((name) => name.startsWith("worker-"));
  const importers = scripts.filter((name) =>
    new RegExp(`(from|import)\\W{1,4}/${entry}`).test(built(`assets/${name}`).toString()),
  );
  expect([built(`assets/${entry}`).length < 5000, importers]).toEqual([true, []]);
});

test("the page carries the licences of what it bundles", () => {
  expect(built("THIRD-PARTY-LICENSES.txt").toString()).toMatch(/^react-dom \d[^]*/m);
  expect(built("THIRD-PARTY-LICENSES.txt").toString()).toMatch(/xlsx/);
});
