import type { Scenario, Snapshot } from "@pandora-search/planner";

/** The openings of one box in one round that came with as many options tried, and as many gone and taken. */
interface Course {
  times: number;
  /** The position with the poorest best offer, and that offer's worth. */
  position: Snapshot;
  held: number;
}

/** Watches a forecast, to tell how the search usually stands when each option is inspected. */
export class UsualPositions {
  private readonly courses = new Map<string, Map<string, Course>>();

  constructor(private readonly scenario: Scenario) {}

  /** Counts one opening of a box. */
  note(box: string, position: Snapshot): void {
    const { goal, fallback = 0 } = this.scenario;
    const sign = goal === "min" ? -1 : 1;
    let [held, gone, taken] = [sign * fallback, 0, 0];
    for (const entry of position.boxes) {
      if (entry.status === "offer") held = Math.max(held, sign * entry.value);
      else if (entry.status === "gone") gone++;
      else if (entry.status === "taken") taken++;
    }
    const [opening, shape] = [`${position.round} ${box}`, `${position.boxes.length} ${gone} ${taken}`];
    const courses = this.courses.get(opening) ?? new Map<string, Course>();
    const course = courses.get(shape) ?? { times: 0, position, held };
    course.times++;
    if (held < course.held) Object.assign(course, { position, held });
    this.courses.set(opening, courses.set(shape, course));
  }

  /** On the commonest course to an opening that was noted, the position with the least in hand. */
  of(box: string, round: number): Snapshot {
    return [...this.courses.get(`${round} ${box}`)!.values()].sort((a, b) => b.times - a.times)[0].position;
  }
}
