import { distribution, seededRandom, type Distribution } from "@pandora-search/distributions";
import {
  balancedRule,
  halfMeanThreshold,
  medianRule,
  optimalPicks,
  optimalStopping,
  prophetValue,
  randomOrderRule,
  secretaryRule,
  thresholdValue,
} from "@pandora-search/prophet";
import { timed } from "./measure.js";
import { milliseconds, ratio, type Table } from "./table.js";

const SIZE = 10_000;

/** Normal and five-point values in turn, no two alike. */
function mixedArrivals(count: number): Distribution[] {
  const random = seededRandom(1);
  return Array.from({ length: count }, (_, i) =>
    i % 2 === 0
      ? distribution({ type: "normal", mean: 50 * random(), sd: 1 + 10 * random() })
      : distribution({ type: "samples", values: Array.from({ length: 5 }, () => 100 * random()) }),
  );
}

const calls: Record<string, (arrivals: Distribution[]) => unknown> = {
  "`prophetValue`": prophetValue,
  "`halfMeanThreshold`": halfMeanThreshold,
  // No arrival is sure to pass this threshold, so every one is visited.
  "`thresholdValue`": (arrivals) => thresholdValue(arrivals, 100),
  "`medianRule`": medianRule,
  "`balancedRule`": balancedRule,
  "`randomOrderRule`": randomOrderRule,
  "`optimalStopping`": optimalStopping,
  "`optimalPicks`, 10 picks": (arrivals) => optimalPicks(arrivals, 10),
  "`secretaryRule`": (arrivals) => secretaryRule(arrivals.length),
};

/** The time of each function of the prophet package at two sizes, as the median of three runs. */
export function prophetGrowth(): Table {
  const sizes = [SIZE, 10 * SIZE];
  const inputs = sizes.map(mixedArrivals);
  return {
    title: "Stopping rules on normal and five-point values",
    header: ["function", ...sizes.map((size) => `${size.toLocaleString("en-US")} arrivals`), "growth"],
    rows: Object.entries(calls).map(([name, call]) => {
      const [small, large] = inputs.map((arrivals) => timed(() => call(arrivals), 3).time);
      return [name, milliseconds(small), milliseconds(large), ratio(large / small)];
    }),
  };
}
