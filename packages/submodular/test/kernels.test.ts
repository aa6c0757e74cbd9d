import { afterEach, expect, test, vi } from "vitest";
import { cover, facilityLocationOfVectors, maximize } from "../src/index.js";
import { seededRandom } from "../src/random.js";
import { simdKernel } from "../src/vectors/kernels.js";
import { upTo } from "./oracles.js";

afterEach(() => vi.unstubAllGlobals());

function drawn(Numbers, count, length, scale = 1) {
  const random = seededRandom(count + length);
  return upTo(count).map(() => Numbers.from(upTo(length), () => scale * (3 + random())));
}
const tableOf = (vectors, options?) => facilityLocationOfVectors(vectors, options).emptySelection().table().rows;
const forbidden = {
  Module: class {
    constructor() {
      throw new Error("refused by the page's policy");
    }
  },
};

test.each([
  [Float64Array, 131, 7],
  [Float64Array, 64, 40],
  [Float32Array, 131, 7],
  [Float32Array, 66, 41],
])(
  "%o, %i of %i: JavaScript gives the same bits where WebAssembly is missing or forbidden",
  (Numbers, count, length) => {
    const vectors = drawn(Numbers, count, length);
    const tables = () => [{}, { metric: "cosine" }, { neighbours: 5 }].map((options) => tableOf(vectors, options));
    expect(simdKernel(8, Numbers === Float32Array)).toBeDefined();
    const quick = tables();
    for (const engine of [undefined, forbidden]) {
      vi.stubGlobal("WebAssembly", engine);
      expect(simdKernel(8, false)).toBeUndefined();
      expect(tables()).toEqual(quick);
    }
  },
);

test.each([
  [Float64Array, 1, 1e-14],
  [Float32Array, 1, 1e-6],
  [Float32Array, 1e36, 1e-6],
  [Float32Array, 1e-36, 1e-6],
])("%o on a scale of %d: every distance is right to %d of the greatest", (Numbers, scale, share) => {
  const vectors = drawn(Numbers, 133, 19, scale);
  const { farthest } = facilityLocationOfVectors(vectors);
  const errors = tableOf(vectors).flatMap((row, i) =>
    vectors.map((other, j) =>
      Math.abs(farthest - row[j] - Math.hypot(...upTo(19).map((axis) => vectors[i][axis] - other[axis]))),
    ),
  );
  expect(Math.max(...errors)).toBeLessThan(share * farthest);
});

test("a wrapper that passes the table on keeps the tight bounds, and one with other gains is not taken for the original", () => {
  const fn = facilityLocationOfVectors(drawn(Float64Array, 40, 2));
  const wrapped = (factor) => ({
    ...fn,
    value: (elements) => factor * fn.value(elements),
    emptySelection() {
      const selection = fn.emptySelection();
      return {
        get value() {
          return factor * selection.value;
        },
        gain: (element) => factor * selection.gain(element),
        add: (element) => selection.add(element),
        ...(factor === 1 && { table: selection.table }),
      };
    },
  });
  const polished = (each) => maximize(each, { cardinality: 4 }, { polish: true });
  const covered = (each) => cover(each, { target: polished(fn).value });
  expect([polished(wrapped(1)), covered(wrapped(1))]).toEqual([polished(fn), covered(fn)]);
  expect(polished(wrapped(2)).upperBound).toBeGreaterThan(2 * polished(fn).upperBound);
});

test.each([Float64Array, Float32Array])(
  "%o: near vectors far from the rest keep their digits, and whole ones are exact",
  (Numbers) => {
    const random = seededRandom(3);
    const vectors = upTo(140).map((i) => Numbers.from(upTo(12), () => (i % 2) * 1e5 + Math.floor(9 * random())));
    const rows = tableOf(vectors, { metric: "squared-euclidean" });
    const squared = (i, j) => vectors[i].reduce((sum, x, axis) => sum + (x - vectors[j][axis]) ** 2, 0);
    for (const i of [0, 1, 138, 139])
      for (let j = i % 2; j < 140; j += 2) expect(rows[i][i] - rows[i][j]).toBeCloseTo(squared(i, j), 4);
  },
);
