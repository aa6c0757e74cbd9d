import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "scripts/test/**/*.test.ts"],
    reporters: ["default", "./scripts/total-reporter.mjs"],
    // Only a hang should reach this limit: no test asserts a time.
    testTimeout: 120_000,
  },
});
