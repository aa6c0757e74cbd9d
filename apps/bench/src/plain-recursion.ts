import type { Box, Problem } from "@pandora-search/solver";

type Offer = [value: number, deadline: number];

/**
 * The optimum of a generated problem by a memoised recursion with no bounds: the baseline for `exact`, and the truth
 * for the other methods. Its state is the round, the boxes left, and the live offers that no other beats.
 */
export function plainOptimum({ boxes, horizon = Infinity }: Problem): number {
  const memo = new Map<string, number>();
  const roundAfter = ({ slots, deadline = Infinity }: Box, round: number): number => {
    const next = slots ? Math.min(...(slots as number[]).filter((slot) => slot > round)) : round + 1;
    return next <= Math.min(deadline, horizon) ? next : Infinity;
  };
  const best = (round: number, unopened: number, offers: Offer[]): number => {
    const left = boxes.reduce(
      (mask, box, i) => (roundAfter(box, round) < Infinity ? mask : mask & ~(1 << i)),
      unopened,
    );
    const key = `${round} ${left} ${offers.join()}`;
    let result = memo.get(key);
    if (result !== undefined) return result;
    result = offers[0]?.[0] ?? 0;
    for (const [i, box] of boxes.entries()) {
      if ((left & (1 << i)) === 0) continue;
      const next = roundAfter(box, round);
      const { values, probabilities } = box.value as Extract<Box["value"], { type: "discrete" }>;
      let mean = -box.cost;
      for (const [atom, value] of values.entries()) {
        mean +=
          probabilities[atom] *
          best(next, left & ~(1 << i), front([...offers, [value, box.deadline ?? Infinity]], next));
      }
      result = Math.max(result, mean);
    }
    memo.set(key, result);
    return result;
  };
  return best(0, 2 ** boxes.length - 1, []);
}

function front(offers: Offer[], round: number): Offer[] {
  const kept: Offer[] = [];
  for (const offer of offers.sort((a, b) => b[0] - a[0])) {
    if (offer[1] > (kept.at(-1)?.[1] ?? round - 1)) kept.push(offer);
  }
  return kept;
}
