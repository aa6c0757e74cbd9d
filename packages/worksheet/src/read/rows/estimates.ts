import { distribution, variance, type Distribution, type DistributionSpec } from "@pandora-search/distributions";
import type { Box } from "@pandora-search/solver";
import { quote } from "../../search/printable.js";
import type { Findings } from "../../search/remarks.js";
import type { OptionFacts } from "../../search/search.js";
import type { DecimalMark } from "../cells/amount.js";
import { CellMistake } from "../cells/cell-mistake.js";
import { giveOrTake } from "../cells/estimate.js";
import { numberOf } from "../cells/number.js";
import { splitPeriods } from "../cells/periods.js";
import { withoutScale } from "../cells/score.js";
import { isUnknown } from "../cells/value.js";
import { givesValue, type Role } from "../columns/columns.js";
import { listHeaders } from "../columns/mapping.js";
import type { Entry } from "./entry.js";
import { extraSetting, readExtraSetting } from "./extra-setting.js";
import type { Sheet } from "./notation.js";
import { EMPTY, Row } from "./row.js";
import type { Settings } from "./settings.js";

/** Applies `give or take` to values of one figure, and gives an option with no score yet those of the others. */
export class Estimates {
  readonly widens: boolean;
  readonly fillsBlanks: boolean;
  private readonly margin?: { amount: number; isShare: boolean };
  private readonly roles: Role[];
  private readonly blanks = new Map<Box, Row>();

  constructor(sheet: Sheet, settings: Settings, findings: Findings) {
    this.margin = readExtraSetting(sheet, settings, findings, "give or take", readMargin);
    this.roles = [...sheet.columns.keys()].filter(givesValue);
    this.widens = this.margin !== undefined;
    this.fillsBlanks = this.widens && extraSetting(sheet, "point worth") !== undefined;
  }

  /** Whether a row says nothing of its value. */
  isBlank(row: Row): boolean {
    return this.roles.every((role) => isUnknown(row.text(role)));
  }

  widened(value: DistributionSpec): DistributionSpec {
    const { margin } = this;
    if (!margin || value.type !== "constant") return value;
    return giveOrTake(value.value, margin.amount * (margin.isShare ? Math.abs(value.value) : 1));
  }

  /** The one figure of an option that has been seen, and has nothing under `result`, is no longer a guess. */
  takeAsResult(value: DistributionSpec, facts: OptionFacts, row: Row, seenIn: Role): void {
    if (!this.widens || value.type !== "constant" || row.text("result") !== "") return;
    facts.result = value.value;
    delete facts.pending;
    row.note(seenIn, `${quote(facts.name)} has been inspected, so its ${value.value} is read as its result`);
  }

  /** Keeps a box for {@link fillBlanks}. */
  await(box: Box, row: Row): void {
    this.blanks.set(box, row);
  }

  /** Makes each awaited value as uncertain as that of another option picked at random. */
  fillBlanks(entries: readonly Entry[]): void {
    if (this.blanks.size === 0) return;
    const others = entries
      .filter(({ box }) => !this.blanks.has(box))
      .slice(0, 1000)
      .map(({ box }) => distribution(box.value));
    const average = (term: (other: Distribution) => number): number =>
      others.reduce((sum, other) => sum + term(other) / others.length, 0);
    const mean = average((other) => other.mean);
    const sd = Math.sqrt(average((other) => variance(other) + (other.mean - mean) ** 2));
    const [row] = this.blanks.values();
    if (!(sd > 0 && sd < Infinity))
      return row.refuse(this.roles[0], "no option has a score: write your best guess at some", EMPTY);
    for (const box of this.blanks.keys()) box.value = { type: "normal", mean, sd };
    const names = listHeaders([...this.blanks.keys()].map(({ name }) => name));
    row.note(
      this.roles[0],
      `those with no score are taken to be like the others, about ${Number(mean.toPrecision(2))}: ${names}`,
    );
  }
}

function readMargin(text: string, mark: DecimalMark): { amount: number; isShare: boolean } {
  const amount = numberOf(withoutScale(splitPeriods(text).rest.replace(/^(±|\+ ?\/? ?-) ?/, "")), mark);
  if (amount !== undefined && amount >= 0) return { amount, isShare: text.includes("%") };
  throw new CellMistake(`${quote(text)} does not say how far out a value may be: write it like 1, 200 or 10%`);
}
