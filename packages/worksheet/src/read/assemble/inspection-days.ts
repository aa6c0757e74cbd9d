import { weekdayOf } from "../../search/days.js";

const LAST_ROUND = 1e9;

/** The days on which inspections happen, and their rounds. Days are counted from 1970-01-01. */
export class InspectionDays {
  /** The days that count although they are not workdays, ascending. */
  readonly extra: number[];
  /** How many workdays the first 0 to 7 days of each week from `start` hold. */
  private readonly inWeek = [0];

  /** `workdays` has a bit for each weekday from Monday, and at least one is set. Round 1 is on or after `start`. */
  constructor(
    readonly start: number,
    private readonly workdays: number,
    readonly perDay: number,
    listed: Iterable<number>,
  ) {
    this.extra = [...new Set(listed)].filter((day) => day >= start && !this.isWorkday(day)).sort((a, b) => a - b);
    for (let day = 0; day < 7; day++) this.inWeek.push(this.inWeek[day] + Number(this.isWorkday(start + day)));
  }

  isWorkday(day: number): boolean {
    return ((this.workdays >> weekdayOf(day)) & 1) === 1;
  }

  /** The last round on or before `day`, or 0. */
  roundsBy(day: number): number {
    const days = Math.max(0, day + 1 - this.start);
    const workdays = Math.floor(days / 7) * this.inWeek[7] + this.inWeek[days % 7];
    return Math.min(LAST_ROUND, this.perDay * (workdays + this.extraBy(day)));
  }

  dayOf(round: number): number {
    return leastWith(this.start, this.start + 7 * Math.ceil(round / this.perDay), (day) => this.roundsBy(day) >= round);
  }

  /** The rounds on the workdays from `first` to `last`, as ranges. */
  workingRounds(first: number, last: number): [number, number][] {
    const ranges: [number, number][] = [];
    const breaks = this.extra.slice(this.extraBy(first - 1), this.extraBy(last));
    let from = first;
    for (const end of [...breaks, last + 1]) {
      const range: [number, number] = [
        this.roundsBy(from - 1) + 1,
        end === Infinity ? LAST_ROUND : this.roundsBy(end - 1),
      ];
      if (range[0] <= range[1]) ranges.push(range);
      from = end + 1;
    }
    return ranges;
  }

  private extraBy(day: number): number {
    return this.extra.length === 0 ? 0 : leastWith(0, this.extra.length, (index) => this.extra[index] > day);
  }
}

/** The least whole number from `least` to `most` that passes a test which, once passed, stays passed; else `most`. */
function leastWith(least: number, most: number, passes: (value: number) => boolean): number {
  let [low, high] = [least, most];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
