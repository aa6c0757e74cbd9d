/** A file in a zip, still packed. */
export interface Part {
  name: string;
  /** 0 if it is stored as it is, 8 if it is deflated. */
  method: number;
  packed: Uint8Array;
  /** The size that it claims to unpack to. */
  size: number;
}

const SIGNATURE = { end: 0x06054b50, zip64Locator: 0x07064b50, entry: 0x02014b50 };
/** Stands in for a number that is given in 64 bits elsewhere. */
const WIDE = 0xffffffff;

/**
 * The parts that a zip's central directory lists. Throws a `RangeError` if it is cut short.
 *
 * fflate either unpacks a part with no way to stop, or scans for parts and so finds those of an embedded document too.
 */
export function listParts(bytes: Uint8Array): Part[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (u32(end) !== SIGNATURE.end) end--;
  let at = end >= 20 && u32(end - 20) === SIGNATURE.zip64Locator ? u64(u64(end - 12) + 48) : u32(end + 16);
  const parts: Part[] = [];
  const decoder = new TextDecoder();
  while (u32(at) === SIGNATURE.entry) {
    const extras = at + 46 + u16(at + 28);
    const comment = extras + u16(at + 30);
    let wide = extras;
    while (wide < comment && u16(wide) !== 1) wide += 4 + u16(wide + 2);
    wide -= 4;
    const [size, packedSize, header] = [24, 20, 42].map((field) =>
      u32(at + field) === WIDE ? u64((wide += 8)) : u32(at + field),
    );
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const name = decoder.decode(bytes.subarray(at + 46, extras));
    parts.push({ name, method: u16(at + 10), packed: bytes.subarray(start, start + packedSize), size });
    at = comment + u16(at + 32);
  }
  return parts;
}
