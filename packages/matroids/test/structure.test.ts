import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { laminarMatroid, linearMatroid, oracleMatroid, uniformMatroid } from "../src/index.js";
import { contraction, directSum, dual, restriction, truncation } from "../src/operations/index.js";
import { bases, checkAxioms, circuits, closure, fundamentalCircuit } from "../src/structure/index.js";
import { families, list, subsets, upTo, whole } from "./oracles.js";

const runs = { seed: 4, numRuns: 60 };
const ascending = (set) => set.toSorted((a, b) => a - b);
const keys = (sets) => Array.from(sets, String).sort();
const without = (set, element) => set.filter((other) => other !== element);
const rankBy = (allows, set) =>
  Math.max(
    ...subsets(set)
      .filter(allows)
      .map((subset) => subset.length),
  );
const determinant = (columns) =>
  columns.length === 0
    ? 1n
    : columns.reduce(
        (sum, column, i) =>
          sum +
          (i % 2 ? -1n : 1n) * BigInt(column[0]) * determinant(columns.toSpliced(i, 1).map((other) => other.slice(1))),
        0n,
      );

const linear = (modulus) =>
  list(
    fc.array(fc.oneof({ arbitrary: whole(-1, 1), weight: 9 }, fc.maxSafeInteger(), fc.constant(modulus ?? 2)), {
      minLength: 4,
      maxLength: 4,
    }),
    7,
  ).map((columns) => ({
    matroid: linearMatroid(columns, { modulus }),
    allows: (set) =>
      subsets(upTo(4)).some((rows) => {
        if (rows.length !== set.length) return false;
        const minor = determinant(set.map((e) => rows.map((row) => columns[e][row])));
        return (modulus ? minor % BigInt(modulus) : minor) !== 0n;
      }),
  }));
const crosses = (a, b) =>
  a.some((e) => b.includes(e)) && a.some((e) => !b.includes(e)) && b.some((e) => !a.includes(e));
const limitLists = list(fc.record({ elements: list(whole(0, 6), 7), capacity: whole(0, 4) }), 8);
const laminar = limitLists.map((all) => {
  const limits = all.filter((a, i) => !all.slice(0, i).some((b) => crosses(a.elements, b.elements)));
  return {
    matroid: laminarMatroid(7, limits),
    allows: (set) =>
      limits.every(({ elements, capacity }) => set.filter((e) => elements.includes(e)).length <= capacity),
  };
});
const any = fc.oneof(laminar, linear(3), ...Object.values(families).map((family) => family(7)));
const withSubset = any.chain((given) => fc.tuple(fc.constant(given), fc.shuffledSubarray(upTo(given.matroid.size))));
const cases = {
  ...Object.fromEntries(Object.entries(families).map(([name, family]) => [name, family(7)])),
  ...Object.fromEntries(
    [undefined, 2, 5, 2 ** 26 - 5, 2 ** 53 - 111].map((p) => [`linear over ${p ?? "the rationals"}`, linear(p)]),
  ),
  laminar,
  oracle: any.map(({ matroid, allows }) => ({ matroid: oracleMatroid(matroid.size, allows), allows })),
  dual: any.map(({ matroid, allows }) => {
    const all = upTo(matroid.size);
    const rank = rankBy(allows, all);
    const originals = subsets(all).filter((set) => set.length === rank && allows(set));
    return { matroid: dual(matroid), allows: (set) => originals.some((base) => !set.some((e) => base.includes(e))) };
  }),
  "dual of a dual": any.map(({ matroid, allows }) => ({ matroid: dual(dual(matroid)), allows })),
  restriction: withSubset.map(([{ matroid, allows }, kept]) => ({
    matroid: restriction(matroid, kept),
    allows: (set) => allows(set.map((e) => kept[e])),
  })),
  contraction: withSubset.map(([{ matroid, allows }, taken]) => {
    const kept = upTo(matroid.size).filter((e) => !taken.includes(e));
    return {
      matroid: contraction(matroid, taken),
      allows: (set) => rankBy(allows, [...taken, ...set.map((e) => kept[e])]) === rankBy(allows, taken) + set.length,
    };
  }),
  truncation: fc.tuple(any, whole(0, 4)).map(([{ matroid, allows }, rank]) => ({
    matroid: truncation(matroid, rank),
    allows: (set) => set.length <= rank && allows(set),
  })),
  "direct sum": fc.tuple(families.slot(4), families.deadline(4)).map(([a, b]) => ({
    matroid: directSum([a.matroid, directSum([]), b.matroid]),
    allows: (set) =>
      a.allows(set.filter((e) => e < a.matroid.size)) &&
      b.allows(set.map((e) => e - a.matroid.size).filter((e) => e >= 0)),
  })),
};

describe.each(Object.entries(cases))("%s", (_, arbitrary) => {
  test("has the bases, circuits, ranks and closures of its definition", () => {
    fc.assert(
      fc.property(arbitrary, list(whole(0, 7), 5), ({ matroid, allows: define }, picks) => {
        const all = upTo(matroid.size);
        const allowed = new Set(keys(subsets(all).filter(define)));
        const allows = (set) => allowed.has(String(ascending(set)));
        const rank = rankBy(allows, all);
        const minimal = subsets(all).filter((set) => !allows(set) && set.every((e) => allows(without(set, e))));
        expect(keys(subsets(all).filter((set) => matroid.isIndependent(set)))).toEqual([...allowed]);
        expect(matroid.rank()).toBe(rank);
        expect(Array.from(bases(matroid), String)).toEqual(
          keys(subsets(all).filter((set) => set.length === rank && allows(set))),
        );
        expect(keys(circuits(matroid))).toEqual(keys(minimal));
        expect(checkAxioms(matroid.size, allows)).toBeNull();
        expect(checkAxioms(matroid.size, allows, { exhaustiveUpTo: 0, samples: 5 })).toBeNull();
        const set = all.filter((e) => picks.includes(e));
        expect(closure(matroid, set)).toEqual(
          all.filter((e) => rankBy(allows, [...without(set, e), e]) === rankBy(allows, set)),
        );
        for (const e of allows(set) ? all : []) {
          expect(fundamentalCircuit(matroid, set, e)).toEqual(
            minimal.find((circuit) => circuit.every((x) => x === e || set.includes(x))) ?? null,
          );
        }
      }),
      runs,
    );
  });

  test("knows what each element can replace as members come and go", () => {
    fc.assert(
      fc.property(arbitrary, list(whole(0, 99), 40), ({ matroid, allows }, steps) => {
        const set = matroid.emptySet();
        let members = [];
        for (const e of matroid.size ? steps.map((step) => step % matroid.size) : []) {
          if (members.includes(e)) {
            set.remove(e);
            members = without(members, e);
            continue;
          }
          const fits = allows([...members, e]);
          if (set.replaceable)
            expect(ascending(set.replaceable(e))).toEqual(
              fits ? [] : members.filter((x) => allows([...without(members, x), e])),
            );
          expect(set.tryAdd(e)).toBe(fits);
          if (fits) members = ascending([...members, e]);
        }
        expect(set.elements()).toEqual(members);
      }),
      runs,
    );
  });
});

test("counts the bases of the Fano, non-Fano, Vámos and R10 matroids", () => {
  const indicators = (rows, keep) =>
    subsets(upTo(rows))
      .filter(keep)
      .map((set) => upTo(rows).map((row) => +set.includes(row)));
  const points = indicators(3, (set) => set.length > 0);
  const planes = ["0123", "0145", "0167", "2345", "2367"];
  const named = [
    linearMatroid(points, { modulus: 2 }),
    linearMatroid(points),
    oracleMatroid(8, (set) => set.length <= 4 && !planes.includes(set.join(""))),
    linearMatroid(
      indicators(5, (set) => set.length === 3),
      { modulus: 2 },
    ),
  ];
  expect(named.map((matroid) => [...bases(matroid)].length)).toEqual([28, 29, 65, 162]);
  expect(named.map((matroid) => [...bases(dual(matroid))].length)).toEqual([28, 29, 65, 162]);
});

test("lists lazily, and nests deeply, on large input", () => {
  const large = uniformMatroid(300_000, 150_000);
  const [, second] = bases(dual(large));
  const [circuit] = circuits(large);
  expect([second.length, second.at(-1), circuit.length]).toEqual([150_000, 150_000, 150_001]);
  expect([...circuits(uniformMatroid(300_000, 299_999))]).toHaveLength(1);
  expect(
    laminarMatroid(
      3,
      upTo(50_000).map((i) => ({ elements: [0, 1], capacity: i + 1 })),
    ).rank(),
  ).toBe(2);
});

test("names two limits that really cross", () => {
  fc.assert(
    fc.property(limitLists, (limits) => {
      fc.pre(limits.some((a) => limits.some((b) => crosses(a.elements, b.elements))));
      let named = [];
      try {
        laminarMatroid(7, limits);
      } catch (error) {
        named = error.message.match(/\d+/g).map(Number);
      }
      expect(named).toHaveLength(3);
      const [a, b] = named.slice(0, 2).map((i) => limits[i].elements);
      expect(crosses(a, b) && a.includes(named[2]) && b.includes(named[2])).toBe(true);
    }),
    runs,
  );
});

describe("checkAxioms", () => {
  const proves = (found, allows) => {
    if (found.axiom === "empty") return !allows([]);
    if (found.axiom === "subset")
      return allows(found.set) && !allows(found.subset) && found.subset.every((e) => found.set.includes(e));
    const { smaller, larger } = found;
    return (
      allows(smaller) &&
      allows(larger) &&
      smaller.length < larger.length &&
      larger.every((e) => smaller.includes(e) || !allows([...smaller, e]))
    );
  };

  test("accepts just the 16 matroids among all rules on three elements, and proves the rest wrong", () => {
    const rules = subsets(keys(subsets(upTo(3)))).map((sets) => (set) => sets.includes(String(ascending(set))));
    for (const options of [{}, { exhaustiveUpTo: 0 }]) {
      const verdicts = rules.map((allows) => checkAxioms(3, allows, options));
      expect(verdicts.filter((found) => found === null)).toHaveLength(16);
      expect(verdicts.every((found, i) => !found || proves(found, rules[i]))).toBe(true);
    }
  });

  test("finds by sampling that a budget is not a matroid", () => {
    const allows = (set) => set.reduce((sum, e) => sum + e, 0) <= 2000;
    expect(proves(checkAxioms(200, allows), allows)).toBe(true);
    expect(checkAxioms(200, allows, { seed: 7 })).toEqual(checkAxioms(200, allows, { seed: 7 }));
  });
});

test("takes exactly the primes as a modulus", () => {
  for (const modulus of upTo(600)) {
    const build = () => linearMatroid([[1]], { modulus });
    if (upTo(modulus + 1).filter((d) => modulus % d === 0).length === 2) expect(build().rank()).toBe(1);
    else expect(build).toThrow(/modulus must be a prime/);
  }
});

const three = uniformMatroid(3, 1);
test.each([
  [() => linearMatroid([[1]], { modulus: 341550071728321 }), /prime.*341550071728321/],
  [() => linearMatroid([[1]], 2), /options must be an object/],
  [() => linearMatroid([[1, 2], [3]]), /columns\[1\].length must be 2/],
  [() => linearMatroid([[1, NaN]]), /columns\[0\]\[1\].*NaN/],
  [() => laminarMatroid(2, [{ elements: [2], capacity: 1 }]), /limits\[0\].elements\[0\]/],
  [() => laminarMatroid(2, [{ elements: [1], capacity: -1 }]), /limits\[0\].capacity/],
  [() => oracleMatroid(2, async () => true).rank(), /true or false/],
  [() => restriction(three, [1, 1]), /elements\[1\], 1, repeats/],
  [() => contraction(three, [3]), /elements\[0\]/],
  [() => truncation(three, 0.5), /rank.*0.5/],
  [() => truncation(three, 0).emptySet().canAdd(3), /element must/],
  [() => directSum([three, null]), /matroids\[1\] must be a matroid/],
  [() => bases(undefined), /matroid must be/],
  [() => closure(three, [-1]), /elements\[0\]/],
  [() => fundamentalCircuit(three, [0, 1], 2), /independent\[1\]/],
  [() => checkAxioms(30, () => true, { exhaustiveUpTo: 30 }), /exhaustiveUpTo/],
])("names bad input (%#)", (call, message) => expect(call).toThrow(message));
