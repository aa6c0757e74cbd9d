const view = new DataView(new ArrayBuffer(8));
const INFINITY_BITS = 0x7ffn << 52n;

function fromBits(bits: bigint): number {
  view.setBigUint64(0, bits);
  return view.getFloat64(0);
}

/**
 * The neighbouring doubles between which a condition stops holding, given that it holds at 0 and fails at infinity.
 * Positive doubles are ordered as their bits are, so 63 halvings land on an atom exactly, at any scale.
 */
export function boundary(holds: (x: number) => boolean): { last: number; next: number } {
  let low = 0n;
  let high = INFINITY_BITS;
  while (high - low > 1n) {
    const middle = (low + high) >> 1n;
    if (holds(fromBits(middle))) low = middle;
    else high = middle;
  }
  return { last: fromBits(low), next: fromBits(high) };
}
