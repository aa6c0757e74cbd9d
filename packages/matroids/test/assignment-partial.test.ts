import fc from "fast-check";
import { expect, test } from "vitest";
import { assignment, maximumWeightMatching } from "../src/index.js";
import { draws, matrix } from "./assignment-oracles.js";
import { runs, whole } from "./oracles.js";

const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const cost = fc.oneof(whole(-2, 2), whole(-1e12, 1e12), fc.constant(Infinity), fc.constant(Infinity));
const matrices = fc.tuple(whole(1, 5), whole(1, 5)).chain(([rows, columns]) => exactly(exactly(cost, columns), rows));
const negated = (costs) => costs.map((row) => row.map((each) => -each));

/** The least total of each number of pairs. */
function leastBySize(costs) {
  const least = [];
  const visit = (row, used, size, total) => {
    if (row === costs.length) return void (least[size] = Math.min(least[size] ?? Infinity, total));
    visit(row + 1, used, size, total);
    costs[row].forEach((each, j) => {
      if (each < Infinity && !((used >> j) & 1)) visit(row + 1, used | (1 << j), size + 1, total + each);
    });
  };
  visit(0, 0, 0, 0);
  return least;
}

/** The costs of the pairs, once it has checked that both lists and the total agree. */
function costsOf(costs, { total, rowToColumn, columnToRow }) {
  const paid = [...rowToColumn].flatMap((column, row) => (column < 0 ? [] : costs[row][column]));
  expect([...columnToRow]).toEqual(costs[0].map((_, column) => rowToColumn.indexOf(column)));
  expect(paid.reduce((sum, each) => sum + each, 0)).toBe(total);
  return paid;
}

test("with a limit, no pair reaches it, and the sum of cost − limit is the least that brute force finds", () => {
  fc.assert(
    fc.property(matrices, fc.oneof(whole(-2, 3), whole(-1e12, 1e12)), (costs, limit) => {
      const found = assignment(costs, { limit });
      const paid = costsOf(costs, found);
      expect(Math.max(...paid)).toBeLessThan(limit);
      expect(found.total - paid.length * limit).toBe(
        Math.min(...leastBySize(costs).map((total, size) => total - size * limit)),
      );
      expect(assignment(negated(costs), { limit: -limit, maximize: true }).rowToColumn).toEqual(found.rowToColumn);
    }),
    { ...runs, numRuns: 1000 },
  );
});

test("partial makes the most pairs, and of those the cheapest", () => {
  fc.assert(
    fc.property(matrices, (costs) => {
      const [found, least] = [assignment(costs, { partial: true }), leastBySize(costs)];
      expect([costsOf(costs, found).length, found.total]).toEqual([least.length - 1, least.at(-1)]);
      expect(assignment(negated(costs), { partial: true, maximize: true }).total).toBe(0 - found.total);
    }),
    { ...runs, numRuns: 1000 },
  );
});

test("partial loses no small cost to the rows that go without", () => {
  const costs = [
    [2e-200, Infinity],
    [1e-200, Infinity],
    [3e-200, Infinity],
  ];
  expect([...assignment(costs, { partial: true }).rowToColumn]).toEqual([-1, 0, -1]);
});

test.each([
  [150, 150],
  [60, 400],
  [400, 60],
])("a limit on %i × %i typed rows agrees with the sparse algorithm", (rows, columns) => {
  for (const limit of [3, 40, 2000]) {
    const random = draws(limit);
    const costs = matrix(rows, columns, () => Math.floor(1000 * random()));
    const found = assignment(
      costs.map((row) => (limit > 3 ? Float64Array : Int16Array).from(row)),
      { limit },
    );
    const edges = costs.flatMap((row, i) => row.map((each, j) => [i, j, limit - each]));
    expect(costsOf(costs, found).length * limit - found.total).toBe(maximumWeightMatching(edges).weight);
  }
});

test("refuses a bad limit, both options at once, and a bad entry under either", () => {
  expect(() => assignment([[1]], { limit: NaN })).toThrow(/options.limit must be a finite number, got NaN/);
  expect(() => assignment([[1]], { limit: 1, partial: true })).toThrow(/options.partial must be left out/);
  for (const options of [{ limit: 1 }, { partial: true }])
    for (const size of [2, 200])
      expect(() =>
        assignment(
          matrix(size, size, (i, j) => (i * j === 1 ? NaN : 5)),
          options,
        ),
      ).toThrow(/costs\[1\]\[1\]/);
});
