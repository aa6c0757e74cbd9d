import { seededRandom } from "@pandora-search/distributions";
import fc from "fast-check";
import { discrete } from "./problems.js";

/** Boxes of like worth that compete for few rounds, so that the best next box depends on what was seen. */
export function crowded(seed, size, rounds = size) {
  const random = seededRandom(seed);
  const upTo = (most) => 1 + Math.floor(random() * most);
  const boxes = Array.from({ length: size }, (_, i) => {
    const [high, middle] = [upTo(5) / 16, upTo(8) / 16];
    const deadline = upTo(rounds);
    return {
      name: `box ${i}`,
      cost: upTo(8) / 4,
      deadline,
      ...(random() < 0.3 ? { slots: [upTo(deadline), upTo(deadline)] } : {}),
      value: discrete([12 + upTo(Math.ceil(6 / high)), high], [6 + upTo(14), middle], [upTo(8) - 3, 1 - high - middle]),
    };
  });
  return { fallback: 0, boxes };
}

export const crowdedProblems = fc
  .tuple(fc.noBias(fc.nat()), fc.integer({ min: 4, max: 6 }))
  .map(([seed, size]) => crowded(seed, size));

export const withBoxes = (problem, change) => ({
  ...problem,
  boxes: problem.boxes.map((box, i) => ({ ...box, ...change(box, i) })),
});
