import type { Draft } from "@pandora-search/worksheet";
import type { PageDraft } from "../draft/page-draft.js";

/** How the page asks for one cell or setting. */
export interface Field {
  /** Its name in a worksheet. */
  readonly name: string;
  readonly label: string;
  readonly help?: string;
  readonly placeholder?: string;
  readonly control?: "amount" | "date" | "days" | "stars";
  /** For days: whether the last one may be cleared. */
  readonly needsOne?: boolean;
  /** Each text that it may hold, and the words for it. */
  readonly choices?: Record<string, string>;
  readonly parts?: Parts;
  /** On a card, given the row's cells: whether it is shown; and, if it is no plain cell, its text and the cells that a text sets. */
  readonly when?: (cell: (name: string) => string) => boolean;
  readonly read?: (cell: (name: string) => string) => string;
  readonly write?: (text: string, cell: (name: string) => string) => Record<string, string>;
}

/** A value that is typed as a few numbers, such as the two ends of a range. */
export interface Parts {
  readonly inputs: { label: string; placeholder: string }[];
  /** Returns undefined if the text has another form. */
  readonly split: (text: string) => string[] | undefined;
  /** Writes "?" for a part that is missing, so that the rest is kept. */
  readonly join: (parts: string[]) => string;
  readonly unfinished?: string;
  /** A question on parts that may not be meant. */
  readonly doubt?: (parts: string[]) => string | undefined;
  readonly hasChart?: boolean;
}

/** A field that is asked once for the whole search. */
export interface Setting extends Omit<Field, "when" | "read" | "write"> {
  readonly read: (draft: PageDraft) => string;
  readonly write: (draft: PageDraft, text: string) => PageDraft;
  readonly when?: (draft: PageDraft) => boolean;
  /** Changes to it that depend on the search. */
  readonly variant?: (draft: PageDraft) => Partial<Setting>;
  /** A guess from the options, which is kept up to date until the person types over it. */
  readonly guess?: (draft: Draft) => string;
  /** A few words for the summary. `money` is the text with its currency. */
  readonly brief?: (text: string, money: string) => string;
}
