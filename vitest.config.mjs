import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

// Only a hang should reach this limit: no test asserts a time.
const HANG = Number(process.env.HANG ?? 120_000);
const PAGE = "apps/demo/test/**/*.test.ts";

export default defineConfig({
  test: {
    reporters: ["default", "./scripts/total-reporter.mjs"],
    // Many tests wait on a browser or on the registry, so one more worker than cores keeps them all busy.
    maxWorkers: availableParallelism() + 1,
    testTimeout: HANG,
    hookTimeout: HANG,
    expect: { poll: { timeout: HANG / 4 } },
    // Node loads what is built. Through Vite, each use of an import is a getter's call, which slows the numeric code.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    // Projects start in the order of their names, so the packages' short files fill the gaps that the long ones leave.
    projects: [
      { extends: true, test: { name: "apps", include: ["{apps/*,scripts}/test/**/*.test.ts"], exclude: [PAGE] } },
      { extends: true, test: { name: "browser", include: [PAGE], globalSetup: "scripts/test/browser-set-up.ts" } },
      // The packages keep no state, so a worker loads them once for all its files.
      { extends: true, test: { name: "packages", include: ["packages/*/test/**/*.test.ts"], isolate: false } },
    ],
  },
});
