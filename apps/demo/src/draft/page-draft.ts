import type { Draft } from "@pandora-search/worksheet";

/** A search as the page keeps it. */
export interface PageDraft extends Draft {
  /** The name of its kind. */
  kind?: string;
  /** The settings that are still the page's guesses. They follow the options until the person gives them. */
  guessed?: string[];
  /** The value of every option that has none of its own. */
  usualValue?: string;
  /** For an opened file: the header that each renamed column had. */
  ownHeaders?: Record<string, string>;
}

/** The draft in which a setting is no longer a guess. */
export const confirmed = (draft: PageDraft, name: string): PageDraft =>
  draft.guessed?.includes(name) ? { ...draft, guessed: draft.guessed.filter((other) => other !== name) } : draft;
