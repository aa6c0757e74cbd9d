import type { Verbs } from "@pandora-search/worksheet";
import type { Field, Setting } from "./field.js";

/** A kind of search, such as renting a home. It chooses words, questions and defaults, and never changes the advice. */
export interface Kind {
  /** Its button on the first screen. */
  readonly start: string;
  /** The icon is a path on a grid of 24. */
  readonly tile?: { caption: string; icon: string };
  readonly nouns: { option: string; options: string };
  readonly verbs: Verbs;
  /** Labels for recording what happened. `outcomes` names the better and the worse of a value that has just two. */
  readonly recording: { inspected: string; result: string; taken: string; gone: string; outcomes?: string[] };
  /** An option's card. `name` is an example. Each line lists its columns, with any changes to their usual fields. */
  readonly card: {
    hint: string;
    name: string;
    price?: { label: string; example: string };
    lines: Record<string, Partial<Field>>[];
  };
  /** The settings that are asked first, with any changes to their usual fields. */
  readonly questions: Record<string, Partial<Setting>>;
  /** A new search. `days` is the time to the decision, and `cost` that of an inspection. */
  readonly defaults: { title: string; days: number; cost: string; header: string[]; settings: Record<string, string> };
  /** Whether it is for anything at all, so that it starts with no currency and no guesses to check. */
  readonly isGeneral?: boolean;
  readonly example?: { title: string; csv: (today: string) => string };
  /** Whether an opened file is of this kind, from all its headers and those of the prices paid. */
  readonly matchesFile?: (file: { headers: string; paid: string; goal?: string }) => boolean;
}
