import { checkOptionNames, checkSwitch, refusal } from "../arguments.js";
import { cheapestAssignment, easyAssignment } from "./cheapest-assignment.js";
import { CostRows } from "./cost-rows.js";
import { costTable, type CostTable } from "./cost-table.js";
import { crowdedParts } from "./crowded-parts.js";
import { noAssignment } from "./no-assignment.js";
import { plainAssignment } from "./plain-assignment.js";
import { checkShape, type Costs } from "./read-matrix.js";
import { streamedRows } from "./reduced-rows.js";

/** Rows paired with columns. */
export interface Assignment {
  /** The sum of the pairs' own costs. */
  total: number;
  /** Each row's column, or −1. */
  rowToColumn: Int32Array;
  /** Each column's row, or −1. */
  columnToRow: Int32Array;
}

/** What `assignment` seeks. `limit` and `partial` cannot be given together. */
export interface AssignmentOptions {
  /** Whether the greatest total is best. */
  maximize?: boolean;
  /**
   * Only pairs that are better than this are made, and rows and columns may stay unassigned. The sum of cost − `limit` over the
   * pairs is the least, or the greatest with `maximize`, so one very good pair can beat two poor ones.
   */
  limit?: number;
  /** Makes as many pairs as the forbidden ones allow, and of those the best, where it would otherwise throw. */
  partial?: boolean;
}

const OPTION_NAMES = ["limit", "partial", "maximize"];
/** The plain method may read this many rows for each row of a small matrix, and of a large one, before shortlists are quicker. */
const PATIENCE = { small: 12, large: 0.5 };

/**
 * Pairs every row with a column of its own, or every column with a row if there are fewer columns, at the least total
 * cost, or the greatest with `maximize`. Costs may be negative. Infinity, or −Infinity when maximising, forbids a pair.
 * If that leaves no full assignment, it throws a `RangeError` that names rows or columns that cannot all be served,
 * unless there is a `limit` or it is `partial`.
 *
 * Exact for whole costs while the total is within 2⁵⁰ of what the shorter side would pay if each had its first choice,
 * and otherwise up to rounding. A huge cost such as 1e300 rounds nothing away if some assignment avoids all such costs;
 * if none does, the small costs may be lost beside it. A `limit` counts as the cost of staying unassigned.
 * For n on the shorter side and m on the longer, it takes O(n²m) time at worst and a few passes over the matrix on
 * random costs. It holds at most one copy of the matrix, or three if `partial`, and gives the same answer every time.
 *
 * @example
 * assignment([[4, 1, 5], [2, 0, Infinity]]); // { total: 3, rowToColumn: [1, 0], columnToRow: [1, 0, -1] }
 * assignment([[0.1, 0.6], [0.6, 0.9]], { limit: 0.7 }).rowToColumn; // [0, -1]
 */
export function assignment(costs: readonly ArrayLike<number>[], options: AssignmentOptions = {}): Assignment {
  checkOptionNames(options, OPTION_NAMES);
  const { maximize = false, limit, partial = false } = options;
  checkSwitch("options.maximize", maximize);
  checkSwitch("options.partial", partial);
  if (limit !== undefined && !Number.isFinite(limit)) throw refusal("options.limit", "a finite number", limit);
  if (limit !== undefined && partial) throw refusal("options.partial", "left out where there is a limit", partial);
  const sign = maximize ? -1 : 1;
  // To stay unassigned is to be in a pair that costs the limit.
  const given = {
    matrix: costs,
    width: checkShape(costs),
    sign,
    ceiling: limit === undefined ? Infinity : sign * limit,
  };
  const rowToColumn = assignRows(given, partial);
  const columnToRow = unassigned(given.width);
  let total = 0;
  for (let row = 0; row < costs.length; row++) {
    const column = rowToColumn[row];
    if (column < 0) continue;
    const cost = costs[row][column];
    if (sign * cost < given.ceiling) {
      total += cost;
      columnToRow[column] = row;
    } else rowToColumn[row] = -1;
  }
  return { total, rowToColumn, columnToRow };
}

/** Each row's column, or −1. */
function assignRows(given: Costs, isPartial: boolean): Int32Array {
  const { matrix, width } = given;
  const rows = new CostRows(given);
  let partners = plainAssignment(rows, rows.rowCount * (rows.isStored ? PATIENCE.small : PATIENCE.large));
  if (!rows.isStored && matrix.length <= width) partners ??= easyAssignment(streamedRows(rows));
  if (partners === undefined) {
    const table = costTable(given);
    partners = cheapestAssignment(table);
    if (partners === undefined && isPartial) return assignParts(given, table);
    if (partners === undefined) throw noAssignment(table);
  }
  const rowToColumn = unassigned(matrix.length);
  if (matrix.length > width) for (let column = 0; column < width; column++) rowToColumn[partners[column]] = column;
  else for (let row = 0; row < matrix.length; row++) rowToColumn[row] = partners[row];
  return rowToColumn;
}

function assignParts(given: Costs, table: CostTable): Int32Array {
  const rowToColumn = unassigned(given.matrix.length);
  for (const { rows, columns } of crowdedParts(table)) {
    const matrix = rows.map((row) => columns.map((column) => given.matrix[row][column]));
    assignRows({ ...given, matrix, width: columns.length }, false).forEach((column, row) => {
      if (column >= 0) rowToColumn[rows[row]] = columns[column];
    });
  }
  return rowToColumn;
}

function unassigned(length: number): Int32Array {
  const partners = new Int32Array(length);
  for (let i = 0; i < length; i++) partners[i] = -1;
  return partners;
}
