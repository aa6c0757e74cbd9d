import { proseWidth } from "./output.js";
import { widthOf } from "./width.js";

/** One bar of a histogram. */
export interface Bin {
  /** The range that it covers. */
  label: string;
  /** The share of all outcomes in that range. */
  share: number;
}

const EIGHTHS = ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"];

/** A line for each bin, with the longest bar reaching `width`. A bin that holds anything has a visible bar. */
export function layOutHistogram(bins: Bin[], width = proseWidth()): string[] {
  const labelWidth = Math.max(...bins.map(({ label }) => widthOf(label)));
  const largest = Math.max(...bins.map(({ share }) => share));
  return bins.map(({ label, share }) => {
    const start = `${label.padStart(labelWidth)}  ${percentage(share).padStart(4)} `;
    const room = Math.max(1, width - start.length);
    const eighths = share > 0 ? Math.max(1, Math.round((8 * room * share) / largest)) : 0;
    return (start + "█".repeat(eighths >> 3) + EIGHTHS[eighths & 7]).trimEnd();
  });
}

function percentage(share: number): string {
  if (share > 0 && share < 0.005) return "<1%";
  return share < 1 && share >= 0.995 ? ">99%" : `${Math.round(share * 100)}%`;
}
