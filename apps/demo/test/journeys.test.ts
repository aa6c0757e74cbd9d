import { join } from "node:path";
import { expect, test } from "vitest";
import { usePage } from "./harness.js";

const site = usePage();
const card = () => site.page.getByRole("region", { name: /^(Next|Finished)$/ });
const button = (name, within = site.page) => within.getByRole("button", { name, exact: true }).first();
const headline = () => card().locator(".action").innerText();
const settled = () => site.page.locator('.next-card[data-stale="false"][data-rough="false"]').waitFor();

/** Reaches a control with Tab or Shift+Tab alone. */
async function tabTo(control) {
  const keyTowards = (element) => {
    if (element === document.activeElement) return undefined;
    const isBehind = document.activeElement.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_PRECEDING;
    return isBehind ? "Shift+Tab" : "Tab";
  };
  const element = await control.elementHandle();
  for (let presses = 0; presses < 80; presses++) {
    const key = await element.evaluate(keyTowards);
    if (!key) return;
    await site.page.keyboard.press(key);
  }
  throw new Error(`the keyboard does not reach ${control}`);
}
async function press(control) {
  await tabTo(control);
  await site.page.keyboard.press("Enter");
}
async function type(field, text) {
  await tabTo(field);
  await site.page.keyboard.type(text);
}

// Each step is the advice that is expected, the button that is pressed, and the result that is given or the day that is waited for.
const KINDS = {
  "Rent a home": {
    add: "Add a home",
    fields: ["Name", "Rent a month", "stars"],
    options: [
      ["Canal Street", "1450", "5 stars"],
      ["Mill Yard", "1600", "4 stars"],
      ["Elm Court", "1400", "3 stars"],
    ],
    steps: [
      { advice: /^View Canal Street today/, press: "I viewed it", stars: "5 stars" },
      { advice: /^Apply for Canal Street today; you should hear by Thu 4 Mar/, press: "I applied" },
      { day: "2027-03-04" },
      { of: "Canal Street", press: "They said yes" },
      { advice: /^Take Canal Street/, press: "I took it" },
    ],
    chosen: "Canal Street",
  },
  "Hire someone": {
    add: "Add a candidate",
    fields: ["Name", "Salary", "stars"],
    options: [
      ["Ada", "60000", "4 stars"],
      ["Bo", "58000", "3 stars"],
      ["Cy", "65000", "3 stars"],
    ],
    steps: [
      { advice: /^Interview Ada today/, press: "I interviewed them", stars: "5 stars" },
      { advice: /^Make an offer to Ada today/, press: "I made an offer" },
      { day: "2027-03-05" },
      { of: "Ada", press: "They said yes" },
    ],
    chosen: "Ada",
  },
  "Get quotes": {
    add: "Add a firm",
    fields: ["Name"],
    options: [["Oak Joinery"], ["Slate and Sons"]],
    answers: { "Your guess at the price, low": "9000", "Your guess at the price, high": "14000" },
    steps: [
      { advice: /^Ask for a quote from .* today/, press: "Asked, and waiting" },
      { advice: /^Ask for a quote from .* today/, press: "Asked, and waiting" },
      { advice: /^Wait/, day: "2027-03-05" },
      { of: "Slate and Sons", press: "The result has come", result: "17000" },
      {
        says: /above your guess, so I now expect Oak Joinery at/,
        of: "Oak Joinery",
        press: "The result has come",
        result: "13400",
      },
      { advice: /^Accept the quote from Oak Joinery/, press: "I accepted it" },
    ],
    chosen: "Oak Joinery",
  },
  "Find a job": {
    add: "Add a job",
    fields: ["Name", "Pay, low", "Pay, high"],
    options: [["Northside", "50000", "58000"]],
    answers: { "What do you earn now, or without any of these?": "42000" },
    steps: [
      { advice: /^Apply to Northside today/, press: "I applied" },
      { advice: /^Wait until Tue 16 Mar, when an answer is due/, day: "2027-03-16" },
      { of: "Northside", press: "They said yes" },
      { advice: /^Accept Northside/, press: "I accepted it" },
    ],
    chosen: "Northside",
  },
  "Buy something used": {
    add: "Add a listing",
    fields: ["Name", "Asking price", "Worth if sound", "Worth if not"],
    options: [
      ["Blue hatchback", "9500", "11000", "7500"],
      ["Red estate", "8000", "8800", "6000"],
      ["Grey saloon", "12000", "12500", "9000"],
    ],
    steps: [
      { advice: /^Check Blue hatchback today/, press: "It has gone" },
      { advice: /^Check Red estate today/, press: "It is sound" },
      { advice: /^Buy Red estate/, press: "I bought it" },
    ],
    chosen: "Red estate",
  },
};
const SCREENS = { phone: 375, desktop: 1280 };
const JOURNEYS = [
  ["Rent a home", "phone", "light"],
  ["Hire someone", "phone", "dark"],
  ["Get quotes", "desktop", "light"],
  ["Find a job", "phone", "light"],
  ["Buy something used", "desktop", "dark"],
];

test.each(JOURNEYS)(
  "%s, from the first screen to the ending by keyboard, on a %s, %s",
  async (kind, screen, scheme) => {
    const { add, fields, options, answers = {}, steps, chosen } = KINDS[kind];
    const { page } = site;
    const looks = { width: SCREENS[screen], dark: scheme === "dark" };
    /** Checks a state, and keeps its picture if PAGE_SHOTS names a folder. */
    const look = async (state) => {
      const folder = process.env.PAGE_SHOTS;
      if (folder)
        await page.screenshot({ path: join(folder, `${kind} ${screen} ${scheme} ${state}.png`), fullPage: true });
      expect(await site.violations(), state).toEqual([]);
      expect(await page.evaluate("document.documentElement.scrollWidth"), state).toBeLessThanOrEqual(looks.width);
    };

    await site.open(looks);
    await look("0 start");
    await press(button(kind));
    await settled();
    await look("1 empty");
    for (const [row, cells] of options.entries()) {
      if (row > 0) await press(button(add));
      const option = page.locator(`[data-row="${row}"]`);
      for (const [index, label] of fields.entries())
        await (label === "stars"
          ? press(button(cells[index], option))
          : type(option.getByLabel(label, { exact: true }), cells[index]));
    }
    for (await settled(); (await button("Show my next step").count()) > 0; await settled()) {
      await look("1 question");
      for (const [label, text] of Object.entries(answers)) await type(card().getByLabel(label, { exact: true }), text);
      await press(button("Show my next step"));
    }
    await page.getByRole("list", { name: "Timeline" }).waitFor();
    await page.locator('.expect[data-stale="false"]').waitFor();
    await look("2 advice");

    for (const [index, step] of steps.entries()) {
      await settled();
      if (step.advice) await expect.poll(headline, { timeout: 30_000 }).toMatch(step.advice);
      if (step.says) expect(await card().innerText()).toMatch(step.says);
      if (index > 0) await look(`3 step ${index}`);
      const within = step.of ? card().getByRole("group", { name: step.of }) : card();
      if (step.day) await site.open({ ...looks, date: step.day });
      if (step.stars) await press(button(step.stars, within));
      if (step.result) await type(within.getByRole("textbox").first(), step.result);
      if (!step.press) continue;
      const before = await card().innerText();
      await press(button(step.press, within));
      await expect.poll(() => card().innerText(), { timeout: 30_000 }).not.toBe(before);
    }
    await expect.poll(headline, { timeout: 30_000 }).toBe(`You chose ${chosen}.`);
    await look("4 ending");
  },
);
