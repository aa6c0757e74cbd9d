// The worker's entry is a stub, since WebKit runs an entry again whenever a lazy chunk imports from it.

import type { Request } from "./messages.js";

const loading = import("./respond.js");

addEventListener("message", ({ data }: MessageEvent<{ ticket: number; request: Request }>) => {
  const send = (reply: unknown): void => postMessage({ ticket: data.ticket, reply });
  loading.then(
    ({ respond }) => respond(data.request, send),
    () => send({ type: "mistakes", mistakes: [{ message: "the planner could not be loaded: reload the page" }] }),
  );
});
