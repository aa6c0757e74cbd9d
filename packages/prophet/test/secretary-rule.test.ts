import { expect, test } from "vitest";
import { secretaryRule } from "../src/index.js";
import { orders } from "./oracles.js";

test.each([1, 2, 3, 4, 5, 6, 7])("wins as often as it says over all orders of %d, and no skip wins more", (count) => {
  const ranks = Array.from({ length: count }, (_, i) => i);
  const all = orders(ranks);
  const chances = ranks.map((skip) => {
    const taken = all.map((order) => order.slice(skip).find((rank) => rank > Math.max(...order.slice(0, skip))));
    return taken.filter((rank) => rank === count - 1).length / all.length;
  });
  const { skip, chance } = secretaryRule(count);
  expect(chance).toBeCloseTo(chances[skip], 14);
  expect(chance).toBeCloseTo(Math.max(...chances), 14);
});

test("stays above 1/e and tends to it", () => {
  for (let count = 1; count <= 500; count++) expect(secretaryRule(count).chance).toBeGreaterThan(1 / Math.E);
  expect(secretaryRule(1e6)).toEqual({ skip: 367_879, chance: expect.closeTo(1 / Math.E, 6) as number });
});

test("takes no candidates, and refuses a bad count", () => {
  expect(secretaryRule(0)).toEqual({ skip: 0, chance: 0 });
  expect(() => secretaryRule("9" as never)).toThrow('count must be a whole number of at least 0, got "9"');
  expect(() => secretaryRule(1e9)).toThrow("count must be at most 100000000, got 1000000000");
});
