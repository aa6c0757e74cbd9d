import { build } from "esbuild";
import { commandOptions } from "./bundle-options.mjs";

await build({ ...commandOptions, entryPoints: ["src/main.ts"], outdir: "dist" });
