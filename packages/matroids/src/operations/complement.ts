import { checkIndices } from "../arguments.js";

/** Checks the elements, and returns the others below `size` in increasing order. */
export function complement(size: number, elements: ArrayLike<number>): number[] {
  checkIndices("elements", elements, size);
  const listed = new Uint8Array(size);
  for (let i = 0; i < elements.length; i++) listed[elements[i]] = 1;
  const others: number[] = [];
  for (let element = 0; element < size; element++) if (!listed[element]) others.push(element);
  return others;
}
