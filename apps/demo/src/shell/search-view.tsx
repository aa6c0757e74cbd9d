import { lazy, Suspense, useState, type ReactElement } from "react";
import { Expectations } from "../answer/expectations.js";
import { NextCard } from "../answer/next-card.js";
import { addDays, dayName } from "../draft/dates.js";
import { Inputs } from "../inputs/inputs.js";
import { forget } from "../search/store.js";
import { useSystemDate } from "../search/use-system-date.js";
import { useSearch, type OpenSearch } from "../search/use-search.js";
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
  const { search, edit, undo, redo } = useSearch(opened, tell);
  const { id, draft } = search;
  const today = useSystemDate();
  const [ahead, setPreview] = useState<string>();
  const preview = ahead && ahead > today ? ahead : undefined;
  const solving = useSolver(id, draft, preview);
  const planned = solving.answer?.today;
  const isHow = shown?.route.view === "how";
  useTitle(isHow ? "How it works" : titleOf(draft));
  useUndoKeys(undo, redo);

  const remove = (): void => {
    forget(id);
    go({ view: "start" }, "replace");
    tell(`"${titleOf(draft)}" is deleted.`, { label: "Bring it back", run: () => open(search) });
  };
  const calendarText = preview ? () => Promise.resolve(undefined) : solving.calendarText;
  return (
    <>
      <Header
        {...{ go, chooseFile }}
        more={search.isExample ? [] : [{ label: "Delete this search", isApart: true, run: remove }]}
      >
        <button disabled={!undo} onClick={undo}>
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
              <NextCard {...{ draft, edit, solving }} />
            </div>
            <div className="search-inputs no-print">
              <Inputs {...{ draft, edit, solving, tell }} />
            </div>
            <div className="search-expectations">
              <Expectations solving={solving} />
            </div>
          </div>
        </main>
      )}
      <footer className="colophon">
        {search.isExample
          ? "This example is kept only if you change it."
          : "Your search stays in this browser, and nothing is sent anywhere."}{" "}
        The advice is as good as your guesses, and takes them to be independent.{" "}
        {!isHow && (
          <a className="no-print" href={fragmentOf({ view: "how", id })} onClick={() => scrollTo(0, 0)}>
            How it works
          </a>
        )}
      </footer>
    </>
  );
}
