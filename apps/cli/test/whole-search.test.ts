import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { data, pandora, scratchFolder } from "./run-pandora.js";

const FAR_ZONES = ["Pacific/Kiritimati", "Pacific/Pago_Pago"];

/** The blank worksheet down to its header, and then these rows under the columns that it offers. */
function fillIn(blank, rows) {
  const lines = blank.split(/\r?\n/);
  const at = lines.findIndex((line) => /^name,/i.test(line));
  const headers = lines[at].toLowerCase().split(",");
  return [...lines.slice(0, at + 1), ...rows.map((row) => headers.map((header) => row[header] ?? "").join(","))].join(
    "\n",
  );
}

// It pays to hold Attic's certain 6 over the weekend: -1 - 1 + (10 + 6) / 2 = 6.
test.each(FAR_ZONES)("lives through a whole search in %s", (TZ) => {
  const options = { cwd: scratchFolder(), env: { TZ } };
  const file = join(options.cwd, "search.csv");
  expect(pandora("init", "", options)).toMatchObject({ status: 0, stdout: "" });
  const blank = readFileSync(file, "utf8");
  const attic = { name: "Attic", cost: 1, value: 6, deadline: "2027-01-11", available: "2027-01-08" };
  const barn = { name: "Barn", cost: 1, value: "0 | 10", deadline: "2027-01-11", available: "Mon" };
  const ask = (command, today) => {
    const text = fillIn(blank, [attic, barn]);
    writeFileSync(file, text);
    const answer = data(`${command} search.csv --today ${today}`, "", options);
    expect(readFileSync(file, "utf8")).toBe(text);
    return answer;
  };

  expect(ask("plan", "2027-01-08")).toMatchObject({
    expectedUtility: expect.closeTo(6),
    steps: [
      { box: "Attic", date: "2027-01-08" },
      { box: "Barn", date: "2027-01-11" },
    ],
  });
  expect(ask("next", "2027-01-08")).toMatchObject({ action: "open", box: "Attic", date: "2027-01-08" });
  Object.assign(attic, { result: 6, inspected: "2027-01-08" });
  for (const today of ["2027-01-09", "2027-01-11"]) {
    expect(ask("next", today)).toMatchObject({ box: "Barn", date: "2027-01-11", expectedUtility: expect.closeTo(7) });
  }
  Object.assign(barn, { result: 0, inspected: "2027-01-11" });
  expect(ask("next", "2027-01-11")).toMatchObject({ action: "take", box: "Attic", expectedUtility: 6 });
  expect(ask("next", "2027-01-12")).toMatchObject({ action: "leave" });
});

// These zones are 25 hours apart, so at any moment one of them is not on the date of UTC.
test.each(FAR_ZONES)("takes today from the calendar of %s", (TZ) => {
  const localDate = () => new Date().toLocaleDateString("sv", { timeZone: TZ });
  const before = localDate();
  const { date } = data("next - --workdays all", `name,cost,value,deadline\nA,1,5,${before}`, { env: { TZ } });
  expect(date === before || localDate() !== before).toBe(true);
});

test("replaces its own calendar file, with the same events, and no other file", () => {
  const cwd = scratchFolder();
  const read = (name) => readFileSync(join(cwd, name), "utf8");
  const sheet = "today,2027-01-04\nname,cost,value,deadline,available\nLoft,1,10 to 20,2027-01-08,Mon to Tue\n";
  const theirs = "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Dentist//EN\r\nEND:VCALENDAR\r\n";
  writeFileSync(join(cwd, "flats.csv"), sheet);
  writeFileSync(join(cwd, "theirs.ics"), theirs);

  const [first, second] = ["2027-01-04", "2027-01-05"].map((today) => {
    expect(pandora(`plan flats.csv --today ${today} --ics plan.ics`, "", { cwd }).status).toBe(0);
    return read("plan.ics");
  });
  expect(second).toMatch(/^DTSTART.*20270105/m);
  expect([...second.match(/^UID:.*/gm)]).toEqual([...first.match(/^UID:.*/gm)]);

  for (const args of ["plan flats.csv --ics theirs.ics", "plan flats.csv --ics flats.csv", "init flats.csv"]) {
    expect(pandora(args, "", { cwd })).toMatchObject({ status: 2, stderr: expect.stringMatching(/left as it is/) });
  }
  expect(pandora("plan - --ics rounds.ics", "name,cost,value\nA,1,5", { cwd }).status).toBe(2);
  expect([read("flats.csv"), read("theirs.ics")]).toEqual([sheet, theirs]);
  expect(readdirSync(cwd).sort()).toEqual(["flats.csv", "plan.ics", "theirs.ics"]);
});

test("a search beyond the paper's model has a calendar file, whose ids depend on the sheet's file name", () => {
  const cwd = scratchFolder();
  const sheet = "today,2027-01-04\naccept chance,70%\nname,cost,value,available\nLoft,1,10 to 20,2027-01-05 10am\n";
  const [mine, yours] = ["mine", "yours"].map((name) => {
    writeFileSync(join(cwd, `${name}.csv`), sheet);
    expect(pandora(`plan ${name}.csv --ics ${name}.ics`, "", { cwd }).status).toBe(0);
    return readFileSync(join(cwd, `${name}.ics`), "utf8");
  });
  expect(mine).toContain("DTSTART:20270105T100000\r\n");
  expect(mine.match(/^UID:.*/m)[0]).not.toBe(yours.match(/^UID:.*/m)[0]);
});
