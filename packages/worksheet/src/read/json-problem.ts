import { parse } from "@humanwhocodes/momoa";
import { validateScenario, type Scenario } from "@pandora-search/planner";
import { InputError, LimitError, validateProblem } from "@pandora-search/solver";
import { quote } from "../search/printable.js";
import type { ReadOptions } from "../search/read-options.js";
import { WorksheetError, type Remark } from "../search/remarks.js";
import type { Search } from "../search/search.js";
import { readMoment } from "./cells/date.js";
import { readNumber } from "./cells/number.js";
import { decode } from "./files/decode.js";
import { bareJson, opensAsJson } from "./files/json-text.js";
import { readOption } from "./rows/settings.js";
import { refuseTooLarge } from "./size-check.js";

/** How much of a file is looked at to tell whether it is JSON. */
const OPENING = 16_384;
/** How much is searched for the place of a fault, at a megabyte or so a second. */
const MOST_SEARCHED = 2_000_000;

/** Whether a file opens as a JSON object or a list of them does. A title such as `[Draft]` does not. */
export function looksLikeJson(file: Uint8Array | string): boolean {
  return opensAsJson(typeof file === "string" ? file.slice(0, OPENING) : asciiOf(file.subarray(0, OPENING)));
}

/** The plain ASCII in some bytes, which is the same in UTF-8 and UTF-16, with or without a byte order mark. */
function asciiOf(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes.filter((byte) => byte > 0 && byte < 0x80));
}

/** Reads a JSON problem or scenario, and refuses it with the first mistake of its settings and of each box. */
export function readJsonProblem(file: Uint8Array | string, options: ReadOptions): Search {
  const { goal } = options;
  const { fallback, round } = readJsonOptions(options);
  const { json, warnings } = bareJson(decode(file));
  const parsed = parseJson(json);
  const input = Array.isArray(parsed)
    ? parsed
    : { ...parsed, ...(goal === undefined ? {} : { goal }), ...(fallback === undefined ? {} : { fallback }) };
  const first = mistakeIn(input);
  if (first !== undefined)
    throw new WorksheetError(
      Array.from(new Set([first, ...mistakesInBoxes(input)]), (message) => ({ code: "bad-json-field", message })),
    );
  const search = { scenario: input as Scenario, position: { round }, warnings };
  refuseTooLarge(search);
  return search;
}

/** Of the settings, a JSON problem can use the fallback, and `today` as a round. */
function readJsonOptions({ fallback, today, decimal = "." }: ReadOptions): { fallback?: number; round: number } {
  const mistakes: Remark[] = [];
  const number =
    typeof fallback === "string"
      ? readOption("fallback", fallback, (text) => readNumber(text, decimal), mistakes)
      : fallback;
  const now = today === undefined ? undefined : readOption("today", today, (text) => readMoment(text, {}), mistakes);
  if (now && "day" in now)
    mistakes.push({
      code: "mixed-times",
      option: "today",
      message: "a JSON problem counts in rounds, so give a round",
    });
  if (mistakes.length > 0) throw new WorksheetError(mistakes);
  return { fallback: number, round: now && "round" in now ? now.round : 1 };
}

function parseJson(text: string): object {
  try {
    return JSON.parse(text) as object;
  } catch (error) {
    const message = `the file is not valid JSON${placeOfFault(text) ?? `: ${(error as Error).message}`}`;
    throw new WorksheetError([{ code: "invalid-json", message }]);
  }
}

/** Engines differ in whether they say where JSON goes wrong, so it is parsed again by one that always does. */
function placeOfFault(text: string): string | undefined {
  try {
    parse(text.slice(0, MOST_SEARCHED));
  } catch (error) {
    const { line, column, offset = Infinity } = error as { line?: number; column?: number; offset?: number };
    if (line === undefined || offset >= MOST_SEARCHED - 1) return undefined;
    const found = text
      .slice(offset, offset + 20)
      .split("\n")[0]
      .trim();
    const cure = found
      ? `look for a missing comma, quote or bracket before ${quote(found)}`
      : "close every quote and bracket";
    return ` on line ${line}, column ${column}: ${cure}`;
  }
  return undefined;
}

/** The validator stops at its first mistake, so each box is put to it alone. */
function mistakesInBoxes({ version, boxes }: { version?: unknown; boxes?: unknown } & object): string[] {
  if (!Array.isArray(boxes)) return [];
  return boxes.flatMap(
    (box: unknown, index) => mistakeIn({ version, boxes: [box] })?.replace("[0]", `[${index}]`) ?? [],
  );
}

function mistakeIn(input: unknown): string | undefined {
  try {
    if (Array.isArray(input)) validateProblem(input);
    else validateScenario(input);
    return undefined;
  } catch (error) {
    if (error instanceof LimitError) throw new WorksheetError([{ code: "too-many-options", message: error.message }]);
    if (error instanceof InputError) return error.message;
    throw error;
  }
}
