import type { Remark } from "./remarks.js";

/** Enough of one kind to mark every row of a short sheet. */
const SHOWN_OF_A_KIND = 10;
/** Past this many kinds, all further ones count as one. */
const MAX_KINDS = 100;
const OTHER_KINDS = "";

interface Tally {
  count: number;
  /** The first that is not shown. */
  next?: Remark;
  lastRow?: number;
}

/** Gathers remarks in bounded memory: it keeps the first few of each kind, and counts the rest. */
export class FoldedRemarks {
  private readonly shown: Remark[] = [];
  private readonly tallies = new Map<string, Tally>();

  /** Takes in more remarks. One that already stands for others is kept as it is. */
  add(remarks: readonly Remark[]): this {
    for (const remark of remarks) {
      const tally = remark.count === undefined ? this.tallyOf(remark) : undefined;
      if (tally === undefined || ++tally.count <= SHOWN_OF_A_KIND) {
        this.shown.push(remark);
      } else {
        tally.next ??= remark;
        tally.lastRow = remark.row;
      }
    }
    return this;
  }

  /** The remarks kept, then one for the rest of each kind. */
  list(): Remark[] {
    const rests = [...this.tallies].flatMap(([kind, { count: total, next, lastRow }]) => {
      const count = total - SHOWN_OF_A_KIND;
      if (next === undefined || count === 1) return next ?? [];
      const more = `${(count - 1).toLocaleString("en")} more ${kind === OTHER_KINDS ? "of other kinds" : "like it"}`;
      const extent = lastRow === next.row || lastRow === undefined ? "" : `, down to row ${lastRow}`;
      return { ...next, message: `${next.message} (and ${more}${extent})`, count };
    });
    return [...this.shown, ...rests];
  }

  /** Remarks are of a kind if they are about one column, and differ only in what they quote and in their numbers. */
  private tallyOf({ column, message, prominent }: Remark): Tally {
    const own = `${column} ${message.replace(/"[^"]*"|[-\d][\d.,]*/g, "")}`;
    const kind = this.tallies.has(own) || this.tallies.size < MAX_KINDS * (prominent ? 2 : 1) ? own : OTHER_KINDS;
    if (!this.tallies.has(kind)) this.tallies.set(kind, { count: 0 });
    return this.tallies.get(kind)!;
  }
}

/** The remarks in reading order, with repeats folded. */
export function folded(remarks: readonly Remark[]): Remark[] {
  return new FoldedRemarks().add(remarks.toSorted(inReadingOrder)).list().sort(inReadingOrder);
}

function inReadingOrder(a: Remark, b: Remark): number {
  return (a.row ?? 0) - (b.row ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}
