import { facilityLocationOfVectors, maximize } from "@pandora-search/submodular";
import { clusteredVectors } from "./facility-data.js";
import { fromPython, inProcess, race, RACE_HEADER } from "./race.js";
import type { Table } from "./table.js";

const [COUNT, PICKS] = [5000, 100];

/** apricot's "euclidean" is the squared distance. Both sides must make the same picks, whose numbers are added up. */
export function selectionAgainstApricot(): Table {
  return {
    title: "100 picks from 5,000 vectors, by lazy greedy",
    header: ["vectors", ...RACE_HEADER],
    rows: [384, 768].flatMap((length) => {
      const drawn = clusteredVectors(COUNT, length);
      return [Float32Array, Float64Array].map((Numbers) => {
        const vectors = drawn.map((vector) => new Numbers(vector));
        const ours = inProcess(() => {
          const fn = facilityLocationOfVectors(vectors, { metric: "squared-euclidean" });
          return maximize(fn, { cardinality: PICKS }, { algorithm: "lazy" }).elements.reduce((sum, pick) => sum + pick);
        });
        const peer = fromPython("selection", [COUNT, Numbers.BYTES_PER_ELEMENT, PICKS], vectors);
        return race(`\`${Numbers.name}\`s of ${length}`, ours, peer, 1, 3);
      });
    }),
  };
}
