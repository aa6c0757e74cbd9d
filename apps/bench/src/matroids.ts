import { seededRandom } from "@pandora-search/distributions";
import {
  graphicMatroid,
  intersection,
  maxWeightIndependentSet,
  partitionIntoIndependentSets,
  slotMatroid,
} from "@pandora-search/matroids";
import { featureBased, maximize } from "@pandora-search/submodular";
import { timed } from "./measure.js";
import { milliseconds, ratio, type Table } from "./table.js";

type Random = () => number;
/** Draws an input of so many elements, and returns the work to time. Building the matroid or function is part of it. */
type Task = (size: number, random: Random) => () => unknown;

const EDGES_A_VERTEX = 4;
const WARM_UP = 500;
const SLOTS_EACH = 3;
const FEATURES_EACH = 10;

function randomGraph(size: number, random: Random, vertices = size / EDGES_A_VERTEX): [number, number][] {
  return Array.from({ length: size }, () => {
    const from = Math.floor(random() * vertices);
    return [from, (from + 1 + Math.floor(random() * (vertices - 1))) % vertices];
  });
}

const heaviestForest: Task = (size, random) => {
  const [edges, weights] = [randomGraph(size, random), Array.from({ length: size }, random)];
  return () => maxWeightIndependentSet(graphicMatroid(edges), weights);
};

function twoGraphs(isWeighted: boolean): Task {
  return (size, random) => {
    const [a, b] = [randomGraph(size, random), randomGraph(size, random)];
    const options = isWeighted ? { weights: Array.from({ length: size }, random) } : {};
    return () => intersection(graphicMatroid(a), graphicMatroid(b), options);
  };
}

const forests: Task = (size, random) => {
  const edges = randomGraph(size, random);
  return () => partitionIntoIndependentSets(graphicMatroid(edges));
};

/** Random spanning trees, shuffled together, so that every forest must be filled to the last edge. */
const fullForests: Task = (size, random) => {
  const shuffled = <T>(items: T[]): T[] =>
    items
      .map((item) => ({ item, key: random() }))
      .sort((a, b) => a.key - b.key)
      .map(({ item }) => item);
  const tree = (): [number, number][] => {
    const names = shuffled(Array.from({ length: size / EDGES_A_VERTEX + 1 }, (_, vertex) => vertex));
    return names.slice(1).map((name, i) => [name, names[Math.floor(random() * (i + 1))]]);
  };
  const edges = shuffled(Array.from({ length: EDGES_A_VERTEX }, tree).flat());
  return () => partitionIntoIndependentSets(graphicMatroid(edges));
};

const crowdedSlots: Task = (size, random) => {
  const start = Int32Array.from({ length: size + 1 }, (_, element) => SLOTS_EACH * element);
  const slots = Int32Array.from({ length: SLOTS_EACH * size }, () => 1 + Math.floor(random() * size));
  const weights = Float64Array.from({ length: size }, random);
  return () => maxWeightIndependentSet(slotMatroid({ start, first: slots, last: slots }), weights);
};

const sparseFeatures: Task = (size, random) => {
  const band = size / FEATURES_EACH;
  const rows = Array.from({ length: size }, () => {
    const indices = Array.from({ length: FEATURES_EACH }, (_, k) => k * band + Math.floor(random() * band));
    return { indices, values: indices.map(random) };
  });
  return () => maximize(featureBased(rows), { cardinality: size / 100 }, { algorithm: "lazy" });
};

const tasks: [name: string, size: number, task: Task][] = [
  ["heaviest forest", 100_000, heaviestForest],
  ["intersection of two graphs", 800, twoGraphs(false)],
  ["weighted intersection of two graphs", 800, twoGraphs(true)],
  ["partition into forests", 800, forests],
  ["partition into forests that must all be full", 800, fullForests],
  [`\`slotMatroid\`'s greedy, ${SLOTS_EACH} slots each among as many as elements`, 100_000, crowdedSlots],
  [`\`featureBased\`, ${FEATURES_EACH} features each, picking 1%`, 10_000, sparseFeatures],
];

/** How the time of each task grows at ten times the size. */
export function matroidGrowth(): Table {
  return {
    title: "Growth of matroids and features, on random inputs; graphs have four edges a vertex",
    header: ["work", "elements", "time", "at ten times the size", "growth"],
    rows: tasks.map(([name, size, task]) => {
      const [largeWork, smallWork] = [10 * size, size].map((elements) => task(elements, seededRandom(1)));
      // Both run before either is timed, so that compiling is charged to neither.
      for (const start = performance.now(); performance.now() - start < WARM_UP; smallWork()) largeWork();
      const [large, small] = [timed(largeWork, 3).time, timed(smallWork, 9).time];
      return [name, size.toLocaleString("en-US"), milliseconds(small), milliseconds(large), ratio(large / small)];
    }),
  };
}
