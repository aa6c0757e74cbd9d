import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  deadlineMatroid,
  maxWeightIndependentSet,
  orderByWeight,
  partitionMatroid,
  uniformMatroid,
} from "../src/index.js";
import { families, list, runs, subsets, upTo, whole } from "./oracles.js";

describe.each(Object.entries(families))("the %s matroid", (_, family) => {
  test("agrees with its definition on every set", () => {
    fc.assert(
      fc.property(family(7), ({ matroid, allows }) => {
        const sets = subsets(upTo(matroid.size));
        expect(sets.map((set) => matroid.isIndependent(set))).toEqual(sets.map(allows));
        expect(matroid.rank()).toBe(Math.max(...sets.filter(allows).map((set) => set.length)));
      }),
      runs,
    );
  });

  test("stays right through any run of additions, questions and removals", () => {
    const moves = list(fc.tuple(fc.constantFrom("add", "add", "add", "ask", "remove"), whole(0, 999)), 200);
    fc.assert(
      fc.property(family(70), moves, ({ matroid, allows }, script) => {
        fc.pre(matroid.size > 0);
        const set = matroid.emptySet();
        let members = [];
        for (const [move, draw] of script) {
          const element = draw % matroid.size;
          const fits = !members.includes(element) && allows([...members, element]);
          if (move === "remove") {
            set.remove(element);
            members = members.filter((member) => member !== element);
          } else expect(move === "add" ? set.tryAdd(element) : set.canAdd(element)).toBe(fits);
          if (move === "add" && fits) members.push(element);
        }
        expect(set.elements()).toEqual(members.sort((a, b) => a - b));
        expect(set.size).toBe(members.length);
      }),
      runs,
    );
  });

  test("greedy finds the heaviest set, heaviest element first, from positive weights only", () => {
    fc.assert(
      fc.property(family(8), fc.array(whole(-2, 5), { minLength: 8 }), ({ matroid, allows }, draws) => {
        const weights = draws.slice(0, matroid.size);
        const total = (set) => set.reduce((sum, e) => sum + weights[e], 0);
        const chosen = maxWeightIndependentSet(matroid, weights);
        expect(allows(chosen)).toBe(true);
        expect(total(chosen)).toBe(Math.max(...subsets(upTo(matroid.size)).filter(allows).map(total)));
        expect(chosen).toEqual(chosen.filter((e) => weights[e] > 0).sort((a, b) => weights[b] - weights[a] || a - b));
      }),
      runs,
    );
  });

  test("exchanges cover the difference of two sets, and any mix of them is independent", () => {
    const weights = fc.array(whole(-2, 9), { minLength: 10 });
    fc.assert(
      fc.property(family(10), weights, weights, ({ matroid, allows }, ...draws) => {
        const [first, second] = draws.map((draw) => maxWeightIndependentSet(matroid, draw.slice(0, matroid.size)));
        const pairs = matroid.exchanges(first, second);
        const shared = first.filter((e) => second.includes(e));
        const mix = (swapped) => [
          ...shared,
          ...pairs.map((pair) => pair[+swapped.includes(pair)]).filter((e) => e >= 0),
        ];
        expect(mix([]).sort()).toEqual(first.toSorted());
        expect(mix(pairs).sort()).toEqual(second.toSorted());
        expect(subsets(pairs).map(mix).every(allows)).toBe(true);
      }),
      runs,
    );
  });
});

test("orders weights as a stable sort does, however close or extreme they are", () => {
  const weight = fc.oneof(
    fc.double({ noNaN: true }),
    fc.constantFrom(0, -0, Infinity, -Infinity),
    whole(0, 3000).map((i) => 1 + i * 2 ** -42),
    whole(0, 3000).map((i) => -1 - i * 2 ** -31),
    whole(0, 3000).map((i) => -1 - i * 2 ** -52),
  );
  fc.assert(
    fc.property(
      fc.constantFrom(5, 60, 500, 5000).chain((most) => list(weight, most)),
      (weights) => {
        const expected = upTo(weights.length).sort((a, b) => +(weights[a] < weights[b]) - +(weights[a] > weights[b]));
        expect(orderByWeight(weights).join()).toBe(expected.join());
      },
    ),
    { ...runs, numRuns: 80 },
  );
});

test("greedy breaks ties to the lowest element", () => {
  expect(maxWeightIndependentSet(uniformMatroid(100, 2), Array(100).fill(1))).toEqual([0, 1]);
});

test("an element listed twice is dependent, and counts once in a rank", () => {
  expect(uniformMatroid(3, 3).isIndependent([1, 1])).toBe(false);
  expect(uniformMatroid(3, 3).rank([1, 1, 2])).toBe(2);
});

test.each([
  [() => uniformMatroid(3, -1), /rank .* got -1/],
  [() => partitionMatroid([0, 2], [1, 1]), /groupOf\[1\] .* got 2/],
  [() => deadlineMatroid([1, NaN]), /deadlines\[1\] .* got NaN/],
  [() => uniformMatroid(3, 1).rank([0, 3]), /elements\[1\] .* got 3/],
  [() => uniformMatroid(3, 1).emptySet().tryAdd(0.5), /element .* got 0.5/],
  [() => uniformMatroid(3, 1).exchanges([0], [1, 2]), /second must be independent/],
  [() => orderByWeight([1, NaN]), /weights\[1\] .* got NaN/],
  [() => maxWeightIndependentSet(uniformMatroid(3, 1), [1]), /weights.length .* got 1/],
])("names bad input: %s", (call, message) => expect(call).toThrow(message));
