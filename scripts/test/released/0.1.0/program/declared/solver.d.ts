import type { Distribution, DistributionSpec } from "./distributions.js";

export type Action =
  | {
      action: "open";
      box: string;
      round: number;
    }
  | {
      action: "take";
      box: string;
    }
  | {
      action: "leave";
    };

export type Advice = Action & {
  expectedUtility: number;
  upperBound: number;
  reason: string;
};

export interface AdviceOptions extends SolveOptions, Circumstances {}

export declare function advise(
  problem: Problem,
  history: readonly Observation[],
  options?: AdviceOptions,
): GroundedAdvice;

export declare function assessBoxes(
  problem: Problem,
  options?: {
    from?: SearchState;
  },
): BoxAssessment[];

export interface Box {
  name: string;
  cost: number;
  value: DistributionSpec | Distribution;
  deadline?: number;
  slots?: (number | [first: number, last: number])[];
}

export interface BoxAssessment {
  box: string;
  mean: number;
  reservationValue: number;
  status: "usable" | "no-round" | "cannot-pay" | "opened" | "gone";
}

export interface Circumstances {
  round?: number;
  expiredBefore?: number;
  withdrawn?: readonly string[];
  results?: readonly {
    box: string;
    value: number;
  }[];
}

export type Goal = "max" | "min";

export type GroundedAdvice = Advice & {
  grounds: Grounds;
  offers: LiveOffer[];
};

export interface Grounds {
  cause: "going-on-pays" | "no-box-left" | "stopping-is-optimal" | "no-better-plan";
  offer?: LiveOffer;
  offerLapses: boolean;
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

export interface LiveOffer {
  box: string;
  value: number;
  gain: number;
  deadline?: number;
}

export declare function liveOffers(
  problem: Problem,
  options?: {
    from?: SearchState;
  },
): LiveOffer[];

export type Method = (typeof methods)[number];

export declare const methods: readonly ["auto", "paper", "balanced", "schedule", "exact"];

export type Model = "time-slots" | "exp-seq" | "exp-set";

export interface Next {
  (history: readonly Observation[]): Action;
  player?: () => Player;
  resume?: (state: SearchState) => Action;
}

export interface Observation {
  round: number;
  box: string;
  value: number;
}

export declare function optimum(
  problem: Problem,
  options?: {
    model?: Model;
    effort?: number;
  },
): number;

export interface Plan {
  method: "paper" | "balanced" | "schedule" | "exact";
  expectedUtility: number;
  upperBound: number;
  certifiedShare: number;
  optimal: boolean;
  threshold?: number;
  steps: Step[];
  next: Next;
}

export interface Player {
  action(): Action;
  observe(observation: Observation): void;
}

export interface Problem {
  version?: 1;
  goal?: Goal;
  fallback?: number;
  horizon?: number;
  boxes: Box[];
}

export interface Progress {
  phase: string;
  fraction: number;
}

export declare function reservationValue(
  value: Box["value"],
  cost: number,
  options?: {
    goal?: Goal;
  },
): number;

export interface SearchState extends Circumstances {
  history?: readonly Observation[];
}

export declare function simulate(problem: Problem, policy: Pick<Plan, "next">, options?: SimulationOptions): Simulation;

export interface Simulation {
  mean: number;
  standardError: number;
  meanOpened: number;
  taken: {
    box: string | null;
    probability: number;
  }[];
  utilities: Float64Array;
}

export interface SimulationOptions {
  runs?: number;
  seed?: number;
  from?: SearchState;
  onProgress?: (progress: Progress) => void;
}

export declare function solve(
  problem: Problem,
  options?: SolveOptions & {
    from?: SearchState;
  },
): Plan;

export interface SolveOptions {
  method?: Method;
  seed?: number;
  epsilon?: number;
  effort?: number;
  onProgress?: (progress: Progress) => void;
}

export interface Step {
  round: number;
  box: string;
  stopAt: number | null;
  goesOnFrom?: number;
  reachProbability: number;
}

export declare function validateProblem(input: unknown): asserts input is Problem;

export declare function weitzmanRule(
  problem: Problem,
  options?: {
    from?: SearchState;
  },
): Pick<Plan, "next">;

export declare function weitzmanValue(
  problem: Problem,
  options?: {
    from?: SearchState;
  },
): number;
