import { fileURLToPath } from "node:url";
import axe from "axe-core";
import { preview } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import { saveDraft } from "../src/search/saved-form.js";
import { launchBrowser } from "../browser.mjs";

/** Serves the built page to a fresh browser context for each test. A console error or an outside request fails the test. */
export function usePage({ serviceWorkers = "block", locale = "en-GB" } = {}) {
  let server, browser, address, page, complaints;

  beforeAll(async () => {
    const root = fileURLToPath(new URL("..", import.meta.url));
    server = await preview({ root, logLevel: "error", preview: { port: 0 } });
    address = server.resolvedUrls.local[0];
    browser = await launchBrowser();
  }, 900_000);
  afterAll(() => Promise.all([browser?.close(), server?.close()]), 60_000);

  beforeEach(async () => {
    complaints = [];
    const permissions = ["clipboard-read", "clipboard-write"];
    const context = await browser.newContext({ permissions, serviceWorkers, locale, timezoneId: "UTC" });
    context.on("request", (request) => {
      const url = request.url().replace(/^blob:/, "");
      if (!url.startsWith(address)) complaints.push(url);
    });
    page = await context.newPage();
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(error.message));
  }, 60_000);
  afterEach(async () => {
    await page.context().close();
    expect(complaints).toEqual([]);
  }, 60_000);

  return {
    get page() {
      return page;
    },
    get address() {
      return address;
    },
    /** Loads the page at nine in the morning of `date`, with `draft` stored as the current search. */
    async open({ draft, date = "2027-03-02", width = 1280, dark = false } = {}) {
      await page.clock.setFixedTime(`${date}T09:00:00Z`);
      await page.setViewportSize({ width, height: 800 });
      await page.emulateMedia({ colorScheme: dark ? "dark" : "light" });
      if (draft) {
        await page.addInitScript(
          ([id, saved, once]) => {
            if (location.protocol !== "http:" || sessionStorage.getItem(once)) return;
            sessionStorage.setItem(once, "stored");
            localStorage.setItem(`pandora-search:search:${id}`, saved);
            localStorage.setItem("pandora-search:current", id);
          },
          [`${date} test`, JSON.stringify(saveDraft(draft)), crypto.randomUUID()],
        );
      }
      await page.goto(address);
      await page.getByRole("main").waitFor();
    },
    async violations() {
      await page.evaluate(axe.source);
      const results = await page.evaluate("axe.run()");
      return results.violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).slice(0, 2)}`);
    },
  };
}
