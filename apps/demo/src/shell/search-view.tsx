import { lazy, Suspense, useCallback, useRef, useState, type ReactElement } from "react";
import { Expectations } from "../answer/expectations.js";
import { NextCard } from "../answer/next-card.js";
import { addDays, dayName } from "../draft/dates.js";
import type { Edit } from "../draft/edits.js";
import type { PageDraft } from "../draft/page-draft.js";
import { Inputs } from "../inputs/inputs.js";
import { Question } from "../inputs/question.js";
import { discard } from "../search/store.js";
import { useSearch, type OpenSearch } from "../search/use-search.js";
import { useSystemDate } from "../search/use-system-date.js";
import { useSolver } from "../solving/use-solver.js";
import { ActionMenu } from "./action-menu.js";
import { Header } from "./header.js";
import { titleOf } from "./names.js";
import type { Tell } from "./notice.js";
import { fragmentOf, useTitle } from "./route.js";
import { sharingActions } from "./sharing.js";
import { DateBanner } from "./today.js";
import type { Navigation } from "./use-navigation.js";
import { useUndoKeys } from "./use-undo-keys.js";

const HowItWorks = lazy(() => import("../answer/how-it-works.js"));

interface Props extends Navigation {
  opened: OpenSearch;
  chooseFile: () => void;
  tell: Tell;
}

/** One search: its inputs beside its answer, or how the answer was reached. */
export function SearchView({ opened, shown, go, open, chooseFile, tell }: Props): ReactElement {
  const { search, edit: change, undo, canUndo, redo } = useSearch(opened, tell);
  const { id, draft } = search;
  // A notice's Undo is for the change that it names, so any later edit clears it.
  const isTold = useRef(false);
  const edit = useCallback<Edit>(
    (...edited) => {
      if (isTold.current) tell("");
      isTold.current = false;
      change(...edited);
    },
    [change, tell],
  );
  const commit = (how: (old: PageDraft) => PageDraft, news: string): void => {
    change(how);
    isTold.current = true;
    tell(news, { label: "Undo that", run: () => (undo(), tell("")) });
  };
  const today = useSystemDate();
  const [ahead, setPreview] = useState<string>();
  const preview = ahead && ahead > today ? ahead : undefined;
  const solving = useSolver(id, draft, preview);
  const planned = solving.answer?.today;
  const isHow = shown?.route.view === "how";
  useTitle(isHow ? "How it works" : titleOf(draft));
  useUndoKeys(undo, redo);

  const remove = (): void => {
    discard(id);
    go({ view: "start" }, "replace");
    tell(`"${titleOf(draft)}" is deleted.`, { label: "Bring it back", run: () => open({ id, draft }) });
  };
  const calendarText = preview ? () => Promise.resolve(undefined) : solving.calendarText;
  return (
    <>
      <Header
        {...{ go, chooseFile }}
        more={search.isUnchanged ? [] : [{ label: "Delete this search", isApart: true, run: remove }]}
      >
        <button disabled={!canUndo} onClick={undo}>
          Undo
        </button>
        <ActionMenu label="Share" actions={() => sharingActions(draft, calendarText, tell)} />
      </Header>
      {isHow ? (
        <main className="reading" tabIndex={-1}>
          <a className="no-print" href={fragmentOf({ view: "search", id })}>
            Back to {titleOf(draft)}
          </a>
          <Suspense fallback={<p className="muted">Loading…</p>}>
            <HowItWorks draft={draft} />
          </Suspense>
        </main>
      ) : (
        <main tabIndex={-1}>
          <div className="search-heading">
            <h1 className="unseen">{titleOf(draft)}</h1>
            <textarea
              aria-label="Title of the search"
              placeholder="Untitled search"
              rows={1}
              value={draft.title}
              onChange={({ target: { value } }) =>
                edit((old) => ({ ...old, title: value.replaceAll("\n", " ") }), "title")
              }
            />
            <p className="muted">
              Today, {dayName(today)}
              <button className="quiet" disabled={!planned} onClick={() => setPreview(addDays(preview ?? today, 1))}>
                Look ahead
              </button>
            </p>
          </div>
          <DateBanner
            {...{ draft, edit, today, preview, setPreview }}
            planned={solving.isStale ? undefined : planned}
          />
          <div className="search-layout">
            <div className="search-next">
              <NextCard {...{ draft, edit, commit, solving }}>
                {solving.question && (
                  <Question key={solving.question.join()} {...{ draft, edit }} names={solving.question} />
                )}
              </NextCard>
            </div>
            <div className="search-inputs no-print">
              <Inputs {...{ draft, edit, commit, solving, tell }} />
            </div>
            <div className="search-expectations">
              <Expectations solving={solving} />
            </div>
          </div>
        </main>
      )}
      <footer className="colophon">
        {search.isUnchanged
          ? "This search is kept only if you change it."
          : "Your search stays in this browser, and nothing is sent anywhere."}{" "}
        The advice is as good as your guesses.{" "}
        {!isHow && (
          <a className="no-print" href={fragmentOf({ view: "how", id })} onClick={() => scrollTo(0, 0)}>
            How it works
          </a>
        )}
        {" · "}
        <a className="no-print" href="THIRD-PARTY-LICENSES.txt">
          Licences
        </a>
      </footer>
    </>
  );
}
