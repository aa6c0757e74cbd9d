import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";
import { mustBe } from "./distribution-error.js";
import type { Random } from "./types.js";

/** A one-to-one scramble of 32 bits (MurmurHash3's finaliser): each bit in flips about half the bits out. */
function scramble(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/**
 * A stream of numbers in [0, 1), each with 53 random bits, from xoroshiro128+. Any safe integer is a seed, gives the
 * same stream on every machine, and gives one unrelated to its neighbours'. Not for cryptography.
 */
export function seededRandom(seed: number): Random {
  if (!Number.isSafeInteger(seed)) throw mustBe("seed", "a whole number between -2^53 and 2^53", seed);
  // Each word is made from the two before it, so no two seeds share a state, and no state is all zeros.
  const words = [Math.floor(seed / 2 ** 32) | 0, seed | 0];
  for (let i = 0; i < 6; i++) words.push(words[i] ^ scramble((words[i + 1] + Math.imul(i + 1, 0x9e3779b9)) | 0));
  const generator = xoroshiro128plusFromState(words.slice(-4));
  return () => uniformFloat64(generator);
}
