import { launchBrowser } from "../../apps/demo/browser.mjs";

/** A first launch may install Chromium, which two workers must not do at once. So Vitest runs this before they start. */
export async function setup() {
  try {
    await (await launchBrowser()).close();
  } catch (error) {
    // The page's tests will fail for the same reason, and the others can still run.
    console.error(error);
  }
}
