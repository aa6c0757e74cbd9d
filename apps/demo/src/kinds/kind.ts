import type { Draft, Verbs } from "@pandora-search/worksheet";
import type { PageDraft } from "../draft/page-draft.js";
import type { Field, Setting } from "./field.js";

export type Line = Record<string, Partial<Field> | undefined>;

/** A kind of search, such as renting a home. It chooses words, questions and defaults, and never changes the advice. */
export interface Kind {
  /** Its button on the first screen. */
  readonly start: string;
  /** The icon is a path on a grid of 24. */
  readonly tile?: { caption: string; icon: string };
  readonly nouns: { option: string; options: string };
  readonly verbs: Verbs;
  /** Labels for recording what happened. `outcomes` names the better and the worse of a value that has just two. */
  readonly recording: {
    inspected: string;
    result: string;
    applied: string;
    taken: string;
    gone: string;
    outcomes?: string[];
  };
  /** An option's card. `name` is an example. Each line lists its columns, with any changes to their usual fields, and those `beside` the name stand on the first. `more` lists the few that come next. */
  readonly card: {
    hint: (draft: Draft) => string;
    name: string;
    price?: { label: string; example: string };
    beside?: Line;
    lines: (draft: PageDraft) => Line[];
    more: string[];
    /** Changes to the usual fields among those. */
    fields?: Record<string, Partial<Field>>;
  };
  /** The settings that are asked first, with any changes to their usual fields. */
  readonly questions: Record<string, Partial<Setting>>;
  /** The settings that have no guess, and are asked for as soon as there is an option. */
  readonly required?: string[];
  /** Guesses that are asked for if the advice differs on any of the `others`, which are as plausible. */
  readonly doubts?: { settings: string[]; others: (draft: Draft) => Draft[] }[];
  /** Whether its options can be rated in stars or in money. */
  readonly hasStars?: boolean;
  /** Whether those who have only been inspected are waiting to hear from you. */
  readonly owesNews?: boolean;
  /** Whether a range with only one end counts as that figure, as a salary does. */
  readonly oneEndWillDo?: boolean;
  /** A new search. `days` is the time to the decision, and `cells` are those of each new option. */
  readonly defaults: {
    title: string;
    days: number;
    header: string[];
    cells?: Record<string, string>;
    settings: Record<string, string>;
  };
  /** Whether it is for anything at all, so that it starts with no currency and no guesses to check. */
  readonly isGeneral?: boolean;
  readonly example?: { title: string; csv: (today: string) => string };
  /** Whether an opened file is of this kind, from all its headers and those of the prices paid. */
  readonly matchesFile?: (file: { headers: string; paid: string; goal?: string }) => boolean;
}
