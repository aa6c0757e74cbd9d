import {
  binAtMeans,
  binEdges,
  clamp,
  distribution,
  expectedMax,
  fitQuantiles,
  seededRandom,
  spreadToEdges,
  variance,
  type Distribution,
} from "@pandora-search/distributions";
import { timed } from "./measure.js";
import { milliseconds, ratio, type Table } from "./table.js";

/** An operation, its smaller size, and a function that makes the input for a size and returns the work to time. */
type Operation = [name: string, size: number, prepare: (size: number) => () => unknown];

const skewed = distribution({ type: "lognormal", mu: 0, sigma: 1 });
const ladder = (size: number): number[] => Array.from({ length: size }, (_, i) => (i + 1) / (size + 1));

function draws(size: number, seed = 1): number[] {
  const random = seededRandom(seed);
  return Array.from({ length: size }, () => skewed.sample(random));
}

const samples = (values: number[]): Distribution => distribution({ type: "samples", values });
const normals = (size: number): Distribution[] =>
  ladder(size).map((share) => distribution({ type: "normal", mean: share, sd: 2 - share }));

function operation<T>(name: string, size: number, make: (size: number) => T, work: (input: T) => unknown): Operation {
  const prepare = (count: number): (() => unknown) => {
    const input = make(count);
    return () => work(input);
  };
  return [name, size, prepare];
}

const OPERATIONS = [
  operation("distribution, samples", 20_000, draws, samples),
  operation("variance, atoms", 20_000, (size) => samples(draws(size)), variance),
  operation(
    "clamp, atoms",
    20_000,
    (size) => samples(draws(size)),
    (d) => clamp(d, 0.5, 3),
  ),
  operation("fitQuantiles, points", 10_000, ladder, (points) => fitQuantiles(points, points, { type: "normal" })),
  operation(
    "expectedMax, distributions of 10 atoms",
    1000,
    (size) => Array.from({ length: size }, (_, i) => samples(draws(10, i))),
    expectedMax,
  ),
  operation("expectedMax, normals", 100, normals, expectedMax),
  operation(
    "binEdges, bins",
    1000,
    (size) => size,
    (bins) => binEdges(skewed, { from: 0, to: 20, bins }),
  ),
  operation("binAtMeans, edges", 5000, ladder, (edges) => binAtMeans(skewed, edges)),
  operation("spreadToEdges, edges", 5000, ladder, (edges) => spreadToEdges(skewed, edges)),
];

/** The time of the main operations at a size and at ten times that size: the median of three runs, after a warm-up. */
export function distributionsGrowth(): Table {
  return {
    title: "Distributions: growth with size",
    header: ["operation, and what is counted", "size", "time", "at 10× the size", "growth"],
    rows: OPERATIONS.map(([name, size, prepare]) => {
      const works = [prepare(size), prepare(10 * size)];
      works[1]();
      const [small, large] = works.map((work) => timed(work, 3).time);
      return [name, size.toLocaleString("en-US"), milliseconds(small), milliseconds(large), ratio(large / small)];
    }),
  };
}
