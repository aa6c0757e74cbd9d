import type { Distribution } from "./distributions.js";

export declare function balancedRule(distributions: readonly Distribution[]): ThresholdRule;

export declare function halfMeanThreshold(distributions: readonly Distribution[]): number;

export declare function medianRule(distributions: readonly Distribution[]): ThresholdRule;

export declare function optimalPicks(
  distributions: readonly Distribution[],
  picks: number,
): {
  value: number;
  thresholds: number[][];
};

export declare function optimalStopping(distributions: readonly Distribution[]): {
  value: number;
  thresholds: number[];
};

export declare function prophetValue(distributions: readonly Distribution[]): number;

export declare function randomOrderRule(distributions: readonly Distribution[]): ThresholdRule;

export declare function secretaryRule(count: number): {
  skip: number;
  chance: number;
};

export interface ThresholdRule {
  threshold: number;
  tieChance: number;
  value: number;
}

export declare function thresholdValue(distributions: readonly Distribution[], threshold: number): number;
