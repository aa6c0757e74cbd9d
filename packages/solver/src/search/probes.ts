import type { Schedule } from "./schedulable.js";
import { surplus, type Search } from "./search.js";

/** One step of a schedule, for someone who must take or lose each offer at once. */
export interface Probe {
  readonly round: number;
  readonly reach: number;
  /** The value of going on after it. */
  readonly worth: number;
  /** What each step adds to that value, on average up to the next probe. */
  readonly gainPerRound: number;
}

/** At most `count` evenly spaced steps of a schedule, under the rule with no recall: Cₖ = Cₖ₊₁ + wₖ(Cₖ₊₁). */
export function probesOf(search: Search, { boxes, rounds }: Schedule, count: number): Probe[] {
  const worth = new Float64Array(boxes.length + 1);
  for (let step = boxes.length - 1; step >= 0; step--) {
    worth[step] = worth[step + 1] + surplus(search, boxes[step], worth[step + 1]);
  }
  const stride = Math.ceil(boxes.length / count);
  const probes: Probe[] = [];
  let reach = 1;
  for (let step = 0; step < boxes.length; step++) {
    if (step % stride === 0) {
      const end = Math.min(boxes.length, step + stride);
      const gainPerRound = (worth[step] - worth[end]) / (end - step);
      probes.push({ round: rounds[step], reach, worth: worth[step + 1], gainPerRound });
    }
    if (worth[step] > worth[step + 1]) reach *= 1 - search.gains.above(boxes[step], worth[step + 1]);
  }
  return probes;
}
