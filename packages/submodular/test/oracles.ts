import { partitionMatroid, slotMatroid, uniformMatroid } from "@pandora-search/matroids";
import fc from "fast-check";

export const runs = { seed: 21, numRuns: 300 };
export const whole = (min, max) => fc.integer({ min, max });
export const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length });
export const upTo = (count) => Array.from({ length: count }, (_, i) => i);
export const subsets = (size) => upTo(2 ** size).map((mask) => upTo(size).filter((i) => (mask >> i) & 1));

/** Quarters keep the arithmetic exact, so ties are real ties. */
export const chance = fc.constantFrom(0, 0, 0.25, 0.5, 0.75, 1, 1);

/** Rows and weights of a probabilistic coverage function, with its value by the definition. */
export const covers = (size) =>
  fc
    .tuple(exactly(size, fc.array(chance, { maxLength: 7, size: "max" })), exactly(7, whole(0, 9)))
    .map(([rows, weights]) => ({
      rows,
      weights,
      value: (set) =>
        weights.reduce((sum, w, i) => sum + w * (1 - set.reduce((p, e) => p * (1 - (rows[e][i] ?? 0)), 1)), 0),
    }));

/** E value(R), where R holds each element e with chance point[e]. */
export const expectation = (value, point) =>
  subsets(point.length).reduce(
    (sum, set) => sum + value(set) * point.reduce((p, x, e) => p * (set.includes(e) ? x : 1 - x), 1),
    0,
  );

/** The forests of a graph: a user's own matroid, which has no `exchanges`. */
function forests(edges) {
  const rank = (set = upTo(edges.length)) => {
    let component = upTo(4);
    for (const [a, b] of set.map((e) => edges[e]))
      component = component.map((c) => (c === component[a] ? component[b] : c));
    return 4 - new Set(component).size;
  };
  const emptySet = () => {
    const members = new Set();
    const canAdd = (e) => rank([...members, e]) > members.size;
    return {
      get size() {
        return members.size;
      },
      elements: () => [...members].sort((a, b) => a - b),
      has: (e) => members.has(e),
      canAdd,
      tryAdd: (e) => canAdd(e) && Boolean(members.add(e)),
      remove: (e) => void members.delete(e),
    };
  };
  return { size: edges.length, rank, emptySet, isIndependent: (set) => rank(set) === set.length };
}

export const matroids = (size) =>
  fc.oneof(
    whole(0, size).map((rank) => uniformMatroid(size, rank)),
    fc.tuple(exactly(size, whole(0, 2)), exactly(3, whole(0, 2))).map((parts) => partitionMatroid(...parts)),
    exactly(size, fc.array(whole(1, 4), { maxLength: 2 })).map((windows) => slotMatroid(windows)),
    exactly(size, exactly(2, whole(0, 3))).map(forests),
  );

export const problems = whole(0, 8).chain((size) => fc.tuple(covers(size), matroids(size)));

export const optimum = (value, matroid, forced = []) =>
  Math.max(
    ...subsets(matroid.size)
      .filter((set) => forced.every((e) => set.includes(e)) && matroid.isIndependent(set))
      .map(value),
  );
