import { formatNumber, magnitude, roundTo } from "./numbers.js";

/** The runs whose gain is at least `from` and below `to`. The last bar includes `to`. */
export interface HistogramBar {
  /** The lower edge. */
  from: number;
  /** The upper edge. */
  to: number;
  /** The range, in words. */
  label: string;
  /** The share of all runs, from 0 to 1. */
  share: number;
}

const BARS = 12;
/** The share of runs at each end that may not stretch the scale: a long tail would leave one bar with all the rest. */
const TAIL = 0.005;

/** Adjoining bars with round edges for ascending numbers. The first and the last widen to hold the outliers. */
export function histogramOf(sorted: Float64Array, format = formatNumber): HistogramBar[] {
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  const clean = (number: number): number => Number(number.toPrecision(12));
  const areApart = (low: number, high: number): boolean => high - low > 1e-9 * Math.max(-low, high);
  if (!areApart(least, most)) return [{ from: least, to: most, label: format(clean(least)), share: 1 }];

  const skipped = Math.floor(TAIL * sorted.length);
  const bulk = [sorted[skipped], sorted[sorted.length - 1 - skipped]];
  const [low, high] = areApart(bulk[0], bulk[1]) ? bulk : [least, most];
  const power = magnitude((high - low) / BARS);
  const width = [1, 2, 5, 10].map((digit) => digit * 10 ** power).find((step) => step * BARS >= high - low)!;
  const edgeAt = (index: number): number => roundTo(index * width, power) + 0;
  const edges = [edgeAt(Math.floor(least / width))];
  for (let index = Math.floor(low / width) + 1; edgeAt(index) <= high; index++) edges.push(edgeAt(index));
  edges.push(edgeAt(Math.floor(most / width) + 1));

  let counted = 0;
  return edges.slice(1).map((to, index) => {
    const [from, before] = [edges[index], counted];
    while (counted < sorted.length && (sorted[counted] < to || index === edges.length - 2)) counted++;
    return {
      from,
      to,
      // A rare outlier below 0 would suggest that a price can be negative.
      label: index === 0 && from < 0 && low > 0 ? `under ${format(to)}` : `${format(from)} to ${format(to)}`,
      share: (counted - before) / sorted.length,
    };
  });
}
