import { strToU8, zlibSync } from "fflate";
import type { PageDraft } from "../draft/page-draft.js";
import { openDraft, saveDraft } from "./saved-form.js";

const PREFIX = "#search=";
const MAX_UNPACKED_BYTES = 32 << 20;

/**
 * A link to this page that carries the search in its fragment, which browsers never send to a server. It is made
 * without waiting, since Safari lets a page write to the clipboard only in the click itself.
 */
export function linkTo(draft: PageDraft): string {
  const bytes = zlibSync(strToU8(JSON.stringify(saveDraft(draft))));
  const code = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return location.href.split("#")[0] + PREFIX + code.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function carriesSearch(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

export async function draftInLink(fragment: string): Promise<PageDraft> {
  // A mail program may add the full stop or the bracket that follows a link.
  const saved = await unpack(/^[\w-]*/.exec(fragment.slice(PREFIX.length))![0]).catch(() => {
    throw new Error("it is damaged, cut short or too large");
  });
  return openDraft(saved);
}

async function unpack(code: string): Promise<unknown> {
  const bytes = Uint8Array.from(atob(code.replaceAll("-", "+").replaceAll("_", "/")), (text) => text.charCodeAt(0));
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder();
  let text = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    text += decoder.decode(part.value, { stream: true });
    if (text.length > MAX_UNPACKED_BYTES) throw new RangeError("too large");
  }
  return JSON.parse(text);
}
