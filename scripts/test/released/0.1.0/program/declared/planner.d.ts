import type { Box, Problem, Progress } from "./solver.js";

export interface Alternative {
  move: Move;
  loss: number;
  standardError: number;
}

export declare function alternatives(scenario: Scenario, options?: PlanOptions): Alternative[];

export interface BoxForecast {
  box: string;
  screened: number;
  opened: number;
  taken: number;
  usualRound: number | null;
}

export type BoxStatus = {
  box: string;
} & (
  | {
      status: "passed";
    }
  | {
      status: "pending";
      due: number;
      passed?: boolean;
    }
  | {
      status: "offer";
      value: number;
      until?: number;
    }
  | {
      status: "gone";
    }
  | {
      status: "taken";
    }
);

export declare function forecast(
  scenario: Scenario,
  strategy: Pick<Strategy, "next">,
  options?: ForecastOptions,
): Forecast;

export interface Forecast {
  runs: number;
  utility: Spread;
  costs: Spread;
  days: Spread;
  value: Spread | null;
  endsShort: number;
  boxes: BoxForecast[];
  utilities: Float64Array;
}

export interface ForecastOptions {
  from?: Position;
  runs?: number;
  seed?: number;
  onProgress?: (progress: Progress) => void;
}

export declare class InputError extends RangeError {
  readonly name = "InputError";
  readonly field: string;
  readonly problem: string;
  constructor(field: string, problem: string);
}

export declare class LimitError extends RangeError {
  readonly name = "LimitError";
}

export type Move =
  | {
      action: "screen" | "open" | "take";
      box: string;
    }
  | {
      action: "wait";
    }
  | {
      action: "leave";
    };

export declare function plan(scenario: Scenario, options?: PlanOptions): Strategy;

export interface PlanOptions {
  from?: Position;
  method?: "auto" | "lookahead";
  effort?: number;
  seed?: number;
  onProgress?: (progress: Progress) => void;
}

export interface Position {
  round?: number;
  roundUsed?: boolean;
  boxes?: BoxStatus[];
}

export interface Scenario extends Omit<Problem, "version" | "boxes"> {
  version?: 1 | 2;
  picks?: number;
  roundsPerDay?: number;
  waitingCost?: number;
  boxes: ScenarioBox[];
}

export interface ScenarioBox extends Box {
  appears?: number;
  halfLife?: number;
  acceptChance?: number;
  delay?: number;
  holdsFor?: number;
  screen?: {
    cost: number;
    passChance: number;
  };
  unseen?: boolean;
}

export interface Spread {
  mean: number;
  standardError: number;
  low: number;
  median: number;
  high: number;
}

export interface Strategy {
  move: Move;
  next(position: Position): Move;
  expectedUtility: number;
  standardError: number;
  upperBound: number;
  certifiedShare: number;
  optimal: boolean;
}

export declare function validateScenario(input: unknown): asserts input is Scenario;
