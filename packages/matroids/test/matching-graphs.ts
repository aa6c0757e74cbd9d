import { upTo } from "./oracles.js";

/** A path with `count` vertices a side and one full matching. `step` must share no factor with `count`. */
export function chain(count, step) {
  const name = (i) => (i * step) % count;
  const rows = Array(count);
  for (const i of upTo(count)) rows[name(i)] = i === 0 ? [0] : [name(i - 1), name(i)];
  return rows;
}

/** Layers of two vertices, then two more left vertices, from which 2^layers alternating paths lead nowhere. */
export function deadEnds(layers) {
  const layer = (depth) => (depth < layers ? [2 * depth, 2 * depth + 1] : []);
  return [...upTo(2 * layers).map((left) => [left, ...layer((left >> 1) + 1)]), layer(0), layer(0)];
}

/** Whether the vertices touch every edge. */
export function covers(rows, cover) {
  const [left, right] = [new Set(cover.left), new Set(cover.right)];
  return rows.every((row, vertex) => left.has(vertex) || row.every((neighbour) => right.has(neighbour)));
}
