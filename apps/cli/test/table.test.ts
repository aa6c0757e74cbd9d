import { expect, test } from "vitest";
import { layOutTable } from "../src/terminal/table.js";

const columns = [
  { header: "Name", cell: (row) => row[0] },
  { header: "Cost", cell: (row) => row[1], align: "right" },
];

test("lines columns up by the width that characters take on screen", () => {
  expect(
    layOutTable(
      [
        ["東京都", "5"],
        ["Oslo", "1,500"],
      ],
      columns,
      80,
    ).slice(1),
  ).toEqual(["東京都      5", "Oslo    1,500"]);
});

test("wraps text to fit a narrow screen, and never breaks a number", () => {
  expect(layOutTable([["Garden flat on Elm Road", "1,500,000"]], columns, 22).slice(1)).toEqual([
    "Garden flat  1,500,000",
    "on Elm Road",
  ]);
});

test("lists each row's cells where no table fits", () => {
  expect(
    layOutTable(
      [
        ["Garden flat", "1,500,000"],
        ["Loft", ""],
      ],
      columns,
      20,
    ),
  ).toEqual(["Name: Garden flat", "Cost: 1,500,000", "", "Name: Loft"]);
});
