import { expect, test } from "vitest";
import { usePage } from "./harness.js";

const site = usePage();
const card = () => site.page.getByRole("region", { name: /^(Next|Finished)$/ });
const expectations = () => site.page.getByRole("region", { name: /^What to expect/ });
const group = (name) => card().getByRole("group", { name, exact: true });
const press = (name, within = card()) =>
  within.getByRole("button", { name, exact: true, disabled: false }).press("Enter");
const says = (pattern, part = card()) => expect.poll(() => part.innerText(), { timeout: 30_000 }).toMatch(pattern);
const saved = async () =>
  JSON.parse(
    await site.page.evaluate("localStorage['pandora-search:search:' + localStorage['pandora-search:current']]"),
  );
const cell = async (row, header) => {
  const draft = await saved();
  return draft.rows[row][draft.header.indexOf(header)];
};
async function pickOther(name) {
  await press("Something else happened");
  await group("Something else").getByLabel("Which one").selectOption(name);
  return group("Something else");
}

const flats = {
  kind: "flat",
  title: "Flats",
  settings: { fallback: "£1,000" },
  header: ["name", "cost", "value", "deadline"],
  rows: [
    ["Canal", "20", "1200 to 2000", "2027-03-02"],
    ["Mill", "20", "1100 to 1800", "2027-03-10"],
    ["Elm", "20", "1000 to 1700", "2027-03-31"],
    ["Quay", "20", "1000 to 1600", "2027-03-31"],
  ],
};

test("recording never fixes today, so that three weeks on the advice is for that day", async () => {
  await site.open({ draft: flats });
  await group("Canal").getByLabel("Its worth to you").fill("1050");
  await press("I viewed it");
  await says(/view Mill then/);
  await group("Mill").getByLabel("Its worth to you").fill("1100");
  await press("I viewed it");
  await says(/In hand: Mill/);
  expect([await cell(0, "inspected"), await cell(1, "inspected")]).toEqual(["2027-03-02", "2027-03-02"]);
  expect((await saved()).settings.today ?? "").toBe("");
  await site.open({ date: "2027-03-23" });
  await says(/View Elm.*23 Mar/);
  expect(await card().getByRole("list", { name: "Under way" }).count()).toBe(0);
});

test("the advice to take has no chart and asks for no result, and the search closes and reopens", async () => {
  await site.open({ draft: flats });
  await expectations().getByRole("table", { name: "Simulated outcomes" }).waitFor();
  await card().getByRole("textbox").fill("good");
  await press("I viewed it");
  await says(/cannot be recorded: "good" is not a number\./);
  await card().getByRole("textbox").fill("2500");
  await site.page.keyboard.press("Enter");
  await says(/Apply for Canal at £2,500/);
  expect(await site.page.locator(":focus").innerText()).toMatch(/^Apply for Canal/);
  expect([await expectations().count(), await card().getByRole("textbox").count()]).toEqual([0, 0]);
  await press("I took it");
  await says(/You chose Canal\.\s+You have Canal at £2,500\.\s+You had results for 1 of 4 homes/);
  expect(await card().getByRole("button").allInnerTexts()).toEqual(["Reopen the search"]);
  await press("Reopen the search");
  await press("They said no");
  await says(/View Mill/);
});

test("a result that comes later keeps the day on which it was asked for", async () => {
  await site.open({ draft: { ...flats, search: { "result takes": "2 days" } } });
  await press("Asked, and waiting", await pickOther("Elm"));
  await says(/Elm's result is due/);
  await site.open({ date: "2027-03-04" });
  await group("Elm").getByRole("textbox").fill("1300");
  await press("The result has come", group("Elm"));
  await says(/In hand: Elm/);
  expect(await cell(2, "inspected")).toBe("2027-03-02");
});

test("records screens", async () => {
  const draft = { ...flats, rows: flats.rows.slice(2), search: { "screen cost": "1", "pass chance": "50%" } };
  await site.open({ draft });
  await press("Failed", group("Elm"));
  await press("Passed", group("Quay"));
  await says(/^View Quay/m);
});

test("a sheet of rounds moves on by rounds, and can end with none", async () => {
  const rows = flats.rows.slice(0, 2).map((row, index) => [...row.slice(0, 3), String(index + 1)]);
  await site.open({ draft: { ...flats, kind: "other", rows } });
  await says(/Inspect Canal/);
  await press("Next round");
  await group("Mill").getByLabel("What it showed").fill("900");
  await press("I inspected it");
  await says(/Stop here[^]*You had results for 1 of 2 options/);
  expect(await cell(1, "inspected")).toBe("2");
  expect([await expectations().count(), await card().getByRole("textbox").count()]).toEqual([0, 0]);
});

test("plans without the unfinished rows, and invites the first option if none is finished", async () => {
  await site.open({ draft: { ...flats, rows: [["Half", "20", "", ""], flats.rows[1]] } });
  await says(/View Mill[^]*left out for now: Half/);
  await site.open({ draft: { ...flats, rows: [["Half", "20", "", ""]] } });
  await says(/Finish Half/);
});

test.each([
  [1280, false],
  [375, true],
])("says why, fits and passes axe, %i pixels wide", async (width, dark) => {
  await site.open({ draft: flats, width, dark });
  await press("Why?");
  await says(/The advice is to view Canal[^]*Worth asking for/);
  await says(
    /Canal[^]*Go for it at £[\d,]+ or more[^]*inspect it 100%/,
    expectations().getByRole("list", { name: "Timeline" }),
  );
  expect(await site.page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(width);
  expect(await site.violations()).toEqual([]);
});

test.each([
  [{}, /this plan \(auto\)[^]*three steps, on this search[^]*Canal/],
  [{ "usually gone in": "7 days" }, /risk-blind[^]*three steps, on its Example 2/],
])("compares the methods and shows the paper's steps, with the settings %j", async (search, shown) => {
  await site.open({ draft: { ...flats, search } });
  await site.page.getByText("How it works", { exact: true }).click();
  await says(shown, site.page.getByRole("region", { name: "How it works" }));
  expect(await site.violations()).toEqual([]);
});

test("a double tap fails only one, and a notice says which and undoes it", async () => {
  await site.open({
    draft: { ...flats, rows: flats.rows.slice(2), search: { "screen cost": "1", "pass chance": "50%" } },
  });
  await group("Elm").getByRole("button", { name: "Failed" }).dblclick({ delay: 150 });
  const notice = site.page.getByRole("status", { name: "Notice" });
  await says(/Recorded for Elm: Failed/, notice);
  expect((await saved()).rows.flat().filter((text) => text === "failed")).toHaveLength(1);
  await press("Undo that", notice);
  await says(/Ring about Elm/);
});

test("a result can be of an earlier day, a lapsed offer can still be taken, and an ended search reopened", async () => {
  await site.open({ draft: { ...flats, rows: [flats.rows[1]], search: { "decide by": "2027-03-10" } } });
  await press("It was earlier");
  await card().getByLabel("The day on which it happened").fill("2027-03-01");
  await card().getByLabel("Its worth to you").fill("1500");
  await press("I viewed it");
  await says(/Apply for Mill/);
  expect(await cell(0, "inspected")).toBe("2027-03-01");
  await site.open({ date: "2027-03-12" });
  await press("Search for another week");
  await expect.poll(async () => (await saved()).search["decide by"]).toBe("2027-03-19");
  await press("Reopen the search");
  await press("I took it");
  await says(/You chose Mill/);
});

test("a request for more time is answered by its own button, and no button there drops the offer by a slip", async () => {
  const header = ["name", "cost", "value", "result", "deadline", "accept chance", "answer takes", "I applied"];
  const rows = [
    ["Alder", "", "", "38000", "2027-03-05", "", "", ""],
    ["Birch", "0", "45000", "", "", "40%", "7 days", "2027-03-01"],
  ];
  await site.open({ draft: { kind: "job", title: "Jobs", settings: {}, header, rows } });
  await says(/Ask Alder for 3 more days/);
  expect(await group("Alder").getByRole("button").allInnerTexts()).not.toContain("They said no");
  await press("They gave me the time");
  await says(/Wait until Mon 8 Mar/);
  expect(await cell(0, "deadline")).toBe("2027-03-08");
});
