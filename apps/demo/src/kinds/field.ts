import type { Draft } from "@pandora-search/worksheet";

/** How the page asks for one cell or setting. */
export interface Field {
  /** Its name in a worksheet. */
  readonly name: string;
  readonly label: string;
  readonly help?: string;
  readonly placeholder?: string;
  readonly control?: "amount" | "date" | "days";
  /** Each text that it may hold, and the words for it. */
  readonly choices?: Record<string, string>;
  readonly parts?: Parts;
}

/** A value that is typed as a few numbers, such as the two ends of a range. */
export interface Parts {
  readonly inputs: { label: string; placeholder: string }[];
  /** Returns undefined if the text has another form. */
  readonly split: (text: string) => string[] | undefined;
  /** Returns "" until enough parts are filled. */
  readonly join: (parts: string[]) => string;
  readonly unfinished: string;
  readonly hasChart?: boolean;
}

/** A field that is asked once for the whole search. */
export interface Setting extends Field {
  readonly read: (draft: Draft) => string;
  readonly write: (draft: Draft, text: string) => Draft;
  /** A guess from the options, which is kept up to date until the person types over it. */
  readonly guess?: (draft: Draft) => string;
  /** A few words for the summary. `money` is the text with its currency. */
  readonly brief?: (text: string, money: string) => string;
}
