import { seededRandom } from "../random.js";
import { BLOCK, visitAllPairs } from "./all-pairs.js";
import { introduceNeighbours } from "./neighbour-descent.js";
import { NeighbourLists } from "./neighbour-lists.js";
import { visitLeaves } from "./projection-tree.js";
import type { Space } from "./space.js";

/** Enough trees that the descent starts with lists that reach across the cuts of any one. */
const TREES = 8;
/** Comparing all of a leaf this large costs about as much as finding it. */
const LEAST_LEAF = 64;
/** The descent ends once a round changes less than this share of the entries. */
const SETTLED = 0.1;
/** Vectors with no structure never settle, so this limits their time. */
const MOST_ROUNDS = 8;
/** The points whose lists are checked against every vector. The standard error of the recall is at most 0.035. */
const RECALL_SAMPLE = 200;

/** Each point's `count` nearest others, from 1 to all of them, by comparing every pair. */
export function exactNeighbours(space: Space, count: number): NeighbourLists {
  const lists = new NeighbourLists(space, count, false);
  visitAllPairs(space, (top, left, squared) => {
    for (let row = top; row < Math.min(top + BLOCK, space.size); row++)
      for (let column = Math.max(left, row + 1); column < Math.min(left + BLOCK, space.size); column++)
        lists.offer(row, column, squared[(row - top) * BLOCK + column - left]);
  });
  return lists;
}

/**
 * For each point, `count` others that are near, and mostly the nearest: random projection trees fill the lists, and
 * nearest-neighbour descent improves them. The same vectors give the same lists. Costs a few thousand distances a point.
 */
export function approximateNeighbours(space: Space, count: number): NeighbourLists {
  const lists = new NeighbourLists(space, count, true);
  const random = seededRandom(1);
  // Even the smallest leaf then fills the lists of its points.
  const leafSize = Math.max(LEAST_LEAF, 2 * (count + 1));
  let order = space.everyPoint();
  for (let tree = 0; tree < TREES; tree++) order = visitLeaves(space, leafSize, random, (leaf) => lists.compare(leaf));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const before = lists.changes;
    introduceNeighbours(lists, order, random);
    if (lists.changes - before < SETTLED * lists.others.length) break;
  }
  return lists;
}

/** An estimate, from a random sample of points, of the share of listed neighbours that are truly among the nearest. */
export function estimateRecall({ space, count, squared }: NeighbourLists): number {
  const random = seededRandom(1, 1);
  const everyPoint = space.everyPoint();
  const measured = new Float64Array(space.size);
  let found = 0;
  for (let draw = 0; draw < RECALL_SAMPLE; draw++) {
    const point = Math.floor(random() * space.size);
    const listed = squared.subarray(point * count, (point + 1) * count);
    space.measure(point, everyPoint, 0, space.size, measured);
    // The point itself comes first, and the list's farthest entry is on top. A tie with the last true neighbour counts.
    const limit = measured.filter((distance) => distance <= listed[0]).sort()[count];
    for (const distance of listed) if (distance <= limit) found++;
  }
  return found / (RECALL_SAMPLE * count);
}
