import { type Kernel, plainKernel, simdKernel } from "./kernels.js";
import type { Space } from "./space.js";

/** So many vectors are compared with so many others at a time, so that both lots stay in the processor's cache. */
export const BLOCK = 64;
/** With fewer steps than this, to set up WebAssembly takes longer than it saves. */
const WORTH_SIMD = 1e5;

/**
 * Measures every pair of vectors, a block at a time: `squared[i * BLOCK + j]` is the squared distance of `rows + i` and
 * `columns + j`. Only blocks with `rows` ≤ `columns` are visited, and the last may reach past the vectors.
 */
export function visitAllPairs(space: Space, visit: (rows: number, columns: number, squared: Float64Array) => void): void {
  const { size, dimensions, isSingle } = space;
  const lanes = isSingle ? 4 : 2;
  const fourLength = 4 * lanes * Math.max(1, Math.ceil(dimensions / lanes));
  const addressOf = (point: number): number => (point >> 2) * fourLength + (point & 3) * lanes;
  const out = addressOf(4 * Math.ceil(size / 4));
  const count = out + 2 * BLOCK * lanes;
  const kernel = (size * size * dimensions > WORTH_SIMD ? simdKernel(count, isSingle) : undefined) ?? plainKernel(count, isSingle);
  const unit = isSingle ? unitOf(space.coordinates) : 1;
  for (let point = 0; point < size; point++) interleave(space.vector(point), 1 / unit, kernel.numbers, addressOf(point), lanes);

  const squared = new Float64Array(BLOCK * BLOCK);
  for (let rows = 0; rows < size; rows += BLOCK) {
    for (let columns = rows; columns < size; columns += BLOCK) {
      const end = Math.min(out, addressOf(columns + BLOCK));
      for (let i = 0; i < Math.min(BLOCK, size - rows); i += 2) {
        kernel.strip(addressOf(rows + i), addressOf(columns), end, fourLength, out);
        addLanes(kernel.numbers, out, lanes, unit * unit, squared, i * BLOCK);
      }
      visit(rows, columns, squared);
    }
  }
}

/** A power of two near the largest coordinate. In that unit, squares neither overflow nor vanish in single precision. */
function unitOf(coordinates: Float64Array): number {
  let largest = 0;
  for (let at = 0; at < coordinates.length; at++) largest = Math.max(largest, Math.abs(coordinates[at]));
  return largest > 0 ? 2 ** (Math.ceil(Math.log2(largest)) - 40) : 1;
}

function interleave(vector: Float64Array, factor: number, numbers: Kernel["numbers"], from: number, lanes: number): void {
  for (let axis = 0; axis < vector.length; axis++) numbers[from + 4 * axis - 3 * (axis & (lanes - 1))] = factor * vector[axis];
}

/** Turns a strip of tiles into two rows of a block, the first of which starts at `to`. */
function addLanes(numbers: Kernel["numbers"], from: number, lanes: number, factor: number, squared: Float64Array, to: number): void {
  for (let sum = 0, at = from; sum < 2 * BLOCK; sum++, at += lanes) {
    const total = numbers[at] + numbers[at + 1] + (lanes === 4 ? numbers[at + 2] + numbers[at + 3] : 0);
    // Each tile holds eight sums: four for the first row, and four for the second.
    squared[to + ((sum >> 2) & 1) * BLOCK + 4 * (sum >> 3) + (sum & 3)] = factor * total;
  }
}
