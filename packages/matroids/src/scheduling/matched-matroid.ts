import { fill, incrementalMatroid, type PlacedSet } from "../incremental.js";
import type { Exchange, Matroid } from "../matroid.js";

/** The matroid of sets in which every member has a place to itself. */
export function matchedMatroid(size: number, emptySet: () => PlacedSet): Matroid {
  return {
    ...incrementalMatroid(size, emptySet),
    exchanges: (first, second) => pairAlongPaths(fill(emptySet(), "first", first), fill(emptySet(), "second", second)),
  };
}

/**
 * Laid over each other, two matchings form paths that share no vertex, and each path can follow either matching
 * whatever the others do. The elements that only one set has are the ends of those paths.
 */
function pairAlongPaths(first: PlacedSet, second: PlacedSet): Exchange[] {
  const secondMembers = second.elements();
  const secondAt = new Map<number, number>();
  for (const element of secondMembers) secondAt.set(second.placeOf[element], element);

  const pairs: Exchange[] = [];
  for (const element of first.elements()) {
    if (second.has(element)) continue;
    let end = element;
    while (end >= 0 && first.has(end)) {
      const place = first.placeOf[end];
      end = secondAt.get(place) ?? -1;
      secondAt.delete(place);
    }
    pairs.push([element, end]);
  }
  for (const element of secondAt.values()) if (!first.has(element)) pairs.push([-1, element]);
  return pairs;
}
