import { swapSides, type WeightedGraph } from "./weighted-graph.js";

/** One side of the auction. A vertex's share is its part of the weight of the edge that matches it. */
interface Side {
  readonly graph: WeightedGraph;
  readonly partner: Int32Array;
  readonly share: Float64Array;
}

/** Each round's slack is this many times smaller than the last. A power of two keeps whole weights exact. */
const SHRINK = 4;

/**
 * Each left vertex's partner, or −1, in a heaviest matching, by a forward and reverse auction with ε-scaling. After a
 * round, free vertices have no share and no edge outweighs its ends' shares by more than the slack, so the matching is
 * within one slack for each pair of the best. The last slack makes that less than 1 in all for whole weights, and is
 * otherwise the rounding error of the largest weight. Returns undefined for whole weights so large that rounding stops
 * the proof, unless their total is itself too large to be exact.
 */
export function matchByAuction(graph: WeightedGraph): Int32Array | undefined {
  const [left, right] = [graph, swapSides(graph)].map((rows): Side => ({
    graph: rows,
    partner: new Int32Array(rows.leftCount).fill(-1),
    share: new Float64Array(rows.leftCount),
  }));
  const largest = graph.weights.reduce((most, weight) => Math.max(most, weight), 0);
  let slack = Number.MIN_VALUE;
  while (2 * slack <= largest) slack *= 2;
  const rounding = Math.max(slack * Number.EPSILON * 2, Number.MIN_VALUE);
  const whole = graph.weights.every(Number.isInteger);
  const mostPairs = Math.min(graph.leftCount, graph.rightCount);
  const proven = (): boolean => whole && slack * mostPairs < 1;
  do {
    slack = Math.max(slack / SHRINK, rounding);
    releaseDiscontented(left, right, slack);
    bid(left, right, slack);
    bid(right, left, slack);
  } while (slack > rounding && !proven());
  return !whole || proven() || sumOfShares(left) + sumOfShares(right) >= 2 ** 53 ? left.partner : undefined;
}

function sumOfShares({ share }: Side): number {
  return share.reduce((sum, each) => sum + each, 0);
}

/** Frees each bidder that another edge would serve better by more than the slack. */
function releaseDiscontented({ graph, partner, share }: Side, sellers: Side, slack: number): void {
  const { leftCount, start, neighbours, weights } = graph;
  for (let bidder = 0; bidder < leftCount; bidder++) {
    for (let edge = start[bidder]; edge < start[bidder + 1] && partner[bidder] >= 0; edge++) {
      if (weights[edge] - sellers.share[neighbours[edge]] <= share[bidder] + slack) continue;
      sellers.partner[partner[bidder]] = -1;
      partner[bidder] = -1;
    }
  }
}

/** Lets free bidders outbid others until each is matched or has nothing to gain. A matched seller stays matched. */
function bid({ graph, partner, share }: Side, sellers: Side, slack: number): void {
  const { leftCount, start, neighbours, weights } = graph;
  const { partner: owner, share: price } = sellers;
  const waiting = new Int32Array(leftCount);
  let count = 0;
  for (let bidder = 0; bidder < leftCount; bidder++) if (partner[bidder] < 0) waiting[count++] = bidder;
  while (count > 0) {
    const wave = count;
    count = 0;
    for (let i = 0; i < wave; i++) {
      const bidder = waiting[i];
      let best = 0;
      let second = 0;
      let chosen = -1;
      for (let edge = start[bidder], end = start[bidder + 1]; edge < end; edge++) {
        const gain = weights[edge] - price[neighbours[edge]];
        if (gain > best) {
          second = best;
          best = gain;
          chosen = edge;
        } else if (gain > second) second = gain;
      }
      share[bidder] = Math.max(second - slack, 0);
      if (best <= slack) continue;
      const seller = neighbours[chosen];
      price[seller] = weights[chosen] - share[bidder];
      if (owner[seller] >= 0) {
        partner[owner[seller]] = -1;
        waiting[count++] = owner[seller];
      }
      owner[seller] = bidder;
      partner[bidder] = seller;
    }
  }
}
