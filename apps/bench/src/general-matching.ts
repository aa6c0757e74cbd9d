import { createRequire } from "node:module";
import { seededRandom } from "@pandora-search/distributions";
import { generalMatching } from "@pandora-search/matroids";
import { times, upTo } from "./families.js";
import { fromNpm, fromPython, inProcess, race, RACE_HEADER } from "./race.js";
import type { Table } from "./table.js";

const HEAVIEST = 1000;

function complete(vertices: number): number[][] {
  const random = seededRandom(1);
  return times(vertices, (u) => times(u, (v) => [v, u, upTo(random, HEAVIEST)])).flat();
}

/** A random graph with no repeated edge, in which a vertex has so many edges on average. */
function sparse(vertices: number, degree: number): number[][] {
  const random = seededRandom(1);
  const edges = new Map<number, number[]>();
  while (edges.size < (vertices * degree) / 2) {
    const [u, v] = [upTo(random, vertices) - 1, upTo(random, vertices) - 1];
    if (u < v) edges.set(u * vertices + v, [u, v, upTo(random, HEAVIEST)]);
  }
  return [...edges.values()];
}

export function generalMatchingAgainstPeers(): Table {
  const blossom = createRequire(import.meta.url)("edmonds-blossom") as (edges: number[][]) => number[];
  const graphs = { "500 vertices, complete": complete(500), "20,000 vertices with 10 edges each": sparse(20_000, 10) };
  return {
    title: "`generalMatching`, with whole weights to 1,000",
    header: ["graph", ...RACE_HEADER],
    rows: Object.entries(graphs).flatMap(([name, edges]) => {
      const npm = fromNpm("edmonds-blossom", () => {
        const partners = blossom(edges);
        return edges.reduce((sum, [u, v, weight]) => sum + (partners[u] === v ? weight : 0), 0);
      });
      const rustworkx = fromPython("general", [edges.length], [Float64Array.from(edges.flat())]);
      return [npm, rustworkx].map((peer) =>
        race(
          name,
          inProcess(() => generalMatching(edges).weight),
          peer,
          3,
          1,
        ),
      );
    }),
  };
}
