import type { Search } from "./search.js";

/** How many options are still to be taken. */
export function placesLeft({ scenario, position }: Search): number {
  return (scenario.picks ?? 1) - (position.boxes?.filter(({ status }) => status === "taken").length ?? 0);
}

/** How many options have a result, whether or not they can still be taken. */
export function countInspected({ options, position }: Search): number {
  const results = options?.filter(({ result }) => result !== undefined);
  return (results ?? position.boxes?.filter(({ status }) => status === "offer") ?? []).length;
}
