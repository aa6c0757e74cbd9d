import type {
  ComparisonDescription,
  DraftPlace,
  ExplanationDescription,
  HistogramBar,
  LeftOut,
  Remark,
  WorksheetPlanDescription,
} from "@pandora-search/worksheet";
import type { PageDraft } from "../draft/page-draft.js";
import type { PaperSteps } from "./paper-steps.js";
import type { Hints, Meanings, Reading } from "./reading.js";
import type { Timeline } from "./timeline.js";

/** The worker's tasks besides a plan, and what each returns. */
export interface Results {
  /** Only reads the draft, so that its mistakes are known. */
  check: true;
  explain: ExplanationDescription;
  compare: Rivals;
  calendar: string | undefined;
  /** The invented search of the draft's kind. */
  example: PageDraft;
  /** The cells that name a day by words whose meaning moves, and the dates that each may mean today. */
  dates: { row: number; column: number; text: string; dates: readonly string[] }[];
}

/** A search, and the day from which it is seen. */
export interface Subject {
  readonly draft: PageDraft;
  readonly systemDate: string;
  /** Tells one search's calendar events from another's. */
  readonly id?: string;
  /** The calendar file that was last exported. */
  readonly previous?: string;
}

/** To read a file or a pasted table, whose result is a {@link Reading}. */
export interface ReadRequest {
  readonly task: "read";
  readonly file: File;
  readonly meanings: Meanings;
  readonly hints?: Hints;
}

export type Request = (Subject & { readonly task: "plan" | keyof Results }) | ReadRequest;

/** A mistake or a warning in the page's terms, with its place in the draft. */
export interface PlacedRemark
  extends Pick<DraftPlace, "row" | "column">, Pick<Remark, "message" | "fault" | "cure" | "prominent"> {
  readonly setting?: string;
}

/** An option about which there may still be something to record. */
export interface LiveOption {
  readonly name: string;
  readonly row: number;
  readonly stage: "unscreened" | "uninspected" | "pending" | "inspected" | "applied" | "accepted" | "lapsed";
  readonly hasResult: boolean;
  /** Whether going for it means waiting days for an answer. */
  readonly needsAnswer: boolean;
  /** If the advice is to ask it for more time: the cells that record that time being given. */
  readonly longer?: Record<string, string>;
  /** For an offer, an application or an awaited result: a sentence on it, and whether its news should have come by now. */
  readonly line?: string;
  readonly isDue: boolean;
  /** Whether its result takes days to come. */
  readonly isSlow: boolean;
  /** The period that its result is for, if values recur. */
  readonly period?: string;
  /** Its better and its worse result, where it has just those two. */
  readonly outcomes?: [number, number];
  /** What to write under `inspected` if it is inspected now: today's date, or a round. */
  readonly moment: string;
}

/** All that the card shows. */
export interface Answer {
  readonly words: WorksheetPlanDescription;
  /** The advised move, or the one that a wait leads to. */
  readonly move: { action: "screen" | "open" | "take" | "wait" | "leave"; box?: string };
  /** The other options to start with that move. */
  readonly together: string[];
  /** Whether it is a quick first answer, which a better one will follow. */
  readonly isRough?: boolean;
  /** The range that the results have given each row whose estimate has moved. */
  readonly revised: Map<number, string>;
  /** Whether the advice is to take an option that would fill the last place. */
  readonly isLastTake: boolean;
  /** Whether every place is filled. */
  readonly isFilled: boolean;
  readonly live: LiveOption[];
  readonly taken: { name: string; row: number }[];
  readonly counts: { options: number; inspected: number; gone: number };
  /** Today's date, if the search has dates. */
  readonly today?: string;
  /** The first round that is not spent. */
  readonly round: number;
  /** The heights of a small picture of each row's value. */
  readonly shapes: Map<number, number[]>;
  readonly warnings: PlacedRemark[];
  /** The names of the rows that were left out, as not finished. */
  readonly unfinished: string[];
}

/** How the search may go from here. */
export interface Forecast {
  readonly timeline: Timeline;
  readonly leftOut: LeftOut[];
  readonly summary: string[];
  readonly histogram: HistogramBar[];
  readonly measure?: string;
}

/** The other methods on the same search. */
export interface Rivals {
  readonly comparison: ComparisonDescription;
  /** Each method's expected gain as a share of the upper bound. */
  readonly shares: Map<string, number>;
  readonly paper: PaperSteps;
  /** Whether the paper's steps are those of its Example 2, since they cannot be run on this search. */
  readonly isExample: boolean;
}

/** A plan brings a rough `answer`, a full one and then its `forecast`. More replies follow only `progress` and `answer`. */
export type Reply =
  | { type: "progress"; fraction: number }
  | { type: "answer"; answer: Answer }
  | { type: "forecast"; forecast: Forecast | null }
  | { type: "empty"; unfinished: string[] }
  | { type: "question"; settings: string[] }
  | { type: "mistakes"; mistakes: PlacedRemark[] }
  | { type: "result"; result: Results[keyof Results] | Reading };
