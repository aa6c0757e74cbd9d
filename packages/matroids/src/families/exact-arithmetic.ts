/** What elimination needs of its numbers. Nothing is ever rounded, and only `zero` itself stands for zero. */
export interface Arithmetic<Value> {
  readonly zero: Value;
  /** The value of a safe integer. */
  of(integer: number): Value;
  /** a·b + c. */
  readonly multiplyAdd: (a: Value, b: Value, c: Value) => Value;
  /** Bareiss's step, (pivot·entry − a·b) / previous, whose division always comes out even. */
  eliminator(pivot: Value, previous: Value): (entry: Value, a: Value, b: Value) => Value;
}

/** Below this modulus, a sum of two products is exact in a double. */
export const SMALL_MODULUS = 2 ** 26;

/** The integers, which have the same dependencies as the rationals. */
export const integers: Arithmetic<bigint> = {
  zero: 0n,
  of: BigInt,
  multiplyAdd: (a, b, c) => a * b + c,
  eliminator: (pivot, previous) => (entry, a, b) => (pivot * entry - a * b) / previous,
};

/** Signed remainders by a prime below {@link SMALL_MODULUS}. */
export function smallField(prime: number): Arithmetic<number> {
  return {
    zero: 0,
    of: (integer) => integer % prime,
    multiplyAdd: (a, b, c) => (a * b + c) % prime,
    eliminator(pivot, previous) {
      const inverse = Number(power(BigInt(previous), BigInt(prime - 2), BigInt(prime)));
      return (entry, a, b) => (((pivot * entry - a * b) % prime) * inverse) % prime;
    },
  };
}

/** Signed remainders by any prime. */
export function largeField(prime: bigint): Arithmetic<bigint> {
  return {
    zero: 0n,
    of: (integer) => BigInt(integer) % prime,
    multiplyAdd: (a, b, c) => (a * b + c) % prime,
    eliminator(pivot, previous) {
      const inverse = power(previous, prime - 2n, prime);
      return (entry, a, b) => ((pivot * entry - a * b) * inverse) % prime;
    },
  };
}

/** No composite number below 2⁶⁴ passes the Miller–Rabin test for all of these. */
const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];

/** Whether a number from 2 to 2⁶⁴ is prime. */
export function isPrime(candidate: bigint): boolean {
  if (WITNESSES.includes(candidate)) return true;
  return WITNESSES.every((witness) => {
    for (let exponent = candidate - 1n; ; exponent /= 2n) {
      const residue = power(witness, exponent, candidate);
      if (residue !== 1n) return residue === candidate - 1n && exponent < candidate - 1n;
      if (exponent % 2n === 1n) return true;
    }
  });
}

function power(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (; exponent > 0n; exponent /= 2n, base = (base * base) % modulus) {
    if (exponent % 2n === 1n) result = (result * base) % modulus;
  }
  return result;
}
