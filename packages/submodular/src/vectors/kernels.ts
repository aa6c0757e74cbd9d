// The two kernels for dot products: kernel.wat, and its twin in JavaScript. Both round alike at every step, and so give the
// same bits.
import { doubleKernel, singleKernel } from "#kernel";

/** The `strip` of kernel.wat, and the numbers that it works on. Its addresses count numbers, not bytes. */
export interface Kernel {
  readonly numbers: Float32Array | Float64Array;
  strip(pair: number, four: number, end: number, length: number, out: number): void;
}

/** What is used of WebAssembly, whose types come only with a browser's. */
interface Engine {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: { strip: Kernel["strip"] } };
}

const PAGE_BYTES = 65_536;
const compiled = new Map<readonly number[], object>();

/** The SIMD kernel with room for so many numbers; undefined where WebAssembly is missing, forbidden or out of memory. */
export function simdKernel(count: number, isSingle: boolean): Kernel | undefined {
  const [code, Numbers] = isSingle ? [singleKernel, Float32Array] : [doubleKernel, Float64Array];
  const bytes = Numbers.BYTES_PER_ELEMENT;
  try {
    const { Module, Memory, Instance } = (globalThis as unknown as { WebAssembly: Engine }).WebAssembly;
    if (!compiled.has(code)) compiled.set(code, new Module(Uint8Array.from(code)));
    const memory = new Memory({ initial: Math.ceil((count * bytes) / PAGE_BYTES) });
    const { exports } = new Instance(compiled.get(code)!, { host: { memory } });
    return {
      numbers: new Numbers(memory.buffer),
      strip: (pair, four, end, length, out) =>
        exports.strip(bytes * pair, bytes * four, bytes * end, bytes * length, bytes * out),
    };
  } catch {
    return undefined;
  }
}

/** The same in JavaScript. */
export function plainKernel(count: number, isSingle: boolean): Kernel {
  const numbers = isSingle ? new Float32Array(count) : new Float64Array(count);
  const [lanes, sumLane] = isSingle ? [4, sumSingleLane] : [2, sumDoubleLane];
  return {
    numbers,
    strip(pair, from, end, length, out) {
      for (let four = from; four < end; four += length)
        for (let own = pair; own < pair + 2 * lanes; own += lanes, out += 4 * lanes)
          for (let lane = 0; lane < lanes; lane++) sumLane(numbers, own + lane, four + lane, length, out + lane);
    },
  };
}

/** One lane of a vector's sums against a four. */
function sumDoubleLane(numbers: Kernel["numbers"], own: number, four: number, length: number, out: number): void {
  let [a, b, c, d] = [0, 0, 0, 0];
  for (let at = 0; at < length; at += 8) {
    const x = numbers[own + at];
    a += x * numbers[four + at];
    b += x * numbers[four + at + 2];
    c += x * numbers[four + at + 4];
    d += x * numbers[four + at + 6];
  }
  numbers[out] = a;
  numbers[out + 2] = b;
  numbers[out + 4] = c;
  numbers[out + 6] = d;
}

const { fround } = Math;

function sumSingleLane(numbers: Kernel["numbers"], own: number, four: number, length: number, out: number): void {
  let [a, b, c, d] = [0, 0, 0, 0];
  for (let at = 0; at < length; at += 16) {
    const x = numbers[own + at];
    a = fround(a + fround(x * numbers[four + at]));
    b = fround(b + fround(x * numbers[four + at + 4]));
    c = fround(c + fround(x * numbers[four + at + 8]));
    d = fround(d + fround(x * numbers[four + at + 12]));
  }
  numbers[out] = a;
  numbers[out + 4] = b;
  numbers[out + 8] = c;
  numbers[out + 12] = d;
}
