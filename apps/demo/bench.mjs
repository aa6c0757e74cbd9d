// Times the built page in Chromium, for the benchmark's "page" section, and prints the milliseconds as JSON.
import { fileURLToPath } from "node:url";
import { preview } from "vite";
import { launchBrowser } from "./browser.mjs";

const OPTIONS = 15;
const EDITS = 3;
/** For each kind: the button that adds an option, the cells of option i, and the field that is edited. */
const KINDS = {
  "Rent a home": { add: "Add a home", cells: (i) => ({ "Rent a month": 1300 + 20 * i }), stars: (i) => 3 + (i % 3) },
  "Hire someone": { add: "Add a candidate", cells: (i) => ({ Salary: 55_000 + 900 * i }), stars: (i) => 3 + (i % 2) },
  "Get quotes": {
    add: "Add a firm",
    cells: (i) => ({ "I would pay more by": 100 + 50 * i }),
    answers: { "Your guess at the price, low": "9000", "Your guess at the price, high": "15000" },
  },
  "Find a job": {
    add: "Add a job",
    cells: (i) => ({ "Pay, low": 45_000 + 300 * i, "Pay, high": 60_000 - 200 * i }),
    answers: { "What do you earn now, or without any of these?": "42000" },
  },
  "Buy something used": {
    add: "Add a listing",
    cells: (i) => ({
      "Asking price": 8000 + 200 * i,
      "Worth if not": 6000 + 150 * i,
      "Worth if sound": 9200 + 230 * i,
    }),
  },
};

/** In the page: changes a field, and resolves to the time until the card is fresh, until it is refined, and the longest frame meanwhile. */
function timeEdit(input, text) {
  const { document, performance, requestAnimationFrame, HTMLInputElement, Event } = globalThis;
  const start = performance.now();
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set.call(input, text);
  input.dispatchEvent(new Event("input", { bubbles: true }));
  let [last, frame, answer] = [start, 0, 0];
  return new Promise((resolve) => {
    const watch = () => {
      const now = performance.now();
      [last, frame] = [now, Math.max(frame, now - last)];
      const card = document.querySelector('.next-card[data-stale="false"]');
      if (card) answer ||= now - start;
      if (card?.dataset.rough === "false") resolve({ answer, refined: now - start, frame });
      else requestAnimationFrame(watch);
    };
    requestAnimationFrame(watch);
  });
}

// Vite's server would keep the process alive after a failure.
process.on("uncaughtException", (error) => {
  console.error(error);
  process.exit(1);
});

const root = fileURLToPath(new URL(".", import.meta.url));
const server = await preview({ root, logLevel: "error", preview: { port: 0 } });
const browser = await launchBrowser();
const results = [];
for (const [kind, { add, cells, stars, answers = {} }] of Object.entries(KINDS)) {
  const page = await browser.newPage({ serviceWorkers: "block", locale: "en-GB" });
  await page.clock.setSystemTime("2027-03-02T09:00:00Z");
  await page.goto(server.resolvedUrls.local[0]);
  await page.getByRole("button", { name: kind }).click();
  const field = (row, label) => page.locator(`[data-row="${row}"]`).getByLabel(label, { exact: true });
  for (let row = 0; row < OPTIONS; row++) {
    if (row > 0) await page.getByRole("button", { name: add }).click();
    for (const [label, cell] of Object.entries({ Name: `Option ${row + 1}`, ...cells(row) }))
      await field(row, label).fill(String(cell));
    if (stars)
      await page
        .locator(`[data-row="${row}"]`)
        .getByLabel(`${stars(row)} stars`)
        .click();
  }
  const [fresh, confirm] = [page.locator('.next-card[data-stale="false"]'), page.getByText("Show my next step")];
  const [label, amount] = Object.entries(cells(0)).at(-1);
  const edits = [];
  for (let edit = 1; edits.length < EDITS; edit++) {
    for (await fresh.waitFor(); (await confirm.count()) > 0; await fresh.waitFor()) {
      for (const [label, text] of Object.entries(answers)) await fresh.getByLabel(label, { exact: true }).fill(text);
      await confirm.click();
    }
    await page.locator('.expect[data-stale="false"]').waitFor({ timeout: 120_000 });
    const times = await field(0, label).evaluate(timeEdit, String(Math.round(amount * (10 + edit / 4)) / 10));
    // An edit may bring a question in place of the advice, which is not what is timed.
    if ((await confirm.count()) === 0) edits.push(times);
  }
  results.push({ kind, edits });
  await page.close();
}
await Promise.all([browser.close(), server.close()]);
console.log(JSON.stringify(results));
