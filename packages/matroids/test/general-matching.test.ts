import fc from "fast-check";
import { expect, test } from "vitest";
import { generalMatching, maximumWeightMatching } from "../src/index.js";
import { draws } from "./assignment-oracles.js";
import { runs, upTo, whole } from "./oracles.js";

/** The greatest weight of a matching of each size, by recursion over the sets of vertices. */
function heaviestBySize(edges, vertices) {
  const best = [[0]];
  for (let set = 1; set < 2 ** vertices; set++) {
    const lowest = set & -set;
    best[set] = [...best[set ^ lowest]];
    for (const [u, v, weight = 1] of edges) {
      const pair = (1 << u) | (1 << v);
      if ((set & pair) !== pair || !(pair & lowest)) continue;
      best[set ^ pair].forEach((rest, size) => {
        best[set][size + 1] = Math.max(best[set][size + 1] ?? -Infinity, rest + weight);
      });
    }
  }
  return best.at(-1);
}

function expectMatching(edges, { weight, pairs }) {
  const weightOf = ([a, b]) =>
    Math.max(...edges.filter(([u, v]) => Math.min(u, v) === a && Math.max(u, v) === b).map((edge) => edge[2] ?? 1));
  expect(new Set(pairs.flat()).size).toBe(2 * pairs.length);
  expect(pairs.reduce((sum, pair) => sum + weightOf(pair), 0)).toBe(weight);
}

const WEIGHTS = {
  ties: (random) => 1 + Math.floor(3 * random()),
  "nearly equal weights, which nest blossoms": (random) => 50 + Math.floor(20 * random()),
  "negative and huge weights": (random) => Math.round((random() - 0.4) * (random() < 0.5 ? 1e12 : 10)),
  tenths: (random) => (20 + Math.floor(9 * random())) / 10,
  "weights near overflow": (random) => Math.floor(9 * random() - 2) * 2 ** 1015,
};

test.for(Object.keys(WEIGHTS))("finds the weight that brute force does, with %s and repeated edges", (kind) => {
  for (let seed = 1; seed <= 400; seed++) {
    const random = draws(seed + 1000);
    const vertices = 2 + (seed % 10);
    const edges = upTo(1 + Math.floor(3 * vertices * random())).map(() => {
      const u = Math.floor(vertices * random());
      return [u, (u + 1 + Math.floor((vertices - 1) * random())) % vertices, WEIGHTS[kind](random)];
    });
    const bySize = heaviestBySize(edges, vertices);
    const [heaviest, largest] = [generalMatching(edges), generalMatching(edges, { largest: true })];
    expectMatching(edges, heaviest);
    expectMatching(edges, largest);
    expect(heaviest.weight - Math.max(...bySize), `seed ${seed}`).toBeCloseTo(0, 9);
    expect([largest.pairs.length, largest.weight - bySize.at(-1)]).toEqual([bySize.length - 1, expect.closeTo(0, 9)]);
  }
});

test("agrees with the bipartite algorithm on larger graphs", () => {
  const edge = fc.tuple(whole(0, 60), whole(0, 60), whole(-3, 20));
  fc.assert(
    fc.property(fc.array(edge, { maxLength: 300, size: "max" }), (edges) => {
      const { weight } = generalMatching(edges.map(([left, right, each]) => [2 * left, 2 * right + 1, each]));
      expect(weight).toBe(maximumWeightMatching(edges).weight);
    }),
    runs,
  );
});

test("gives one weight however a large graph is numbered", () => {
  for (let seed = 1; seed <= 20; seed++) {
    const random = draws(seed);
    const edges = upTo(900).map((i) => [
      i % 301,
      (i + 1 + Math.floor(9 * random())) % 301,
      100 + Math.floor(30 * random()),
    ]);
    const renamed = edges.map(([u, v, weight]) => [1e12 + ((v * 17) % 301), 1e12 + ((u * 17) % 301), weight]).reverse();
    expect(generalMatching(renamed).weight).toBe(generalMatching(edges).weight);
  }
});

test.each([-1e18, -1e300, -Number.MAX_VALUE])(
  "with largest, loses nothing to penalties of %d that can be avoided",
  (huge) => {
    for (let seed = 1; seed <= 100; seed++) {
      const random = draws(seed + 50);
      const all = upTo(8).flatMap((u) =>
        upTo(u).map((v) => [u, v, random() < 0.3 ? huge : -Math.floor(50 * random())]),
      );
      const best = heaviestBySize(
        all.filter(([, , weight]) => weight > huge),
        8,
      )[4];
      if (best !== undefined) expect(generalMatching(all, { largest: true }).weight).toBe(best + 0);
    }
  },
);

test("a missing weight is 1, and a long odd cycle leaves one vertex out", () => {
  expect(generalMatching(upTo(20_001).map((i) => [i, (i + 1) % 20_001])).weight).toBe(10_000);
  expect(generalMatching([], { largest: true })).toEqual({ weight: 0, pairs: [] });
});

test.each([
  [[[3, 3, 1]], {}, /edges\[0\] must be between two different vertices/],
  [
    [
      [0, 1],
      [1, 2, NaN],
    ],
    {},
    /edges\[1\]\[2\] must be a finite weight .* got NaN/,
  ],
  [[[0]], {}, /edges\[0\] must be \[u, v\] or/],
  [[[0, "b"]], {}, /edges\[0\]\[1\] must be a whole number/],
  [[], { maxCardinality: true }, /"largest", got "maxCardinality"/],
])("refuses %j with %j by its place", (edges, options, message) => {
  expect(() => generalMatching(edges, options)).toThrow(message);
});
