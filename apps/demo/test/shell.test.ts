import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { usePage } from "./harness.js";

const site = usePage();
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const draft = {
  title: "Roofers",
  settings: { fallback: "0" },
  header: ["name", "cost", "value", "deadline"],
  rows: [
    ["Alder", "5", "60 to 240", "2027-03-05"],
    ["Birch", "8", "20%: 240 | 80%: 50", "2027-03-12"],
  ],
};

const button = (name) => site.page.getByRole("button", { name, exact: true });
const title = () => site.page.getByLabel("Title of the search");
const shows = (selector, pattern) =>
  expect.poll(() => site.page.locator(selector).innerText(), { timeout: 15_000 }).toMatch(pattern);
const titled = (pattern) => expect.poll(() => site.page.title(), { timeout: 15_000 }).toMatch(pattern);
const stored = () =>
  site.page.evaluate(() =>
    Object.entries(localStorage).flatMap(([key, text]) => (key.includes(":search:") ? [JSON.parse(text)] : [])),
  );
const linkTo = (saved) => `${site.address}#search=${deflateSync(JSON.stringify(saved)).toString("base64url")}`;
const upload = (name, text) =>
  site.page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
async function pick(menu, name) {
  await button(menu).click();
  await site.page.locator(".menu:popover-open").getByRole("button", { name }).click();
}
async function download(name) {
  const [file] = await Promise.all([site.page.waitForEvent("download"), pick("Share", name)]);
  return readFileSync(await file.path(), "utf8");
}

test("Back, Forward, reload and the tab's title follow the view, and an example is kept only once changed", async () => {
  const { page } = site;
  await site.open({ width: 375, dark: true });
  expect(await site.violations()).toEqual([]);
  await pick("See an example", "Finding a flat");
  await titled(/^Finding a flat/);
  await page.getByRole("link", { name: "How it works" }).last().click();
  await page.reload();
  await titled(/^How it works/);
  await page.goBack();
  await titled(/^Finding a flat/);
  expect(await stored()).toEqual([]);
  await title().fill("Mine");
  await page.goBack();
  await button("Rent a home").waitFor();
  await page.goForward();
  await titled(/^Mine/);
  expect(await stored()).toMatchObject([{ version: 2, kind: "flat", title: "Mine" }]);
});

test("arrow keys on the closed menu load nothing, and a notice does not outlive its search", async () => {
  await site.open({ draft });
  await site.page.goto(linkTo({ version: 1, ...draft, title: "Other" }));
  await titled(/^Other/);
  await site.page.goto(`${site.address}#search=broken`);
  await shows(".notice", /link could not be opened/);
  await button("Searches").press("ArrowDown");
  await site.page.keyboard.press("ArrowDown");
  await site.page.keyboard.press("Escape");
  expect(await title().inputValue()).toBe("Other");
  await pick("Searches", "Roofers");
  await titled(/^Roofers/);
  await shows(".notice", /^$/);
});

test("a link opened three times is one search, even once it is changed", async () => {
  await site.open();
  for (const expected of ["Roofers", "Changed", "Changed"]) {
    await site.page.goto("about:blank");
    await site.page.goto(linkTo({ version: 1, ...draft }));
    expect(await title().inputValue()).toBe(expected);
    await title().fill("Changed");
  }
  expect(await stored()).toHaveLength(1);
  await button("Open the original").click();
  await titled(/^Roofers/);
});

test("Ctrl+Z brings back a row, and a deleted search can be brought back", async () => {
  await site.open({ draft });
  await site.page.getByRole("button", { name: /^Remove option 2/ }).click();
  await expect.poll(stored).toMatchObject([{ rows: [draft.rows[0]] }]);
  await site.page.keyboard.press("ControlOrMeta+z");
  await expect.poll(stored).toMatchObject([draft]);
  await pick("Searches", "Delete this search");
  expect(await stored()).toEqual([]);
  await button("Rent a home").click();
  await pick("Searches", "New search");
  expect(await stored(), "a search that was only looked at").toEqual([]);
  await pick("Bring back a deleted search", "Roofers");
  await expect.poll(stored).toMatchObject([draft]);
});

test("Copy link writes to the clipboard within the click, and the link holds the search", async () => {
  await site.open({ draft });
  await site.page.evaluate(() => {
    const write = navigator.clipboard.writeText.bind(navigator.clipboard);
    navigator.clipboard.writeText = (text) => ((window.during = window.event?.type), write(text));
  });
  await pick("Share", "Copy link");
  await shows(".notice", /copied/);
  expect(await site.page.evaluate("window.during")).toMatch(/^(click|pointerup)$/);
  const link = await site.page.evaluate("localStorage.clear(), navigator.clipboard.readText()");
  await site.page.goto(link);
  await expect.poll(stored).toEqual([{ version: 2, ...draft }]);
});

test("a stored date is pointed out and put right, and looking ahead stores nothing", async () => {
  await site.open({ draft: { ...draft, settings: { today: "2027-02-09" } } });
  await shows("main > .banner", /set to Tue 9 Feb 2027, but today is Tue 2 Mar/);
  await button("Use today's date").click();
  await shows(".search-next", /Alder/);
  const before = await stored();
  await button("Look ahead").click();
  for (let day = 4; day <= 8; day++) await button("A day later").click();
  await shows("main > .banner", /Preview of Mon 8 Mar/);
  await shows(".search-next", /Inspect Birch/);
  expect(await stored()).toEqual(before);
  expect(before[0].settings.today).toBe("");
  await button("Back to today").click();
  await shows(".search-next", /Inspect Alder/);
});

test("the command gives the page's advice on an exported worksheet, and the calendar has its dates", async () => {
  await site.open({ draft: { ...draft, rows: [["=Alder", ...draft.rows[0].slice(1)], draft.rows[1]] } });
  await shows(".search-next", /Inspect =Alder/);
  const input = await download("Export CSV");
  expect(input).not.toMatch(/^"?=/m);
  const args = [path("../../cli/dist/main.js"), "next", "-", "--today", "2027-03-02"];
  const printed = execFileSync(process.execPath, args, { input, encoding: "utf8" }).replace(/\s+/g, " ");
  const [advice] = /Inspect =Alder[^.\n]*/.exec(await site.page.locator(".search-next").innerText());
  expect(printed).toContain(advice);
  expect(await download("Export calendar")).toMatch(/BEGIN:VEVENT[^]*20270305/);
  await site.page.getByRole("button", { name: /^Remove option 1/ }).click();
  expect(await download("Export calendar")).toMatch(/STATUS:CANCELLED/);
});

test("a dropped workbook shows its columns, and becomes a search", async () => {
  await site.open();
  const bytes = readFileSync(path("../../../packages/worksheet/test/fixtures/awkward/two-sheets-second-active.xlsx"));
  const dataTransfer = await site.page.evaluateHandle(
    (numbers) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(numbers)], "mine.xlsx"));
      return transfer;
    },
    [...bytes],
  );
  await site.page.getByRole("main").dispatchEvent("drop", { dataTransfer });
  expect(await site.page.getByRole("combobox", { name: "cost" }).inputValue()).toBe("cost");
  await button("Make my plan").click();
  await shows(".search-next", /Inspect/);
});

test("a sheet in its own words is asked only what is in doubt", async () => {
  const { page } = site;
  await site.open({ width: 375 });
  await upload(
    "flats.csv",
    "Flat,Rent,Worth,Offer ends\nElm,1300,1200 to 1700,03/04/2027\nOak,1400,1300 to 1900,05/04/2027",
  );
  expect(await page.getByRole("combobox", { name: "Rent" }).inputValue()).toBe("paid");
  expect(await page.getByLabel("A month's", { exact: true }).isChecked()).toBe(true);
  expect(await page.getByText("one and a half").count()).toBe(0);
  expect(await site.violations()).toEqual([]);
  await page.getByLabel("What does it cost").fill("30");
  await page.getByLabel("3 April").check();
  await button("Make my plan").click();
  await shows(".search-next", /View (Elm|Oak)/);
  expect(await stored()).toMatchObject([
    { settings: { "date order": "dmy" }, search: { "you pay": "Rent", lasts: "1 year", "values per": "month" } },
  ]);
});

test("a sheet of ballparks and one written quote is read as prices that may be out", async () => {
  const { page } = site;
  await site.open();
  const rows = ['Ash,"£8,500",', "Beech,7000-9000,", 'Cedar,"£9,900","£10,400"', "Dale,tbc,"];
  await upload("roof.csv", ["Firm,Ballpark (£),Written quote", ...rows].join("\n"));
  const meaning = (name) => page.getByRole("combobox", { name }).inputValue();
  expect([await meaning("Ballpark (£)"), await meaning("Written quote")]).toEqual(["value", "result"]);
  expect(await page.getByLabel("No, they are prices").isChecked()).toBe(true);
  await page.getByLabel("About 20%").check();
  await page.getByLabel("What does it cost").fill("2h");
  await button("Make my plan").click();
  await shows(".search-next", /Ask for a quote from (Ash|Beech)[^]*left out for now: Dale[^]*or less/);
  expect((await stored())[0].search).toMatchObject({
    "give or take": "20%",
    "inspection cost": "2h",
    "hourly rate": "20",
  });
});

test("says so when a file cannot be read, or the store is full", async () => {
  await site.open({ draft });
  await upload("notes.txt", "no table here");
  await shows("main", /notes\.txt could not be opened[^]*no header/);
  await site.page.goBack();
  await site.page.evaluate(`for (let size = 1 << 23, key = 0; size > 0; key++) {
    try { localStorage.setItem(key, "x".repeat(size)); } catch { size >>= 1; }
  }`);
  await title().fill("A title that is longer than the last");
  await shows(".notice", /could not be saved/);
});

test("prints one page, with the timeline and no buttons", async () => {
  await site.open({ draft, dark: true });
  await shows(".search-expectations", /Birch/);
  await site.page.emulateMedia({ media: "print" });
  expect(await site.page.getByRole("button").count()).toBe(0);
  expect(await site.page.locator(".timeline").isVisible()).toBe(true);
  const pdf = await site.page.pdf({ format: "A4", printBackground: false });
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
});

test("opens version 1 of the saved form, from the store and from a link", async () => {
  const saved = (value) => ({
    version: 1,
    title: "Old",
    settings: { fallback: "2" },
    header: ["name", "cost", "value"],
    rows: [["A", "1", value]],
  });
  await site.open();
  await site.page.evaluate(
    (text) => {
      localStorage.setItem("pandora-search:search:2026-12-21 a", text);
      localStorage.setItem("pandora-search:current", "2026-12-21 a");
    },
    JSON.stringify(saved("9")),
  );
  await site.page.goto("about:blank");
  await site.open();
  await shows(".gain", /some 6 above/);
  await site.page.goto(linkTo(saved("8")));
  await shows(".gain", /some 5 above/);
});

test("a mistake leaves the last plan on show, marked as out of date, and Undo mends it", async () => {
  await site.open({ draft });
  await shows(".gain", /You should gain/);
  const before = await site.page.locator(".gain").innerText();
  await site.page.getByLabel("Value, high").first().fill("10");
  await shows(".next-card", /Out of date[^]*backwards/);
  expect(await site.page.locator(".gain").innerText()).toBe(before);
  expect(await site.violations()).toEqual([]);
  await button("Undo").click();
  await site.page.locator('.next-card[data-stale="false"]').waitFor();
});

test("an older link of your own, with a full stop after it, opens and says that you have another of its name", async () => {
  await site.open({ draft });
  await site.page.goto(`${linkTo({ version: 1, ...draft, rows: draft.rows.slice(1) })}).`);
  await shows(".notice", /another of this name/);
  expect(await stored()).toHaveLength(2);
});
