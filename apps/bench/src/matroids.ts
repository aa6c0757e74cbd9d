import { seededRandom } from "@pandora-search/distributions";
import {
  graphicMatroid,
  intersection,
  maxWeightIndependentSet,
  partitionIntoIndependentSets,
  type Matroid,
} from "@pandora-search/matroids";
import { timed } from "./measure.js";
import { milliseconds, ratio, type Table } from "./table.js";

/** Work on random graphs with four edges a vertex, building the matroids included. */
const tasks: [name: string, vertices: number, work: (graph: () => Matroid, weights: number[]) => unknown][] = [
  ["heaviest forest", 25_000, (graph, weights) => maxWeightIndependentSet(graph(), weights)],
  ["intersection of two", 200, (graph) => intersection(graph(), graph())],
  ["weighted intersection of two", 200, (graph, weights) => intersection(graph(), graph(), { weights })],
  ["partition into forests", 200, (graph) => partitionIntoIndependentSets(graph())],
];

export function graphicMatroids(): Table {
  const time = (vertices: number, work: (typeof tasks)[number][2]): number => {
    const random = seededRandom(1);
    const edge = (): [number, number] => {
      const from = Math.floor(random() * vertices);
      return [from, (from + 1 + Math.floor(random() * (vertices - 1))) % vertices];
    };
    const graphs = [0, 1].map(() => Array.from({ length: 4 * vertices }, edge));
    const weights = Array.from({ length: 4 * vertices }, random);
    let built = 0;
    return timed(() => work(() => graphicMatroid(graphs[built++ % 2]), weights), 3).time;
  };
  return {
    title: "Graphic matroids, on random graphs with four edges a vertex",
    header: ["work", "vertices", "time", "at ten times the size", "growth"],
    rows: tasks.map(([name, vertices, work]) => {
      const [small, large] = [time(vertices, work), time(10 * vertices, work)];
      return [name, vertices.toLocaleString("en-US"), milliseconds(small), milliseconds(large), ratio(large / small)];
    }),
  };
}
