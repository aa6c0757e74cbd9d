import { describe, expect, test, vi } from "vitest";
import { newDraft } from "../src/search/new-draft.js";
import { usePage } from "./harness.js";

vi.setConfig({ testTimeout: 60_000, expect: { poll: { timeout: 15_000 } } });
const site = usePage();
const start = (kind, rest = {}, width = 1280) =>
  site.open({ draft: { ...newDraft(kind, "2027-03-02"), ...rest }, width });
const field = (name, within = site.page) => within.getByLabel(name, { exact: true });
const card = (name) => site.page.getByRole("group", { name, exact: true });
const press = (name) => site.page.getByRole("button", { name }).click();
const valueOf = (name, within) => expect.poll(() => field(name, within).inputValue(), { timeout: 15_000 });
const red = () => site.page.locator('.inputs [aria-invalid="true"]');
const paste = (name, text) =>
  field(name)
    .first()
    .evaluate((input, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, text);
const TWO = [
  ["Oak", "100 to 300", "5", "2027-03-09"],
  ["Elm", "50 to 400", "5", "2027-03-10"],
];

test("a new search switched to a low price must take one, and keeps no fallback of 0", async () => {
  await start("other", { rows: TWO, settings: { fallback: "0" } });
  await press("Edit this search's details");
  await field("Which is better?").selectOption("Low price");
  await valueOf("Must you take one?").toBe("yes");
  await site.page
    .getByText(/Inspect (Oak|Elm)/)
    .first()
    .waitFor();
  expect(await site.page.locator(".note-list").count()).toBe(0);
});

test("a pasted table is shown first, and adds to the options", async () => {
  await start("other", { rows: TWO });
  await paste("Name", "Ash\t1 to 9\nFir\ttbc\nYew\t3 to 7\n");
  await site.page.getByText("This adds Ash, Fir, Yew. Nothing is removed.").waitFor();
  expect(await site.violations()).toEqual([]);
  await press("Add these");
  await valueOf("Name", card("Option 1")).toBe("Oak");
  await valueOf("Value, high", card("Option 5")).toBe("7");
});

test("a pasted header is understood, and is no option", async () => {
  await start("flat");
  await paste("Name", "Place\tPrice\tRating\r\nLoft\t1450\t4\r\n");
  await press("Add these");
  await valueOf("Rent a month").toBe("1450");
  expect(await site.page.getByRole("button", { name: "4 stars" }).first().getAttribute("aria-pressed")).toBe("true");
});

test("a column pasted into a field fills down from it, with an undo in view", async () => {
  await start("flat", {
    rows: [
      ["Loft", "1", "4"],
      ["Mews", "2", "3"],
    ],
  });
  await paste("Rent a month", "1450\n1600\n");
  await valueOf("Rent a month", card("Home 2")).toBe("1600");
  await valueOf("Name", card("Home 2")).toBe("Mews");
  await press("Undo that");
  await valueOf("Rent a month", card("Home 2")).toBe("2");
});

test("a double tap removes one option, and half a range outlives that", async () => {
  await start("other", { rows: [...TWO, ["Ash"]] });
  await field("Value, low", card("Option 3")).fill("70");
  await site.page.getByRole("button", { name: "Remove option 1" }).dblclick({ delay: 80 });
  await valueOf("Value, low", card("Option 2")).toBe("70");
});

test("six homes fit in two screens of a phone", async () => {
  await start("flat", { rows: [..."ABCDEF"].map((name) => [name, "1400", "3"]) }, 375);
  expect((await site.page.getByRole("region", { name: "Your homes" }).boundingBox()).height).toBeLessThan(2 * 667);
});

test("what another tab types is shown, and never saved back over it", async () => {
  await start("other", { rows: TWO });
  const other = await site.page.context().newPage();
  await other.goto(site.page.url());
  await site.page.evaluate(
    "addEventListener('storage', ({ key }) => key.includes(':search:') && (window.wasWritten = true))",
  );
  await field("Name", card("Option 1")).pressSequentially("wood");
  await expect.poll(() => other.getByLabel("Name", { exact: true }).first().inputValue()).toContain("wood");
  expect(await site.page.evaluate("window.wasWritten")).toBeUndefined();
});

describe("in a German browser", () => {
  const german = usePage({ locale: "de-DE" });

  test("12.000 is twelve thousand, and figures and dates are shown so", async () => {
    await german.open();
    await german.page.getByRole("button", { name: "Get quotes" }).click();
    const cells = {
      Name: "Eiche",
      "Your guess at the price, low": "12.000",
      "Your guess at the price, high": "15.000",
    };
    for (const [label, text] of Object.entries(cells)) await field(label, german.page).fill(text);
    await german.page.getByRole("button", { name: "Show my next step" }).click();
    await expect.poll(() => german.page.getByRole("main").innerText()).toMatch(/2\. März[^]*spend about €13\.\d00/);
  });
});

test.each(["cards", "table"])("nothing moves or turns red while an option is typed in the %s", async (view) => {
  await start(
    "flat",
    { search: { "you pay": "rent", "inspection cost": "20" }, guessed: undefined },
    view === "cards" ? 375 : 1280,
  );
  if (view === "table") await press("Show as table");
  const first = field(view === "cards" ? "Name" : "name, row 1");
  const watched = [first, site.page.getByRole("button", { name: "Add a home" })];
  const places = () => Promise.all(watched.map(async (each) => (await each.boundingBox()).y));
  await first.focus();
  // Scrolling goes by whole pixels, and text does not.
  const before = (await places()).map((y) => expect.closeTo(y, -0.3));
  const rest = view === "cards" ? ["1400\t", "1", "700"] : ["1400 t", "o 1", "700"];
  for (const keys of ["Loft\t", "1450\t", ...rest]) {
    await site.page.keyboard.type(keys.replace("\t", ""));
    if (keys.endsWith("\t")) await site.page.keyboard.press("Tab");
    // Long enough for the text so far to be checked.
    await site.page.waitForTimeout(700);
    expect(await red().count()).toBe(0);
    expect(await places()).toEqual(before);
  }
  await site.page.getByRole("img", { name: "The spread of this value" }).waitFor();
  expect(await places()).toEqual(before);
});

test("a mistake shows at its field once that is left", async () => {
  await start("other", { rows: TWO });
  const cost = field("Cost of a look", card("Option 1"));
  await cost.fill("lots");
  await cost.blur();
  await red().waitFor();
  expect(await card("Option 1").innerText()).toContain("lots");
});

test("“next Friday” becomes a date", async () => {
  await start("other", { rows: TWO });
  await press("Show as table");
  await field("deadline, row 1").fill("next Friday");
  await site.page.keyboard.press("Tab");
  await valueOf("deadline, row 1").toBe("2027-03-05");
});

test("the order of dates is asked only when in doubt", async () => {
  await start("other", { rows: TWO, settings: {} });
  const question = "In a date such as 03/04, which comes first?";
  await press("Show as table");
  expect(await field(question).count()).toBe(0);
  await field("deadline, row 1").fill("03/04/2027");
  await field(question).selectOption("The day");
  await field(question).waitFor({ state: "detached" });
});

test("on a phone every field is within the screen's width, in the cards and the table", async () => {
  await start("flat", { rows: [["Loft", "1450", "4"]] }, 375);
  await card("Home 1").getByRole("button", { name: "More" }).click();
  await press("All fields");
  await press("Edit this search's details");
  await press("More settings");
  for (const next of ["Show as table", "Show as cards"]) {
    const edges = await site.page
      .locator(".inputs :is(input, select, button)")
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().right));
    expect(Math.max(...edges)).toBeLessThanOrEqual(375);
    expect(await site.violations()).toEqual([]);
    await press(next);
  }
});

test("takes a thousand pasted rows, and draws only a page of them", async () => {
  await start("other");
  await paste("Name", Array.from({ length: 1000 }, (_, i) => `Box ${i}\t${i} to ${i + 50}\t2`).join("\n"));
  await press("Add these");
  await site.page.getByText("Rows 1–40 of 1000").waitFor();
  expect(await site.page.locator(".sheet tbody tr").count()).toBe(40);
});
