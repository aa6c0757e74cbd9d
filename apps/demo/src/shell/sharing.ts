import type { PageDraft } from "../draft/page-draft.js";
import { linkTo } from "../search/link.js";
import type { Solving } from "../solving/use-solver.js";
import type { Action } from "./action-menu.js";
import { exportedCsv } from "./exported.js";
import type { Tell } from "./notice.js";

/** The ways to take a search out of the page. */
export function sharingActions(draft: PageDraft, calendarText: Solving["calendarText"], tell: Tell): Action[] {
  const name =
    draft.title
      .replace(/\(.*/, "")
      .replace(/[^\p{L}\p{N}]+/gu, " ")
      .trim()
      .slice(0, 60) || "search";
  const copyLink = async (): Promise<void> => {
    const link = linkTo(draft);
    try {
      await navigator.clipboard.writeText(link);
      tell("The link is copied. It holds the whole search, so anyone who has it can read it.");
    } catch {
      tell(`Copy this link: ${link}`);
    }
  };
  const exportCalendar = async (): Promise<void> => {
    const text = await calendarText().catch(() => undefined);
    if (text) download(`${name}.ics`, "text/calendar", text);
    else tell("A calendar needs today's plan, with dates. Add a date, mend what is marked, or go back to today.");
  };
  return [
    { label: "Copy link", run: () => void copyLink() },
    // The byte order mark tells Excel that the file is UTF-8.
    { label: "Export CSV", run: () => download(`${name}.csv`, "text/csv", `\ufeff${exportedCsv(draft)}`) },
    { label: "Export calendar", run: () => void exportCalendar() },
    // The menu closes first.
    { label: "Print", run: () => void setTimeout(print) },
  ];
}

function download(name: string, type: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
