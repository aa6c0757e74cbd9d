import { expect, test } from "vitest";
import { data, pandora } from "./run-pandora.js";

test("offers flags for a sheet's own headers, which then read it", () => {
  const sheet = "Fitter,Fare,Score\nAsh,5,10 to 90";
  expect(pandora("check -", sheet).stderr).toContain('\n  --column "Score=value" --column "Fare=cost"\n');
  expect(data("check - --column Fare=cost --column Score=value", sheet).boxes).toMatchObject([
    { name: "Ash", cost: 5 },
  ]);
});

test("prints a warning that must not be missed with the answer, and keeps it out of data", () => {
  const sheet = "name,price,cost,value\nCoupe,19000,200,12000 to 21000";
  expect(pandora("next -", sheet).stdout).toMatch(/\nWARNING: .*"price" is not counted/);
  expect(pandora("next - --json", sheet).stderr).toMatch(/warning: .*"price" is not counted/);
});
