// Lagrangian relaxation of facility location. Give each point j any price λⱼ ≥ 0, and each element the surplus
// Σⱼ (sᵢⱼ − λⱼ)⁺. No set is worth more than Σλⱼ plus its members' surpluses, so a problem about the function relaxes
// to one about a plain sum. Subgradient steps look for the prices that make the relaxation tightest.
import { excess } from "../functions/facility-location.js";
import type { FacilityTable } from "../set-function.js";

/** Small tables take up to this many steps. */
const MOST_STEPS = 1000;
/** Large tables take as many steps as read this many entries, which is a second or two. */
const MOST_ENTRIES = 1e9;
/** Sorting an element by its surplus takes about as long as reading this many entries. */
const ELEMENT_COST = 50;
/** Fewer steps than this leave most of the gap open, so even the largest tables take them. */
const LEAST_STEPS = 100;
/** The stride is halved, and the best prices restored, after this share of the steps has brought no better bound. */
const PATIENCE = 0.03;
/** Polyak's rule converges for strides up to 2. Below the last, the bound has stopped moving. */
const STRIDES = { first: 2, last: 1e-3 };
/** The share of the last direction that the next one keeps, which damps the zigzag of plain subgradients. */
const MOMENTUM = 0.7;

/** The answer to the relaxed problem at one set of prices. */
export interface Relaxed {
  /** What the prices prove, signed so that less is tighter. */
  bound: number;
  /** How much of the function's value the prices would have to take off to close the gap. At 0 the search ends. */
  gap: number;
  /** The elements taken. */
  elements: number[];
  /** The part that is taken of the last of them. */
  lastShare: number;
}

/** Solves a relaxed problem, given each element's surplus and the sum of the prices. */
export type Relaxation = (surpluses: Float64Array, priceTotal: number) => Relaxed;

/** Moves the prices from where they start, and returns the tightest bound met. A step costs one pass over the table. */
export function tightestBound(
  table: FacilityTable,
  prices: Float64Array,
  relax: Relaxation,
  onStep?: (fraction: number) => void,
): number {
  const entries = table.rows.reduce((sum, row) => sum + row.length + ELEMENT_COST, table.width);
  const steps = Math.max(LEAST_STEPS, Math.min(MOST_STEPS, Math.floor(MOST_ENTRIES / entries)));
  const direction = new Float64Array(table.width);
  const scales = scalesOf(table);
  const bestPrices = prices.slice();
  let tightest = Infinity;
  for (let step = 0, stalled = 0, stride = STRIDES.first; step < steps && stride > STRIDES.last; step++) {
    onStep?.(step / steps);
    const priceTotal = prices.reduce((sum, price) => sum + price, 0);
    const relaxed = relax(surpluses(table, prices), priceTotal);
    stalled = relaxed.bound < tightest ? 0 : stalled + 1;
    if (relaxed.bound < tightest) {
      tightest = relaxed.bound;
      bestPrices.set(prices);
    }
    if (stalled >= PATIENCE * steps) {
      [stalled, stride] = [0, stride / 2];
      prices.set(bestPrices);
      direction.fill(0);
      continue;
    }
    const length = (stride * relaxed.gap) / turn(direction, table, prices, relaxed, scales);
    if (!(length > 0 && length < Infinity)) break;
    for (let point = 0; point < prices.length; point++) {
      prices[point] = Math.max(0, prices[point] + length * scales[point] * direction[point]);
    }
  }
  onStep?.(1);
  return tightest;
}

/** Each point's greatest similarity. Its price moves in step with that, or one that counts for a thousand others would hardly move. */
function scalesOf({ rows, start, points, width }: FacilityTable): Float64Array {
  const scales = new Float64Array(width);
  rows.forEach((row, element) => {
    for (let k = 0, at = start[element]; k < row.length; k++, at++)
      if (row[k] > scales[points[at]]) scales[points[at]] = row[k];
  });
  return scales;
}

function surpluses({ rows, start, points, isDense }: FacilityTable, prices: Float64Array): Float64Array {
  const result = new Float64Array(rows.length);
  for (let element = 0; element < rows.length; element++) {
    const row = rows[element];
    if (isDense) {
      result[element] = excess(row, prices);
      continue;
    }
    let twice = 0;
    for (let k = 0, at = start[element]; k < row.length; k++, at++) {
      const difference = row[k] - prices[points[at]];
      twice += difference + Math.abs(difference);
    }
    result[element] = twice / 2;
  }
  return result;
}

/** Turns the direction to raise the price of a point served twice, and lower one not served. Returns its scaled length². */
function turn(
  direction: Float64Array,
  table: FacilityTable,
  prices: Float64Array,
  relaxed: Relaxed,
  scales: Float64Array,
): number {
  const { rows, start, points } = table;
  for (let point = 0; point < direction.length; point++) direction[point] = MOMENTUM * direction[point] - 1;
  relaxed.elements.forEach((element, place, taken) => {
    const share = place === taken.length - 1 ? relaxed.lastShare : 1;
    const row = rows[element];
    for (let k = 0, at = start[element]; k < row.length; k++, at++) {
      if (row[k] > prices[points[at]]) direction[points[at]] += share;
    }
  });
  let squares = 0;
  for (let point = 0; point < direction.length; point++) {
    if (prices[point] === 0 && direction[point] < 0) direction[point] = 0;
    squares += scales[point] * direction[point] ** 2;
  }
  return squares;
}
