import { checkList, isList, isWhole, LARGEST, notWhole, refusal } from "../arguments.js";

/** A list of inclusive ranges for each element, in three flat arrays. Ranges may be unsorted and may overlap. */
export interface PackedRanges {
  /** One more entry than there are elements: element e has the ranges from `start[e]` to `start[e + 1] − 1`. */
  readonly start: Int32Array;
  /** Each range's first slot. */
  readonly first: Int32Array;
  /** Each range's last slot. */
  readonly last: Int32Array;
}

/** For each element, its single slots and inclusive ranges. */
export type RangeLists = readonly (readonly (number | readonly [first: number, last: number])[])[];

/** Checks either form of windows, and returns a packed copy. */
export function packRanges(windows: RangeLists | PackedRanges): PackedRanges {
  if (Array.isArray(windows)) return packLists(windows);
  if (typeof windows === "object" && windows !== null && "start" in windows) return copyPacked(windows);
  throw refusal("windows", "an array of lists of slots, or { start, first, last }", windows);
}

function packLists(windows: RangeLists): PackedRanges {
  const start = new Int32Array(windows.length + 1);
  for (let element = 0; element < windows.length; element++) {
    if (!isList(windows[element])) throw refusal(`windows[${element}]`, "an array", windows[element]);
    start[element + 1] = start[element] + windows[element].length;
  }
  const first = new Int32Array(start[windows.length]);
  const last = new Int32Array(first.length);
  for (let element = 0; element < windows.length; element++) {
    for (let i = 0; i < windows[element].length; i++) {
      const entry = windows[element][i];
      const isPair = typeof entry === "object" && entry?.length === 2;
      const from = isPair ? entry[0] : entry;
      const to = isPair ? entry[1] : entry;
      if (!isWhole(from, 1, LARGEST) || !isWhole(to, from, LARGEST)) {
        const expected = `a whole number from 1 to ${LARGEST}, or a pair of them in increasing order`;
        throw refusal(`windows[${element}][${i}]`, expected, entry);
      }
      first[start[element] + i] = from;
      last[start[element] + i] = to;
    }
  }
  return { start, first, last };
}

function copyPacked({ start, first, last }: PackedRanges): PackedRanges {
  checkList("windows.start", start);
  checkList("windows.first", first);
  checkList("windows.last", last);
  if (start[0] !== 0) throw refusal("windows.start[0]", "0", start[0]);
  const room = Math.min(first.length, last.length);
  for (let i = 1; i < start.length; i++) {
    if (!isWhole(start[i], start[i - 1], room)) throw notWhole(`windows.start[${i}]`, start[i - 1], room, start[i]);
  }
  const count = start[start.length - 1];
  for (let i = 0; i < count; i++) {
    if (!isWhole(first[i], 1, LARGEST)) throw notWhole(`windows.first[${i}]`, 1, LARGEST, first[i]);
    if (!isWhole(last[i], first[i], LARGEST)) throw notWhole(`windows.last[${i}]`, first[i], LARGEST, last[i]);
  }
  return { start: start.slice(), first: first.slice(0, count), last: last.slice(0, count) };
}
