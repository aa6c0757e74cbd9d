import type { FacilityTable } from "../set-function.js";

/** How a set of facilities serves the points: each point's two greatest similarities, and who gives the first. */
export class Service {
  readonly best: Float64Array;
  readonly second: Float64Array;
  /** The member that serves each point; meaningless where `best` is 0. */
  readonly server: Int32Array;
  /** For each member, what the value would fall by without it. */
  readonly loss: Float64Array;
  value = 0;

  constructor(
    private readonly table: FacilityTable,
    private members: readonly number[],
  ) {
    this.best = new Float64Array(table.width);
    this.second = new Float64Array(table.width);
    this.server = new Int32Array(table.width);
    this.loss = new Float64Array(table.rows.length);
    this.serveFrom(members);
  }

  /** Starts again from these members. Costs their rows and a pass over the points. */
  serveFrom(members: readonly number[]): void {
    const { best, second, server, loss } = this;
    const { rows, start, points } = this.table;
    for (const member of this.members) loss[member] = 0;
    this.members = members;
    best.fill(0);
    second.fill(0);
    for (const member of members) {
      const row = rows[member];
      for (let k = 0, at = start[member]; k < row.length; k++, at++) {
        const point = points[at];
        if (row[k] <= second[point]) continue;
        second[point] = Math.min(row[k], best[point]);
        if (row[k] <= best[point]) continue;
        best[point] = row[k];
        server[point] = member;
      }
    }
    let value = 0;
    for (let point = 0; point < best.length; point++) {
      value += best[point];
      loss[server[point]] += best[point] - second[point];
    }
    this.value = value;
  }
}
