import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { usePage } from "./harness.js";

const built = (name) => readFileSync(new URL(`../dist/${name}`, import.meta.url));

async function planExample(site) {
  await site.open();
  await site.page.getByRole("button", { name: "See an example" }).click();
  await site.page.getByRole("menuitem", { name: "Finding a flat" }).click();
  await advised(site.page);
}
async function planOwnHome(site) {
  await site.open();
  await site.page.getByRole("button", { name: "Rent a home" }).click();
  await site.page.getByRole("button", { name: "Sat" }).click();
  const cells = { Name: "Elm", "Rent a month": "900", "Worth to you, low": "850", "Worth to you, high": "1100" };
  for (const [label, text] of Object.entries(cells)) await site.page.getByLabel(label, { exact: true }).fill(text);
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
    expect(built("sw.js").toString()).not.toMatch(/url:"assets\/other-formats/);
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
