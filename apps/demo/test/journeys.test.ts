import { join } from "node:path";
import { expect, test } from "vitest";
import { usePage } from "./harness.js";

const site = usePage();
const card = () => site.page.getByRole("region", { name: /^(Next|Finished)$/ });
const button = (name, within = site.page) => within.getByRole("button", { name, exact: true }).first();
const headline = () => card().locator(".action").innerText();
const settled = () => site.page.locator('.next-card[data-stale="false"]').waitFor();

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

// Each step is the advice that is expected, the button that is pressed, and the result that is typed or the day that is waited for.
const KINDS = {
  "Rent a home": {
    add: "Add a home",
    fields: ["Name", "Rent a month", "Worth to you, low", "Worth to you, high"],
    options: [
      ["Canal Street", "1450", "1400", "1800"],
      ["Mill Yard", "1600", "1500", "1800"],
      ["Elm Court", "1200", "1100", "1350"],
    ],
    steps: [
      { advice: /^View Canal Street today/, press: "I viewed it", result: "1750" },
      { advice: /^Apply for Canal Street/, press: "I took it" },
    ],
    chosen: "Canal Street",
  },
  "Hire someone": {
    add: "Add a candidate",
    fields: ["Name", "Salary", "Score out of 10, low", "Score out of 10, high"],
    options: [
      ["Ada", "60000", "6", "10"],
      ["Bo", "58000", "5", "8"],
      ["Cy", "65000", "5", "8"],
    ],
    steps: [
      { advice: /^Screen Ada/, press: "Passed" },
      { advice: /^Interview Ada today/, press: "I interviewed them", result: "9" },
      { advice: /^Make an offer to Ada/, press: "They said yes" },
    ],
    chosen: "Ada",
  },
  "Get quotes": {
    add: "Add a firm",
    fields: ["Name", "Likely price, low", "Likely price, high"],
    options: [
      ["Oak Joinery", "9000", "14000"],
      ["Slate and Sons", "11000", "15000"],
      ["Ridge Roofing", "16000", "19000"],
    ],
    steps: [
      { advice: /^Ask for a quote from Oak Joinery today/, press: "Asked, and waiting" },
      { advice: /^Ask for a quote from Slate and Sons today/, press: "Asked, and waiting" },
      { advice: /^Wait/, day: "2027-03-05" },
      { of: "Oak Joinery", press: "The result has come", result: "9400" },
      { advice: /^Accept the quote from Oak Joinery/, press: "I accepted it" },
    ],
    chosen: "Oak Joinery",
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
  ["Buy something used", "desktop", "dark"],
];

test.each(JOURNEYS)(
  "%s, from the first screen to the ending by keyboard, on a %s, %s",
  async (kind, screen, scheme) => {
    const { add, fields, options, steps, chosen } = KINDS[kind];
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
      for (const [index, label] of fields.entries())
        await type(page.locator(`[data-row="${row}"]`).getByLabel(label, { exact: true }), cells[index]);
    }
    await page.getByRole("list", { name: "Timeline" }).waitFor();
    await page.locator('.expect[data-stale="false"]').waitFor();
    await look("2 advice");

    for (const [index, step] of steps.entries()) {
      await settled();
      if (step.advice) await expect.poll(headline, { timeout: 30_000 }).toMatch(step.advice);
      if (index > 0) await look(`3 step ${index}`);
      const within = step.of ? card().getByRole("group", { name: step.of }) : card();
      if (step.day) await site.open({ ...looks, date: step.day });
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
