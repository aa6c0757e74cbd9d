import { fileURLToPath } from "node:url";
import { licencePlugins } from "../../scripts/licences.mjs";
import { once } from "node:events";
import { createServer } from "node:net";
import { defineConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";

const licences = licencePlugins(fileURLToPath(new URL("dist", import.meta.url)));

const offline = VitePWA({
  injectRegister: "script-defer",
  manifest: {
    name: "Pandora Search",
    short_name: "Pandora",
    description: "Which to look at next, and when to stop looking.",
    theme_color: "#f5f4f0",
    background_color: "#f5f4f0",
    icons: [192, 512].flatMap((size) =>
      ["any", "maskable"].map((purpose) => ({
        src: `icon-${size}.png`,
        sizes: `${size}x${size}`,
        type: "image/png",
        purpose,
      })),
    ),
  },
  workbox: {
    // A new release waits for the old one's tabs to close, since they still load their own scripts on demand.
    clientsClaim: true,
    // Every lazy part is kept too, since a later release no longer serves it.
    globPatterns: ["**/*.{js,css,html,svg}"],
    navigateFallbackDenylist: [/\.txt$/],
  },
});

export default defineConfig({
  base: "./",
  worker: { format: "es", plugins: () => [licences.gather] },
  build: { chunkSizeWarningLimit: 800 },
  // A browser keeps a saved search under the page's address, so on another port the search would seem lost.
  preview: { host: "127.0.0.1", port: 4173, strictPort: true },
  plugins: [
    licences.gather,
    licences.write,
    offline,
    { name: "explain-busy-port", configurePreviewServer: ({ config }) => refuseBusyPort(config.preview) },
  ],
});

/** Ends the process with advice, in place of Vite's stack trace, if the port is taken. */
async function refuseBusyPort({ host, port }) {
  const probe = createServer().listen(port, host === true ? undefined : host);
  try {
    await once(probe, "listening");
    await once(probe.close(), "close");
  } catch (error) {
    if (error.code !== "EADDRINUSE") throw error;
    console.error(
      `Port ${port} is busy. If the page is already running, open http://127.0.0.1:${port}/. If not, stop what uses the port.\n` +
        `Your saved search belongs to that address: "npm run demo -- --port ${port + 1}" works, but starts without it.`,
    );
    process.exit(1);
  }
}
