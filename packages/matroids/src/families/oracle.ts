import { checkIndices, checkSize, refusal } from "../arguments.js";
import { incrementalMatroid, PlacedSet } from "../incremental.js";
import type { Matroid } from "../matroid.js";

/** A user's test of independence. */
export type Oracle = (elements: number[]) => boolean;

/**
 * The matroid of the sets that your function allows. It gets a new array of distinct elements in increasing order,
 * and must return true or false. The axioms are taken on trust: `checkAxioms` tests them. Adding costs one call,
 * and so does `isIndependent`.
 */
export function oracleMatroid(size: number, isIndependent: (elements: number[]) => boolean): Matroid {
  checkSize("size", size);
  const allows = checkedOracle(isIndependent);
  return {
    ...incrementalMatroid(size, () => new AskingSet(size, allows)),
    isIndependent(elements) {
      checkIndices("elements", elements, size);
      const distinct = new Set(Array.from(elements));
      return distinct.size === elements.length && allows(Array.from(distinct));
    },
  };
}

/** Wraps the function so that it gets a sorted copy, and so that a promise or a missing answer is an error. */
export function checkedOracle(isIndependent: Oracle): Oracle {
  if (typeof isIndependent !== "function") throw refusal("isIndependent", "a function", isIndependent);
  return (elements) => {
    const answer = isIndependent(elements.toSorted((a, b) => a - b));
    if (typeof answer === "boolean") return answer;
    throw refusal(`the result of isIndependent for [${elements.join(", ")}]`, "true or false", answer);
  };
}

/** A member's place is its own number. */
class AskingSet extends PlacedSet {
  private readonly members: number[] = [];

  constructor(
    size: number,
    private readonly allows: Oracle,
  ) {
    super(size);
  }

  protected findPlace(element: number): number {
    return this.allows(this.members.concat(element)) ? element : -1;
  }

  protected occupy(element: number): void {
    // Kept in order, so that sorting for each call takes linear time.
    this.members.splice(this.members.findLastIndex((member) => member < element) + 1, 0, element);
  }

  protected vacate(element: number): void {
    this.members.splice(this.members.indexOf(element), 1);
  }
}
