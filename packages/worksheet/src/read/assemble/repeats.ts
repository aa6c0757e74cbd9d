import { isoOf } from "../../search/days.js";
import { quote } from "../../search/printable.js";
import { curable, type Findings, type Remark } from "../../search/remarks.js";
import type { OptionFacts } from "../../search/search.js";
import { numberOfMoment, type Entry, type Timing } from "../rows/entry.js";
import { lastMoment, type SearchTerms } from "../rows/search-terms.js";

/** The planner's limit, which also keeps a tiny gap from making copies without end. */
export const MAX_OPTIONS = 1000;

/** The entries, with each row that repeats replaced by its copies up to the last day. */
export function withCopies(
  entries: readonly Entry[],
  searchTerms: SearchTerms,
  { now, calendar }: Timing,
  { mistakes, warnings }: Findings,
): readonly Entry[] {
  if (!entries.some(({ risks }) => risks?.repeats)) return entries;
  const names = new Set(entries.map(({ box }) => box.name));
  let room = MAX_OPTIONS;
  return entries.flatMap((entry) => {
    const { box, facts, risks } = entry;
    if (!risks?.repeats) return entry;
    const { gap, first } = risks.repeats;
    const refuse = (message: string): Entry[] => (
      mistakes.push({ code: "cannot-repeat", row: facts.row, message: `${quote(box.name)} ${message}` }),
      []
    );
    if (!searchTerms.decideBy) return refuse('repeats, so the search needs an end: add the setting "decide by"');
    if (facts.result !== undefined || facts.pending || risks.screened || risks.isTaken || risks.hasApplied) {
      return refuse("stands for options yet to come: give one that has come a row of its own");
    }
    const copies: Entry[] = [];
    if (first && "day" in first !== Boolean(calendar))
      return refuse(
        `repeats from ${calendar ? "a round" : "a date"}, unlike the rest of the sheet: use one kind throughout`,
      );
    const start = first ? numberOfMoment(first) - now : gap;
    // Seven thirds times three must be 7, and not a last digit more.
    const arrivalOf = (copy: number): number => Math.ceil(start + (copy - 1) * gap - 1e-9) + 0;
    if (!first) warnings.push(noteOnDrift(facts, calendar ? isoOf(now + arrivalOf(1)) : String(now + arrivalOf(1))));
    for (let copy = Math.max(1, Math.floor((-1 - start) / gap)); ; copy++) {
      const appearsIn = arrivalOf(copy);
      if (appearsIn < 0 && gap > 1e-3) continue;
      const name = `${box.name} ${copy}`;
      if (now + appearsIn > lastMoment(searchTerms)) break;
      if (room-- <= 0)
        return refuse("repeats past the limit of 1,000 options: let it stand for only the better ones, less often");
      // One that has come has a row of its own under this name.
      if (names.has(name) && first) continue;
      if (names.has(name)) return refuse(`repeats as ${quote(name)}, which is the name of another row: rename one`);
      copies.push({ ...entry, box: { ...box, name }, facts: { ...facts, name, repeatOf: box.name }, appearsIn });
    }
    if (copies.length === 0)
      warnings.push({
        code: "no-more-expected",
        row: facts.row,
        message: `no more of ${quote(box.name)} is expected before the search ends`,
      });
    return copies;
  });
}

function noteOnDrift({ name, row }: OptionFacts, first: string): Remark {
  const fault = `the first arrival of ${quote(name)} is counted from today, so it moves on each day`;
  return {
    row,
    ...curable("counted-from-today", fault, `add "from ${first}" to its "repeats" cell`, { column: "repeats" }),
  };
}
