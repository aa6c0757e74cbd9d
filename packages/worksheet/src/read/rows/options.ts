import { FoldedRemarks } from "../../search/fold.js";
import { quote } from "../../search/printable.js";
import { curable, type Findings } from "../../search/remarks.js";
import type { OptionFacts } from "../../search/search.js";
import { withSuffix } from "../cells/by-kind.js";
import { CellMistake } from "../cells/cell-mistake.js";
import { readCostWithHours } from "../cells/hours.js";
import { readNumber } from "../cells/number.js";
import { SCORE_WORDS, scoreBehindDate, withoutScale } from "../cells/score.js";
import { readGone, saysSeen, yesOrNo } from "../cells/terms.js";
import { roleOf } from "../columns/columns.js";
import { listHeaders } from "../columns/mapping.js";
import type { Entry, RowTerms } from "./entry.js";
import { Estimates } from "./estimates.js";
import { settingByKind } from "./extra-setting.js";
import { suffixOfCosts } from "./header-units.js";
import type { Sheet } from "./notation.js";
import { filledRows, isSummaryName, OtherRows } from "./other-rows.js";
import { rowTermsReader } from "./row-terms.js";
import { timesReader } from "./row-times.js";
import { constant, valueReader } from "./row-value.js";
import { EMPTY, Row } from "./row.js";
import type { Settings } from "./settings.js";
import { strayCellCheck } from "./stray-cells.js";

const FAILED = /^fail(ed)?$/i;
const WAITING = /^(waiting|pending)$/i;
const NO_OPTIONS = curable("no-options", "there are no options", "add a row for each under the header");
const MAX_OPTIONS = 1_000_000;
/** A mistake is slow to make, and nobody mends more than this between two readings. */
const MAX_MISTAKES = 20_000;
/** The most statuses that a note lists. */
const MOST_STATUSES = 12;
/** Warnings are folded whenever this many have gathered. */
const WARNINGS_AT_A_TIME = 4096;

/** Reads the options under the header, and what they record as paid. The result is whole only if no mistake is added. */
export function readOptions(sheet: Sheet, settings: Settings, findings: Findings): { entries: Entry[]; spent: number } {
  const { headerIndex, columns } = sheet;
  const { mistakes, warnings } = findings;
  const filled = filledRows(sheet, MAX_OPTIONS + 1);
  if (filled.length > MAX_OPTIONS) {
    const message = "this is past the limit of 1,000,000 options: leave out the least promising";
    mistakes.push({ row: filled[MAX_OPTIONS] + 1, code: "too-large", message });
    return { entries: [], spent: 0 };
  }

  const otherRows = new OtherRows(sheet, filled);
  const isInPlace = strayCellCheck(sheet, findings);
  const notes = new FoldedRemarks();
  let [skipped, spent] = [0, 0];
  const readRowValue = valueReader(columns);
  const estimates = new Estimates(sheet, settings, findings);
  const readName = nameReader();
  const readTimes = timesReader(settings.dateStyle);
  const { hourlyRate } = settings;
  const unit = suffixOfCosts(sheet, "cost", hourlyRate !== undefined, warnings);
  const readCost = (text: string, mark: "." | ",", cellNotes: string[]): number =>
    readCostWithHours(withSuffix(text, unit), mark, hourlyRate, cellNotes);
  const gone = columns.get("withdrawn")?.header ?? "";
  const isStatus = roleOf(gone) !== "withdrawn" || /status|stage/i.test(gone);
  const usualCost = settingByKind(sheet, settings, findings, "inspection cost") as number | undefined;
  const readRowTerms = rowTermsReader(sheet, settings, findings);
  const entries: Entry[] = [];
  const stillOpen = new Set<string>();
  for (const index of filled) {
    if (mistakes.length >= MAX_MISTAKES) {
      const message = "this row and those below it are not checked: mend the mistakes above first";
      warnings.push({ row: index + 1, code: "not-checked", message });
      break;
    }
    if (warnings.length >= WARNINGS_AT_A_TIME) notes.add(warnings.splice(0));
    const skipping = otherRows.noteOn(index, entries, settings.mark);
    if (skipping) {
      warnings.push(skipping);
      skipped++;
    }
    if (skipping || !isInPlace(index)) continue;
    const row = new Row(sheet, index + 1, settings.mark, findings);
    const name = readName(row);
    if (isSummaryName(name)) {
      const message = `${quote(name)} is read as an option: if this row sums up the others, remove it`;
      warnings.push({ row: row.number, code: "read-as", message });
    }
    const risks = readRowTerms(row);
    const facts = readFacts(row, name, risks, isStatus);
    const isKnown = facts.result !== undefined || facts.withdrawn;
    const cost =
      row.text("cost") === "" && (usualCost !== undefined || isKnown) ? (usualCost ?? 0) : row.read("cost", readCost);
    spent += paidSoFar(row, cost ?? 0, risks);
    const isBlank = (isKnown || estimates.fillsBlanks) && estimates.isBlank(row);
    if (isBlank && facts.result === undefined && facts.withdrawn) {
      warnings.push({
        row: row.number,
        code: "skipped-row",
        message: `${quote(name)} has gone and has no value, so it is left out`,
      });
      skipped++;
      continue;
    }
    const value = isBlank ? constant(facts.result ?? 0) : readRowValue(row, estimates.widens);
    const { deadline, available, inspected, applied, answered, extraUntil } = readTimes(row);
    if (cost === undefined || value === undefined) continue;
    const status = isStatus ? row.text("withdrawn") : "";
    const seenIn = wasInspected(row) ? "inspected" : status !== "" && saysSeen(status) && "withdrawn";
    if (seenIn && !isBlank && !risks?.terms.delay) estimates.takeAsResult(value, facts, row, seenIn);
    if (status !== "" && !facts.withdrawn) noteUnderWay(row, status, facts, risks);
    if (status !== "" && !facts.withdrawn && stillOpen.size < MOST_STATUSES) stillOpen.add(status);
    const box = { name, cost, value: isBlank ? value : estimates.widened(value) };
    // A result with no estimate is an offer in hand, which needs no applying for, unless its row says so or it has only been looked at.
    if (
      isBlank &&
      !seenIn &&
      !estimates.fillsBlanks &&
      facts.result !== undefined &&
      risks?.terms.answer &&
      !risks.hasApplied &&
      !risks.answer &&
      row.text("answer takes") === ""
    )
      Object.assign(
        risks.terms,
        { answer: undefined },
        row.text("accept chance") === "" && { acceptChance: undefined },
      );
    if (isBlank && facts.result === undefined) estimates.await(box, row);
    const entry = { box, facts, deadline, available, inspected, risks };
    // A long sheet seldom has these, and is quicker to read with small entries.
    entries.push((applied ?? answered ?? extraUntil) ? { ...entry, applied, answered, extraUntil } : entry);
  }
  estimates.fillBlanks(entries);
  if (stillOpen.size > 0) {
    const message = `these count as still in the running: ${listHeaders([...stillOpen])}. For one that is out, write "rejected"`;
    warnings.push({ row: headerIndex + 1, column: columns.get("withdrawn")!.column, code: "read-as", message });
  }
  if (skipped === filled.length) mistakes.push({ row: headerIndex + 2, ...NO_OPTIONS });
  warnings.push(...notes.add(warnings.splice(0)).list());
  return { entries, spent };
}

/** A status does not say since when something is under way, so the plan would start it again. */
function noteUnderWay(row: Row, status: string, facts: OptionFacts, risks: RowTerms | undefined): void {
  const { answer, delay } = risks?.terms ?? {};
  const isApplied = answer?.days && !answer.binding && !risks?.hasApplied && /^applied\b/i.test(status);
  const isAsked =
    delay && !facts.pending && facts.result === undefined && /^(on trial|in progress|requested|asked)\b/i.test(status);
  if (!isApplied && !isAsked) return;
  const column = isApplied ? "I applied" : "inspected";
  const fault = `${quote(facts.name)} is ${quote(status)}, but counts as not yet started`;
  const { message, ...details } = curable("read-as", fault, `put the day on which it started in a column "${column}"`, {
    column,
  });
  row.note("withdrawn", message, { ...details, prominent: true });
}

/** The costs of the screen, the inspection and the application that a row records. */
function paidSoFar(row: Row, cost: number, risks: RowTerms | undefined): number {
  const inspection = row.text("result") !== "" || wasInspected(row) ? cost : 0;
  if (!risks) return inspection;
  const { terms, screened, hasApplied, answer, isTaken } = risks;
  const application = hasApplied || answer || isTaken ? terms.answer?.cost : 0;
  return inspection + ((screened && terms.screen?.cost) ?? 0) + (application ?? 0);
}

/** Returns a reader of names that refuses a repeat. A new name costs one look-up, which is much of a long sheet's time. */
function nameReader(): (row: Row) => string {
  const names = new Set<string>();
  const rows: number[] = [];
  const rowOfName = new Map<string, number>();
  // A set's iterator goes on to what is added later, so each name is indexed at most once, and only after a repeat.
  const inOrder = names.values();
  return (row) => {
    const name = row.text("name");
    if (name === "") {
      if (row.columns.has("name")) row.refuse("name", "the name is missing: give each option one", EMPTY);
    } else if (names.add(name).size > rows.length) {
      rows.push(row.number);
    } else {
      while (rowOfName.size < rows.length) rowOfName.set(inOrder.next().value!, rows[rowOfName.size]);
      const earlier = rowOfName.get(name)!;
      const details = { code: "repeated-name", fault: `${quote(name)} is also the name of another option` };
      const message = `${quote(name)} is also the name in row ${earlier}: give each option its own`;
      row.refuse("name", message, { ...details, related: [{ row: earlier }] });
    }
    return name;
  };
}

function readFacts(row: Row, name: string, risks: RowTerms | undefined, isStatus: boolean): OptionFacts {
  const result = row.text("result");
  const isMarked = row.readIfFilled("withdrawn", (text) => readGone(text, isStatus));
  const withdrawn = isMarked === true || FAILED.test(result) || risks?.screened === "failed" || risks?.answer === "no";
  const facts: OptionFacts = { name, row: row.number, withdrawn, expired: false };
  if (row.text("available") !== "") facts.available = row.text("available");
  if (risks?.isTaken) facts.taken = true;
  if (result === "" ? wasInspected(row) : WAITING.test(result)) {
    if (!withdrawn && !facts.taken) facts.pending = true;
  } else if (result !== "" && !FAILED.test(result)) {
    facts.result = row.read("result", (...cell) => readResult(row.columns.get("value")?.header ?? "", ...cell));
  }
  return facts;
}

function wasInspected(row: Row): boolean {
  const text = row.text("inspected");
  return text !== "" && yesOrNo(text) !== false;
}

function readResult(header: string, text: string, mark: "." | ",", notes: string[]): number {
  const figure = withoutScale(SCORE_WORDS.test(header) ? scoreBehindDate(text, notes) : text);
  if (/\p{Nd}/u.test(figure)) return readNumber(figure, mark);
  const cure = 'write "waiting" if it is on its way, "failed" if the option is out, or leave the cell empty';
  throw new CellMistake(curable("bad-cell", `${quote(text)} is not a number`, cure));
}
