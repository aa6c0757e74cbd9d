import { expect, test } from "vitest";
import { coverage, maximize } from "../src/index.js";

test("refuses an option that it does not know", () => {
  expect(() => maximize(coverage([[0]]), { cardinality: 1 }, { optimizer: "lazy" })).toThrow(/algorithm.*optimizer/);
});
