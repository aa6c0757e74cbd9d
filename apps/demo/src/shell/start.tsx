import type { ReactElement } from "react";
import { KIND_NAMES, KINDS, type KindName } from "../kinds/kinds.js";
import { EXAMPLE_KINDS, newExampleId, newSearchId } from "../search/ids.js";
import { deletedSearches, keptSearches } from "../search/store.js";
import { ActionMenu } from "./action-menu.js";
import { detailOf, titleOf } from "./names.js";
import { fragmentOf, useTitle } from "./route.js";
import type { Navigation } from "./use-navigation.js";

/** The first screen: what the page is for, and the ways to begin. */
export function Start({ go, open, chooseFile }: Navigation & { chooseFile: () => void }): ReactElement {
  useTitle();
  const begin = (kind: KindName): void => go({ view: "search", id: newSearchId(kind) });
  const [kept, deleted] = [keptSearches(), deletedSearches()];
  return (
    <main className="start" tabIndex={-1}>
      <h1>Which should you look at next, and when should you stop looking?</h1>
      <p className="lead">List your options. Get a day-by-day plan. Nothing leaves this device.</p>
      <div className="start-kinds">
        {KIND_NAMES.map((kind) => {
          const { start, tile } = KINDS[kind];
          return (
            tile && (
              <div key={kind}>
                <svg viewBox="0 0 24 24" aria-hidden="true">
                  <path d={tile.icon} />
                </svg>
                <button aria-describedby={`caption-${kind}`} onClick={() => begin(kind)}>
                  {start}
                </button>
                <span id={`caption-${kind}`}>{tile.caption}</span>
              </div>
            )
          );
        })}
      </div>
      <div className="buttons">
        {KIND_NAMES.filter((kind) => !KINDS[kind].tile).map((kind) => (
          <button key={kind} className="quiet" onClick={() => begin(kind)}>
            {KINDS[kind].start}
          </button>
        ))}
        <button className="quiet" onClick={chooseFile}>
          Open my spreadsheet
        </button>
        <ActionMenu
          label="See an example"
          className="quiet menu-button"
          actions={() =>
            EXAMPLE_KINDS.map((kind) => ({
              label: KINDS[kind].example!.title,
              run: () => go({ view: "search", id: newExampleId(kind) }),
            }))
          }
        />
      </div>
      {kept.length > 0 && (
        <section className="card start-kept" aria-labelledby="kept-heading">
          <h2 id="kept-heading">Your searches</h2>
          {kept.map((search) => (
            <a key={search.id} href={fragmentOf({ view: "search", id: search.id })}>
              {titleOf(search.draft)} <small>{detailOf(search)}</small>
            </a>
          ))}
        </section>
      )}
      {deleted.length > 0 && (
        <div className="buttons">
          <ActionMenu
            label="Bring back a deleted search"
            className="quiet menu-button"
            actions={() =>
              deleted.map((search) => ({
                label: titleOf(search.draft),
                detail: detailOf(search),
                run: () => open(search),
              }))
            }
          />
        </div>
      )}
    </main>
  );
}
