// The squared distance of every pair, as |a|² + |b|² − 2 a·b, since dot products take half the time of differences.
import { type Kernel, plainKernel, simdKernel } from "./kernels.js";
import type { Space } from "./space.js";

/** So many vectors are compared with so many others at a time, so that both lots stay in the processor's cache. */
export const BLOCK = 64;
/** With fewer steps than this, to set up WebAssembly takes longer than it saves. */
const WORTH_SIMD = 1e5;
/** A result below this share of |a|² + |b|² has lost too many digits, so that pair is measured directly. */
const CANCELLED = 1 / 64;

/**
 * Measures every pair of vectors, a block at a time: `squared[i * BLOCK + j]` is the squared distance of `top + i` and `left + j`.
 * Only blocks with `top` ≤ `left` are visited, and the last may reach past the vectors.
 */
export function visitAllPairs(space: Space, visit: (top: number, left: number, squared: Float64Array) => void): void {
  const { size } = space;
  const packed = new PackedVectors(space);
  const squared = new Float64Array(BLOCK * BLOCK);
  for (let top = 0; top < size; top += BLOCK) {
    for (let left = top; left < size; left += BLOCK) {
      for (let row = top; row < Math.min(top + BLOCK, size); row++) {
        if (row % 2 === 0) packed.multiply(row, left);
        packed.writeRow(row, left, squared, (row - top) * BLOCK);
      }
      visit(top, left, squared);
    }
  }
}

/** Vectors as the kernel wants them. The first is taken off each, which keeps them short, and whole numbers whole. */
class PackedVectors {
  private readonly kernel: Kernel;
  private readonly lanes: number;
  private readonly fourLength: number;
  /** Where the kernel writes, just after the vectors. */
  private readonly out: number;
  /** What a packed 1 stands for. */
  private readonly unit: number;
  private readonly squaredLengths: Float64Array;
  private readonly others = new Int32Array(BLOCK);
  private readonly measured = new Float64Array(BLOCK);

  constructor(private readonly space: Space) {
    const { size, dimensions, isSingle } = space;
    this.lanes = isSingle ? 4 : 2;
    this.fourLength = 4 * this.lanes * Math.max(1, Math.ceil(dimensions / this.lanes));
    this.out = this.addressOf(4 * Math.ceil(size / 4));
    const count = this.out + 2 * BLOCK * this.lanes;
    this.kernel =
      (size * size * dimensions > WORTH_SIMD ? simdKernel(count, isSingle) : undefined) ?? plainKernel(count, isSingle);
    this.unit = isSingle ? unitOf(space.coordinates) : 1;
    this.squaredLengths = Float64Array.from(space.everyPoint(), (point) => this.pack(point));
  }

  /** Multiplies an even point and the next by the block from `left`. */
  multiply(point: number, left: number): void {
    const end = Math.min(this.out, this.addressOf(left + BLOCK));
    this.kernel.strip(this.addressOf(point), this.addressOf(left), end, this.fourLength, this.out);
  }

  /** Writes the squared distances from one of the two points that were last multiplied. */
  writeRow(point: number, left: number, squared: Float64Array, to: number): void {
    const { lanes, squaredLengths, space, others, measured } = this;
    let count = 0;
    const { numbers } = this.kernel;
    const [own, factor, first] = [squaredLengths[point], this.unit ** 2, this.out + 4 * lanes * (point % 2)];
    for (let j = 0, width = Math.min(BLOCK, space.size - left); j < width; j++) {
      // Each tile holds four sums for the first point, and then four for the second.
      const at = first + lanes * (j + (j & ~3));
      const product = numbers[at] + numbers[at + 1] + (lanes === 4 ? numbers[at + 2] + numbers[at + 3] : 0);
      const both = own + squaredLengths[left + j];
      const rest = both - 2 * product;
      squared[to + j] = factor * rest;
      if (rest <= CANCELLED * both) others[count++] = left + j;
    }
    space.measure(point, others, 0, count, measured);
    for (let i = 0; i < count; i++) squared[to + others[i] - left] = measured[i];
  }

  private addressOf(point: number): number {
    return (point >> 2) * this.fourLength + (point & 3) * this.lanes;
  }

  /** Packs a vector, and returns its squared length as packed. */
  private pack(point: number): number {
    const { lanes, unit, space } = this;
    const { numbers } = this.kernel;
    const [vector, origin, from] = [space.vector(point), space.vector(0), this.addressOf(point)];
    let sum = 0;
    for (let axis = 0; axis < vector.length; axis++) {
      const at = from + 4 * axis - 3 * (axis & (lanes - 1));
      numbers[at] = (vector[axis] - origin[axis]) / unit;
      sum += numbers[at] * numbers[at];
    }
    return sum;
  }
}

/** A power of two that brings the largest coordinate near 2⁴⁰. In that unit, products neither overflow nor vanish in single precision. */
function unitOf(coordinates: Float64Array): number {
  let largest = 0;
  for (let at = 0; at < coordinates.length; at++) largest = Math.max(largest, Math.abs(coordinates[at]));
  return largest > 0 ? 2 ** (Math.ceil(Math.log2(largest)) - 40) : 1;
}
