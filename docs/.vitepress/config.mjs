import { fileURLToPath } from "node:url";
import { defineConfig } from "vitepress";
import { licencePlugins } from "../../scripts/licences.mjs";

const PACKAGES = ["planner", "solver", "worksheet", "matroids", "submodular", "prophet", "distributions"];

/** @type {(text: string, pages: Record<string, string>) => object} */
const group = (text, pages) => ({
  text,
  items: Object.entries(pages).map(([link, text]) => ({ text, link: `/${link}` })),
});

const licences = licencePlugins(fileURLToPath(new URL("../dist", import.meta.url)));

export default defineConfig({
  title: "Pandora Search",
  description: "What to inspect, when, and when to stop.",
  base: process.env.DOCS_BASE ?? "/",
  head: [["link", { rel: "icon", href: "data:," }]],
  srcDir: ".site",
  outDir: "dist",
  markdown: { math: true },
  vite: { plugins: [licences.gather, licences.write], build: { chunkSizeWarningLimit: 2000 } },
  themeConfig: {
    search: { provider: "local" },
    nav: [
      { text: "Manual", link: "/start-with-a-spreadsheet" },
      { text: "API", link: "/api/" },
      { text: "Open the web page", link: "/demo/index.html", target: "_self" },
    ],
    sidebar: [
      group("Start", {
        "start-with-a-spreadsheet": "With a spreadsheet",
        "start-with-code": "With code",
        model: "The model and its limits",
      }),
      group("Reference", {
        worksheet: "The worksheet",
        commands: "Commands",
        "web-page": "The web page",
        "json-format": "The JSON format",
      }),
      group("How it works", {
        methods: "Methods and guarantees",
        planner: "The planner and its proof",
        paper: "The paper in the code",
        benchmarks: "Benchmarks",
      }),
      group("Packages", Object.fromEntries(PACKAGES.map((name) => [`packages/${name}`, name]))),
      group("API reference", Object.fromEntries(PACKAGES.map((name) => [`api/${name}`, name]))),
      group("The project", { architecture: "Architecture", contributing: "Contributing and releasing" }),
    ],
  },
});
