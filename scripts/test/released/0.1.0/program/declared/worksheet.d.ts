import type {
  BoxForecast,
  Forecast,
  ForecastOptions,
  Move,
  PlanOptions,
  Position,
  Scenario,
  Strategy,
} from "./planner.js";
import type {
  Advice,
  Goal,
  GroundedAdvice,
  LiveOffer,
  Method,
  Plan,
  Problem,
  Progress,
  SearchState,
  Simulation,
  SolveOptions,
  Step,
} from "./solver.js";
import type { DistributionSpec } from "./distributions.js";

export interface AdviceDescription {
  action: string;
  reason: string;
  offers: string[];
  gain: string;
}

export declare function adviseWorksheet(worksheet: Worksheet, options?: SolveOptions): DatedAdvice & GroundedAdvice;

export declare function blankWorksheet({ today, kind }?: { today?: string; kind?: SearchKind }): string;

export interface Calendar {
  today: string;
  perDay: number;
  dateOf: (round: number) => string;
}

export declare function calendarFile(
  worksheet: Worksheet,
  plan: Plan | WorksheetPlan,
  {
    stamp,
    id,
    previous,
  }: {
    stamp: Date;
    id?: string;
    previous?: string;
  },
): Promise<string>;

export interface Change {
  change: "deadline" | "per day" | "decide by";
  box?: string;
  by: number;
  worth: number;
  standardError: number;
}

export interface ColumnGuesses {
  row: number;
  headers: {
    column: number;
    header: string;
    readAs?: string;
    guess?: string;
  }[];
  needed: string[];
}

export declare function compareMethods(worksheet: Worksheet, options?: ComparisonOptions): Comparison;

export declare function compareRisks(worksheet: Worksheet, options?: ComparisonOptions): RiskComparison;

export interface Comparison {
  rows: ComparisonRow[];
  upperBound: number;
  withoutDeadlines: number;
}

export interface ComparisonDescription {
  title?: string;
  overview: string;
  rows: {
    method: string;
    gain: string;
    share: string;
  }[];
  summary: string[];
}

export interface ComparisonOptions {
  seed?: number;
  runs?: number;
  onProgress?: (progress: Progress) => void;
}

export interface ComparisonRow {
  method: Method | "deadline-blind";
  expectedUtility: number | null;
  standardError?: number;
  certifiedShare: number | null;
  note?: string;
}

export declare function csvOfDraft(draft: Draft): string;

export type DatedAdvice = Advice & {
  date?: string;
};

export type DatedMove = Move & {
  round: number;
  date?: string;
};

export declare function datedPlan(worksheet: Worksheet, plan: Plan): DatedPlan;

export interface DatedPlan extends Omit<Plan, "next" | "steps"> {
  steps: (Step & {
    date?: string;
  })[];
}

export declare function describeAdvice(worksheet: Worksheet, advice: Advice | GroundedAdvice): AdviceDescription;

export declare function describeComparison(
  worksheet: Worksheet,
  comparison: Comparison | RiskComparison,
): ComparisonDescription;

export declare function describeExplanation(
  worksheet: Worksheet,
  { alternatives, changes, tippingPoints }: Explanation,
  verbs?: Verbs,
): ExplanationDescription;

export declare function describeNextMove(worksheet: Worksheet, plan: Plan): AdviceDescription;

export declare function describePlan(worksheet: Worksheet, plan: Plan): PlanDescription;

export declare function describeRemark({ row, column, header, option, message }: Remark): string;

export declare function describeSimulation(worksheet: Worksheet, simulation: Simulation): SimulationDescription;

export declare function describeWorksheet(worksheet: Worksheet): WorksheetDescription;

export declare function describeWorksheetPlan(
  worksheet: Worksheet,
  plan: WorksheetPlan,
  forecast?: WorksheetForecast,
  verbs?: Verbs,
): WorksheetPlanDescription;

export declare function describeWorstPath(
  worksheet: Worksheet,
  plan: WorksheetPlan,
): {
  when: string;
  option: string;
  takeAt: string;
}[];

export interface Draft {
  title: string;
  settings: Partial<Record<DraftSetting, string>>;
  search?: Record<string, string>;
  comments?: Record<string, string>;
  notes?: DraftNote[];
  header: string[];
  rows: string[][];
}

export declare function draftColumn({ header }: Pick<Draft, "header">, role: DraftColumn): number;

export type DraftColumn = "name" | "cost" | "value" | "deadline" | "available" | "result" | "inspected" | "withdrawn";

export interface DraftNote {
  message: string;
  prominent?: boolean;
  cells?: string[];
}

export interface DraftPlace {
  setting?: DraftSetting;
  search?: string;
  row?: number;
  column?: number;
}

export type DraftSetting = "goal" | "fallback" | "today" | "per day" | "workdays" | "date order" | "decimal";

export declare function explainWorksheet(
  worksheet: Worksheet,
  options?: Pick<PlanOptions, "seed" | "effort" | "onProgress">,
): Explanation;

export interface Explanation {
  alternatives: (Move & {
    loss: number;
    standardError: number;
    isClose: boolean;
  })[];
  changes: Change[];
  tippingPoints: TippingPoint[];
}

export interface ExplanationDescription {
  verdict: string;
  alternatives: {
    move: string;
    loss: string;
  }[];
  changes: string[];
  tippingPoints: string[];
  note: string;
}

export declare function findDraftColumn({ header, rows }: Pick<Draft, "header" | "rows">, name: string): number;

export declare function forecastPlan(
  worksheet: Worksheet,
  plan: Plan,
  options?: Pick<ForecastOptions, "seed" | "onProgress">,
): WorksheetForecast | undefined;

export declare function guessColumns(table: Table, options?: Pick<ReadOptions, "columns">): ColumnGuesses;

export interface Guidance {
  screen?: {
    box: string;
    passes?: DatedMove;
    fails?: DatedMove;
    book: string[];
  };
  inspection?: {
    box: string;
    round: number;
    date?: string;
    takeAt: StoppingNumber;
    due?: {
      round: number;
      date?: string;
      meanwhile?: DatedMove;
    };
    otherwise?: DatedMove;
    nearMiss?: DatedMove;
    alsoBook: string[];
  };
  awaited: {
    box: string;
    takeAt: StoppingNumber;
  }[];
  stopNow?: {
    gain: number;
    fillsAll: boolean;
    isClose: boolean;
  };
}

export interface HistogramBar {
  from: number;
  to: number;
  label: string;
  share: number;
}

export declare function interpretTable(table: Table, options?: ReadOptions): Worksheet;

export declare function isOwnCalendarFile(text: string): boolean;

export interface LeftOut {
  reason: string;
  options: string[];
}

export declare const maxFileBytes: number;

interface Offer extends LiveOffer {
  date?: string;
}

export interface OptionDescription {
  option: string;
  cost: string;
  value: string;
  average: string;
  deadline: string;
  available: string;
  terms?: string;
  sum?: string;
  result?: string;
  unusable?: string;
}

export interface OptionFacts {
  name: string;
  row: number;
  result?: number;
  pays?: number;
  typed?: {
    value: DistributionSpec;
    result?: number;
    paid: {
      header: string;
      amount: number;
      period?: "week" | "month" | "year";
      total: number;
    }[];
    cost?: string;
  };
  withdrawn: boolean;
  expired: boolean;
  pending?: boolean;
  overdue?: boolean;
  taken?: boolean;
  deadline?: string;
  available?: string;
  times?: {
    time: string;
    from?: string;
    to?: string;
    weekdays?: number[];
  }[];
}

export interface OutlookOptions extends Pick<ForecastOptions, "seed" | "onProgress"> {
  stoppingNumbers?: number;
}

export declare function placeInDraft(remark: Remark, draft: Pick<Draft, "search">): DraftPlace;

export declare function placeInDraft(remark: Remark): DraftPlace;

export interface PlanDescription {
  title?: string;
  overview: string;
  whenHeading: "Round" | "Date";
  offers: string[];
  steps: StepDescription[];
  instructions: string[];
  gain: string;
  proof: string;
  leftOut: LeftOut[];
}

export declare function planWorksheet(worksheet: Worksheet, options?: Omit<PlanOptions, "from">): WorksheetPlan;

export declare function printable(text: string): string;

export declare function readDraft(
  file: Uint8Array | string,
  options?: {
    sheet?: string;
    columns?: Readonly<Record<string, string>>;
  },
): Promise<Draft>;

export interface ReadOptions {
  goal?: Goal;
  fallback?: number | string;
  today?: string;
  perDay?: number;
  workdays?: string;
  dateOrder?: "dmy" | "mdy";
  decimal?: "." | ",";
  sheet?: string;
  columns?: Readonly<Record<string, string>>;
  settings?: Readonly<Record<string, string>>;
  systemDate?: string;
}

export declare function readTable(
  file: Uint8Array | string,
  options?: {
    sheet?: string;
  },
): Promise<Table>;

export declare function readWorksheet(file: Uint8Array | string, options?: ReadOptions): Promise<Worksheet>;

export interface Remark {
  row?: number;
  column?: number;
  header?: string;
  option?: "goal" | "fallback" | "today" | "perDay" | "workdays" | "dateOrder" | "decimal" | "sheet" | "systemDate";
  message: string;
  curedBy?: {
    option: NonNullable<Remark["option"]>;
    values: readonly string[];
  };
  columns?: Readonly<Record<string, string>>;
  prominent?: boolean;
  count?: number;
}

export interface RiskComparison {
  rows: (Omit<ComparisonRow, "method"> & {
    method: "planner" | "risk-blind";
  })[];
  upperBound: number;
  endsShort?: ("planner" | "risk-blind")[];
  loss?: {
    mean: number;
    standardError: number;
  };
}

export type SearchKind = "flat" | "hire" | "quotes" | "car";

export interface SimulationDescription {
  title?: string;
  overview: string;
  summary: string[];
  histogram: HistogramBar[];
  measure?: string;
  taken: {
    option: string;
    chance: string;
    probability: number;
  }[];
}

export interface StepDescription {
  when: string;
  option: string;
  stop: string;
  chance: string;
  decideBy?: string;
}

export type StoppingNumber = number | "any" | "none";

export interface Table {
  rows: readonly (readonly string[])[];
  delimiter?: string;
  stored?: (row: number, column: number) => boolean;
  warnings?: Remark[];
}

export declare function tableOfDraft({ title, settings, search, header, rows }: Draft): Table;

export interface TippingPoint {
  box: string;
  shift: number;
  then: Move;
}

export interface Units {
  pointWorth?: number;
  period?: "week" | "month" | "year";
  periods?: number;
  fallbackPays?: number;
  mustTake?: boolean;
}

export interface Verbs {
  inspect: string;
  screen: string;
  take: string;
  takeIt: string;
}

export interface Worksheet {
  problem: Problem;
  state: SearchState;
  scenario?: Scenario;
  position?: Position;
  units?: Units;
  title?: string;
  warnings: Remark[];
  options?: OptionFacts[];
  calendar?: Calendar;
}

export interface WorksheetDescription {
  title?: string;
  overview: string;
  options: OptionDescription[];
  unit?: string;
  fallbackSum?: string;
}

export declare class WorksheetError extends Error {
  readonly name = "WorksheetError";
  readonly mistakes: readonly Remark[];
  readonly warnings?: readonly Remark[];
  constructor(mistakes: readonly Remark[], warnings?: readonly Remark[]);
}

export interface WorksheetForecast extends Forecast {
  boxes: (BoxForecast & {
    date?: string;
    takeAt?: StoppingNumber;
  })[];
  ends?: Record<
    "median" | "high",
    {
      round: number;
      date?: string;
    }
  >;
}

export interface WorksheetPlan extends Omit<Strategy, "next"> {
  round: number;
  date?: string;
  until?: {
    round: number;
    date?: string;
    move?: Move;
  };
  offers: Offer[];
  pending: {
    box: string;
    due: number;
    date?: string;
  }[];
  forecast(options?: Omit<ForecastOptions, "from">): WorksheetForecast;
  steps(): (Pick<Step, "round" | "box" | "stopAt"> & {
    date?: string;
  })[];
  guidance?(): Guidance;
  outlook?(options?: OutlookOptions): WorksheetForecast | undefined;
}

export interface WorksheetPlanDescription extends AdviceDescription {
  title?: string;
  overview: string;
  sequel?: string[];
  bookings?: string;
  lookAgain?: string;
  lapsed?: string[];
  taken?: string[];
  direction?: string;
  pending: string[];
  proof: string;
  forecast?: {
    options: {
      option: string;
      when: string;
      screened?: string;
      inspected: string;
      taken: string;
      takeAt?: string;
    }[];
    unused: string[];
    leftOut?: LeftOut[];
    summary: string[];
  };
}

export declare function writeCsv(rows: readonly (readonly string[])[]): string;

export {};
