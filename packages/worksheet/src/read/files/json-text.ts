import stripJsonComments from "strip-json-comments";
import type { Remark } from "../../search/remarks.js";
import { refusal } from "./refusal.js";

const LEADING_COMMENTS = /^(?:\s|(?:\/\/|#)[^\r\n]*[\r\n]|\/\*(?:[^*]|\*(?!\/))*\*\/)*/;
const FENCE = /^[ \t]*(?:```|~~~)[`~]*(?:[ \t]*json[c5]?|[a-z]*)/im;

/** Whether text opens as a JSON object or a list of them does, after any comments or in a code fence. */
export function opensAsJson(text: string): boolean {
  return opensBare(text) || opensBare(text.slice(fenceEnd(text) ?? text.length));
}

function opensBare(text: string): boolean {
  return /^(\{|\[\s*([{\]]|\/[/*]))/.test(text.replace(LEADING_COMMENTS, ""));
}

/** Where the first fence ends, unless it is inside the quoted cell of a CSV. */
function fenceEnd(text: string): number | undefined {
  const fence = FENCE.exec(text);
  return fence && text.slice(0, fence.index).split('"').length % 2 === 1 ? fence.index + fence[0].length : undefined;
}

/** The JSON in a text, on the same lines, without a fence, comments or trailing commas, and a note on text left out. */
export function bareJson(text: string): { json: string; warnings: Remark[] } {
  const start = opensBare(text) ? 0 : (fenceEnd(text) ?? 0);
  const length = text.slice(start).search(FENCE);
  const end = length < 0 ? text.length : start + length;
  const after = text.slice(end).replace(FENCE, "");
  if (opensAsJson(after)) throw refusal("the file holds more than one block of JSON: keep the one that you mean");
  const before = text.slice(0, start);
  const message = "only the JSON in the code fence is read, not the text around it";
  const body = text.slice(start, end).replace(LEADING_COMMENTS, lineBreaksOf);
  return {
    json:
      lineBreaksOf(before) + (/\/[/*]|,\s*[\]}]/.test(body) ? stripJsonComments(body, { trailingCommas: true }) : body),
    warnings: (before.replace(FENCE, "") + after).trim() ? [{ code: "unused-text", message }] : [],
  };
}

function lineBreaksOf(text: string): string {
  return text.replace(/[^\n]/g, "");
}
