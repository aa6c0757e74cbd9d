import { mkdirSync } from "node:fs";
import { pnpm } from "./workspace.mjs";

/**
 * Packs the root package and each public one of a built workspace into `folder`.
 * @param {string} folder
 */
export function writeTarballs(folder) {
  mkdirSync(folder, { recursive: true });
  pnpm(["exec", "node", "scripts/bundle.mjs"], { chatter: true });
  const filters = ["pandora-search", "./packages/*", "./apps/cli"].map((filter) => `--filter=${filter}`);
  pnpm([...filters, "pack", "--pack-destination", folder, "--loglevel=error"], { quiet: true });
}
