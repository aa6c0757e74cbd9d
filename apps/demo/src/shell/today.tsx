import type { ReactElement } from "react";
import { addDays, dayName, isDate } from "../draft/dates.js";
import { withSetting, type Edit } from "../draft/edits.js";
import type { PageDraft } from "../draft/page-draft.js";

interface Props {
  draft: PageDraft;
  edit: Edit;
  /** The clock's date, the one that was planned for, and the one that is being previewed. */
  today: string;
  planned?: string;
  preview?: string;
  setPreview: (date?: string) => void;
}

/** Says when the advice is not for today: in a preview, or because the search holds a date of its own. */
export function DateBanner({ draft, edit, today, planned, preview, setPreview }: Props): ReactElement | undefined {
  if (preview)
    return (
      <section className="banner" aria-label="Preview">
        <p aria-live="polite">
          <strong>Preview of {dayName(preview)}</strong>, if you record nothing before then. The date is not saved.
        </p>
        <button onClick={() => setPreview(addDays(preview, 1))}>A day later</button>
        <button className="primary" onClick={() => setPreview(undefined)}>
          Back to today
        </button>
      </section>
    );
  const stored = draft.settings.today?.trim();
  const fixed = stored && (isDate(stored) ? stored : planned);
  if (!fixed || fixed === today) return undefined;
  return (
    <section className="banner" aria-label="The search's date">
      <p>
        <strong>
          This search is set to {dayName(fixed)} {fixed.slice(0, 4)}
        </strong>
        , but today is {dayName(today)}.
      </p>
      <button className="primary" onClick={() => edit((old) => withSetting(old, "today", ""))}>
        Use today's date
      </button>
    </section>
  );
}
