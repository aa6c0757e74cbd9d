import { existsSync, readFileSync } from "node:fs";
import type { Strategy } from "@pandora-search/planner";

/** The result of some work, and the median of its times in milliseconds. */
export function timed<T>(work: () => T, repeats = 1): { result: T; time: number } {
  const runs = Array.from({ length: repeats }, () => {
    const start = performance.now();
    const result = work();
    return { result, time: performance.now() - start };
  });
  return runs.sort((a, b) => a.time - b.time)[repeats >> 1];
}

export const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;

/** This process's peak memory. On Linux `maxRSS` starts at the size of the parent, and the kernel's own high-water mark does not. */
export function peakMegabytes(): number {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS) / 1024;
}

/** A strategy's estimate itself, before three standard errors are taken off. */
export const estimateOf = ({ expectedUtility, standardError }: Strategy): number => expectedUtility + 3 * standardError;
