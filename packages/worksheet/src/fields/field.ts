import type { NamedOption } from "../search/remarks.js";

/** A column or a setting that a worksheet can have. */
export interface Field {
  /** As a sheet spells it, such as `accept chance`. */
  readonly name: string;
  /** Whether it can stand above the header. If it is a column too, the setting is the default for empty cells. */
  readonly setting: boolean;
  /** Whether it can be a column. */
  readonly column: boolean;
  /** What it holds, such as `amount`, `date` or `chance`. The README lists the kinds: treat any other as `text`. */
  readonly kind: string;
  /** A few words to put beside a control. */
  readonly label: string;
  /** One line on what it means, with no full stop. */
  readonly help: string;
  /** A valid cell. */
  readonly example: string;
  /** The cells to choose from, if there are only a few. */
  readonly choices?: readonly string[];
  /** The other headers that are read as this column. */
  readonly synonyms?: readonly string[];
  /** The setting's own member of `ReadOptions`. One without goes in `ReadOptions.settings`, and in `Draft.search`. */
  readonly option?: NamedOption;
}

/** A field as it is written down. Its key is its name, and its table says where it may stand. */
export interface FieldRecord extends Pick<Field, "kind" | "help" | "example" | "choices" | "synonyms" | "option"> {
  /** The path of what it sets: in a scenario's box for a column, and otherwise in the scenario. */
  readonly sets?: string;
  /** Names, simplified, that often mean this field and sometimes do not. */
  readonly resembles?: RegExp;
  /** For a length of time: what makes it a whole number of days. Without it, it must be above 0. */
  readonly toWhole?: (days: number) => number;
  /** For a yes or no: what follows `write "yes"` in the mistake of a cell that is neither. */
  readonly yesWhen?: string;
}

export type FieldTable = Readonly<Record<string, FieldRecord>>;
