import { seededRandom, type Random } from "@pandora-search/distributions";
import { times } from "./families.js";

type Kind = (random: Random, size: number) => (row: number, column: number) => number;

const distances =
  (coordinate: (random: Random) => number, distance: (x: number, y: number) => number): Kind =>
  (random, size) => {
    const [from, to] = [0, 1].map(() => times(size, () => [coordinate(random), coordinate(random)]));
    return (row, column) => distance(from[row][0] - to[column][0], from[row][1] - to[column][1]);
  };

/** Square boxes that cover about a third of a frame, against the same boxes once they have moved. One in ten is replaced. */
const overlaps: Kind = (random, size) => {
  const side = Math.sqrt(1 / 3 / size);
  const tracks = times(size, () => [random(), random()]);
  const seen = tracks
    .map((box) => ({
      key: random(),
      box: random() < 0.1 ? [random(), random()] : box.map((at) => at + 0.5 * side * (random() - 0.5)),
    }))
    .sort((a, b) => a.key - b.key);
  return (row, column) => {
    const [across, down] = [0, 1].map((axis) =>
      Math.max(0, side - Math.abs(tracks[row][axis] - seen[column].box[axis])),
    );
    return 1 - (across * down) / (2 * side * side - across * down);
  };
};

const KINDS = {
  uniform: (random) => random,
  "1 − IoU": overlaps,
  "whole numbers to 1,000": (random) => () => 1 + Math.floor(1000 * random()),
  "whole numbers from 0 to 9": (random) => () => Math.floor(10 * random()),
  "distances between points": distances((random) => random(), Math.hypot),
  "Manhattan distances in tenths": distances(
    (random) => Math.floor(100 * random()) / 10,
    (x, y) => Math.abs(x) + Math.abs(y),
  ),
  "i × j": () => (row, column) => row * column,
} satisfies Record<string, Kind>;

export type CostKind = keyof typeof KINDS;

/** So many matrices of one kind, as plain arrays. */
export function costMatrices(kind: CostKind, count: number, rows: number, columns = rows): number[][][] {
  const random = seededRandom(1);
  return times(count, () => {
    const cost = KINDS[kind](random, Math.max(rows, columns));
    return times(rows, (row) => times(columns, (column) => cost(row, column)));
  });
}
