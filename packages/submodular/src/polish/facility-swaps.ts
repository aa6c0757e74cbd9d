import type { FacilityTable } from "../set-function.js";
import type { Task } from "../task.js";
import { Members, NOISE, NONE } from "./members.js";
import { Service } from "./service.js";

/**
 * Local search for facility location, by fast interchange: one pass over an outsider's row prices its swap with every
 * member. A sweep costs one pass over the table, and each move the members' rows. `onSweep` is called before each.
 */
export function facilitySwaps(
  task: Task,
  table: FacilityTable,
  start: readonly number[],
  onSweep: () => void,
): Swapped {
  const members = new Members(task, start);
  const service = new Service(table, start);
  const offer = new Offer(table, service);
  const leastLoss = (): number => members.movable().reduce((least, e) => Math.min(least, service.loss[e]), Infinity);
  let cheapest = leastLoss();
  for (let before = -Infinity; service.value > before;) {
    before = service.value;
    onSweep();
    for (let element = 0; element < table.rows.length; element++) {
      if (members.has(element)) continue;
      task.evaluations++;
      const margin = offer.price(element) - NOISE * service.value;
      if (margin <= 0) continue;
      let leaving = NONE;
      if (!members.canAdd(element)) {
        if (margin <= cheapest && margin <= offer.leastRelievedLoss()) continue;
        leaving = offer.cheapestOf(members.replaceable(element), margin);
        if (leaving === NONE) continue;
      }
      members.move(leaving, element);
      service.serveFrom(members.elements);
      cheapest = leastLoss();
    }
  }
  return { elements: members.elements, value: service.value };
}

/** A set that no move improves. */
export interface Swapped {
  elements: number[];
  value: number;
}

/** What one outsider would bring: its gain, and the relief, which is the part of each member's loss that it makes up. */
class Offer {
  private readonly relief: Float64Array;
  private relieved: number[] = [];

  constructor(
    private readonly table: FacilityTable,
    private readonly service: Service,
  ) {
    this.relief = new Float64Array(table.rows.length);
  }

  /** Turns to this outsider, and returns its gain. */
  price(element: number): number {
    const { relief } = this;
    const { best, second, server } = this.service;
    const { rows, start, points } = this.table;
    for (const member of this.relieved) relief[member] = 0;
    this.relieved = [];
    const row = rows[element];
    let gain = 0;
    for (let k = 0, at = start[element]; k < row.length; k++, at++) {
      const point = points[at];
      if (row[k] <= second[point]) continue;
      gain += Math.max(0, row[k] - best[point]);
      if (best[point] === second[point]) continue;
      if (relief[server[point]] === 0) this.relieved.push(server[point]);
      relief[server[point]] += Math.min(row[k], best[point]) - second[point];
    }
    return gain;
  }

  /** The least that any member with some relief would still be missed. */
  leastRelievedLoss(): number {
    return this.relieved.reduce((least, member) => Math.min(least, this.lossOf(member)), Infinity);
  }

  /** The member that would be missed least, if by less than `limit`. */
  cheapestOf(members: readonly number[], limit: number): number {
    let cheapest = NONE;
    for (const member of members) {
      if (this.lossOf(member) >= limit) continue;
      cheapest = member;
      limit = this.lossOf(member);
    }
    return cheapest;
  }

  private lossOf(member: number): number {
    return this.service.loss[member] - this.relief[member];
  }
}
