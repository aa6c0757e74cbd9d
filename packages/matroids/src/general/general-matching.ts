import { checkOptionNames, checkSwitch } from "../arguments.js";
import { scrambledRange } from "../matching/scramble.js";
import { type Graph, graphOf } from "./graph.js";
import { TreeSearch } from "./tree-search.js";

/** Edges among one set of vertices that share none, and what they weigh. */
export interface GeneralMatching {
  /** The sum of the edges' weights. */
  weight: number;
  /** The edges, each with its lower vertex first, in increasing order. */
  pairs: [number, number][];
}

/** Where a weight is this near overflow, all are scaled down by a power of two. */
const HUGE = 2 ** 900;
const SMALL_UNIT = 2 ** -124;
/** Weights that reach this many times further down than any that can matter cost too many digits. */
const FAR = 2 ** 10;

/**
 * The heaviest matching among one set of vertices, as for pairing players. An edge is `[u, v, weight]`, or `[u, v]` for a weight of
 * 1, and vertices are any whole numbers from 0. Of repeated edges the heaviest counts, and a loop is refused. An edge of weight 0 or
 * less is used only with `largest`, which gives the heaviest of the matchings with the most pairs: negate costs to get the cheapest.
 *
 * Exact for whole weights below 2⁵⁰, or with `largest` while their range times the vertices is, and otherwise up to rounding on that
 * scale. A huge penalty such as −1e300 rounds nothing away if it can be avoided. It is Edmonds' blossom algorithm: polynomial time, a few dozen passes over the edges on most graphs, and linear memory.
 *
 * @example
 * const edges = [[0, 1, 2], [1, 2, 5], [2, 3, 2]];
 * generalMatching(edges); // { weight: 5, pairs: [[1, 2]] }
 * generalMatching(edges, { largest: true }); // { weight: 4, pairs: [[0, 1], [2, 3]] }
 */
export function generalMatching(
  edges: readonly (readonly number[])[],
  options: { largest?: boolean } = {},
): GeneralMatching {
  checkOptionNames(options, ["largest"]);
  const { largest = false } = options;
  checkSwitch("options.largest", largest);
  let graph = graphOf(edges, largest ? -Infinity : 0);
  for (;;) {
    const found = heaviestOn(graph, largest);
    if (!largest || found.pairs.length === 0) return found;
    // An edge this light is in no matching that is as good. If one far lighter has set the scale of the rounding, it starts again without.
    const { least, most } = rangeOf(graph.weights);
    const shortfall = found.pairs.length * most - found.weight + Math.abs(most);
    if (!(most - least > FAR * shortfall && shortfall > 0)) return found;
    graph = graphOf(edges, most - 2 * shortfall);
  }
}

function heaviestOn(graph: Graph, isLargest: boolean): GeneralMatching {
  const { names, tails, weights } = graph;
  const search = new TreeSearch(graph, weightsToMatch(graph, isLargest));
  for (const vertex of scrambledRange(names.length)) search.place(vertex);

  const pairs: [number, number][] = [];
  let weight = 0;
  search.blossoms.openAll().forEach((arc, vertex) => {
    if (arc < 0 || tails[arc ^ 1] < vertex) return;
    pairs.push([names[vertex], names[tails[arc ^ 1]]]);
    weight += weights[arc >> 1];
  });
  return { weight, pairs };
}

/** Positive weights that cannot overflow. For the largest matching each gets a bonus, so that one more pair always weighs more. */
function weightsToMatch({ names, weights }: Graph, isLargest: boolean): Float64Array {
  const { least, most } = rangeOf(weights);
  const unit = Math.max(most, -least) > HUGE ? SMALL_UNIT : 1;
  if (!isLargest) return unit === 1 ? weights : weights.map((weight) => unit * weight);
  const bonus = (unit * most - unit * least || 1) * Math.ceil(names.length / 2);
  return weights.map((weight) => unit * weight - unit * least + bonus);
}

function rangeOf(weights: Float64Array): { least: number; most: number } {
  let [least, most] = [Infinity, -Infinity];
  for (let edge = 0; edge < weights.length; edge++) {
    least = Math.min(least, weights[edge]);
    most = Math.max(most, weights[edge]);
  }
  return { least, most };
}
