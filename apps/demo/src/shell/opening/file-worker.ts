// A thread that reads a file, so that a large workbook does not stop the page.
import { readingOf, reasonsFor, type Meanings } from "./reading.js";

addEventListener("message", ({ data }: MessageEvent<{ file: File; meanings: Meanings }>) => {
  readingOf(data.file, data.meanings).then(
    (reading) => postMessage({ reading }),
    (error: unknown) => postMessage({ reasons: reasonsFor(error) }),
  );
});
