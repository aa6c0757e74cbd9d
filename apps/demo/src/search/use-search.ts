import { useCallback, useEffect, useState } from "react";
import type { Edit } from "../draft/edits.js";
import type { PageDraft } from "../draft/page-draft.js";
import { withGuesses } from "../kinds/guesses.js";
import { forget, isAbout, keep, makeCurrent, recall } from "./store.js";
import { useKeeping } from "./use-keeping.js";

export interface OpenSearch {
  readonly id: string;
  readonly draft: PageDraft;
  /** An example, or a new search, is not worth keeping until it is changed. */
  readonly isUnchanged?: boolean;
  /** Whether it has just come from the store. To save it back would undo what another tab has typed since. */
  readonly isStored?: boolean;
}

interface History {
  readonly now: OpenSearch;
  readonly past: readonly OpenSearch[];
  readonly future: readonly OpenSearch[];
  readonly field?: string;
}

export interface SearchControls {
  readonly search: OpenSearch;
  readonly edit: Edit;
  /** Undoes the latest change, whenever it is called. */
  readonly undo: () => void;
  readonly canUndo: boolean;
  readonly redo?: () => void;
}

const MAX_UNDO = 200;

const after = ({ now, past }: History, draft: PageDraft, isStored = false): History => ({
  now: { id: now.id, draft, isStored },
  past: [...past.slice(-MAX_UNDO), { ...now, isStored: false }],
  future: [],
});

/** One search, from the state in which it was opened: its undo history, and keeping it stored. */
export function useSearch(opened: OpenSearch, tell: (message: string) => void): SearchControls {
  const [{ now, past, future }, setHistory] = useState<History>({ now: opened, past: [], future: [] });
  const edit = useCallback<Edit>((change, field) => {
    setHistory((old) => {
      const draft = withGuesses(old.now.draft, change);
      if (draft === old.now.draft) return old;
      const continues = field !== undefined && field === old.field;
      return { ...after(old, draft), ...(continues && { past: old.past }), field };
    });
  }, []);

  useEffect(() => {
    try {
      // Such a search has a stored copy only if its changes have just been undone.
      if (now.isUnchanged) forget(now.id);
      else if (now.isStored) makeCurrent(now.id);
      else keep(now.id, now.draft);
    } catch {
      tell(
        "This search could not be saved: the browser's store is full or turned off. Export it, or delete an earlier search.",
      );
    }
    const onStorage = (event: StorageEvent): void => {
      if (!isAbout(event, now.id)) return;
      try {
        const draft = recall(now.id);
        setHistory((old) => after(old, draft, true));
      } catch (error) {
        tell(`Another tab changed this search, but ${(error as Error).message}. Reload before you edit it.`);
      }
    };
    addEventListener("storage", onStorage);
    return () => removeEventListener("storage", onStorage);
  }, [now, tell]);

  useKeeping(!now.isUnchanged && now.draft.rows.length > 0, tell);

  const isChanged = past.length > 0;
  const undo = useCallback(
    () =>
      setHistory((old) =>
        old.past.length > 0
          ? {
              now: old.past.at(-1)!,
              past: old.past.slice(0, -1),
              future: [{ ...old.now, isStored: false }, ...old.future],
            }
          : old,
      ),
    [],
  );
  const redo = (): void => setHistory({ now: future[0], past: [...past, now], future: future.slice(1) });
  return { search: now, edit, undo, canUndo: isChanged, redo: future.length > 0 ? redo : undefined };
}
