import { quote } from "../../search/printable.js";

/** Headers and titles that speak of scores. */
export const SCORE_WORDS = /\b(scores?|ratings?|rated|points|stars?|out of (5|10|100))\b/i;

const OUT_OF = /^([^/]*\d) ?(?:\/|out of|of) ?(5|10|20|100|[347])(?: ?(?:stars?|points?))?$/i;
const COUNTED = /^(.*\d) ?(?:stars?|[★⭐*]\ufe0f?|points?|pts?)$/iu;
const DRAWN = /^(?:[★⭐🌟]\ufe0f? ?){0,10}(?:½|⯪|1\/2)? ?(?:[☆✩] ?)*$/u;

/** Takes `4/5`, `7 out of 10`, `3 to 4 stars` or `★★★½☆` apart: its figures, and any top of its scale. */
export function scoreOf(text: string): { figures: string; top?: number } | undefined {
  if (text.length > 40) return undefined;
  if (/[★⭐🌟☆]/u.test(text) && DRAWN.test(text)) {
    const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
    const [full, half] = [count(/[★⭐🌟]/gu), count(/½|⯪|1\/2/gu)];
    // The mark is not known here, and 35e-1 reads the same under both.
    return { figures: half ? `${full}5e-1` : String(full), top: Math.max(5, full + half + count(/[☆✩]/gu)) };
  }
  const [, figures, top] = (OUT_OF.exec(text) ?? COUNTED.exec(text) ?? []) as (string | undefined)[];
  if (figures === undefined) return undefined;
  if (top === undefined) return { figures };
  return parseFloat(figures) <= Number(top) ? { figures, top: Number(top) } : undefined;
}

/** The text without the scale of a score, if it is one. */
export function withoutScale(text: string): string {
  return scoreOf(text)?.figures ?? text;
}

/** A spreadsheet turns 4/5 into a date, with the day or the month first. This gives such an ISO date back as a score. */
export function scoreBehindDate(text: string, notes: string[]): string {
  const parts = /^\d{4}-(\d\d)-(\d\d)$/.exec(text)?.slice(1).map(Number) ?? [0];
  const score = `${Math.min(...parts)}/${Math.max(...parts)}`;
  if (!/\/(5|10)$/.test(score)) return text;
  notes.push(`${quote(text)} is read as ${score}, which a spreadsheet turns into that date`);
  return score;
}
