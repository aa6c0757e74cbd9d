import type { Draft } from "@pandora-search/worksheet";
import { useCallback, useEffect, useState } from "react";
import type { Edit } from "./edits.js";
import { examples } from "./examples.js";
import { carriesSearch, draftInLink } from "./link.js";
import { currentId, forget, isAbout, keep, newId, recall } from "./store.js";

export interface OpenSearch {
  readonly id: string;
  readonly draft: Draft;
  /** An example is not worth keeping until it is changed. */
  readonly isExample?: boolean;
}

interface History {
  readonly now?: OpenSearch;
  readonly past: readonly OpenSearch[];
  readonly field?: string;
}

export interface SearchControls {
  readonly search?: OpenSearch;
  readonly edit: Edit;
  readonly open: (search: OpenSearch) => void;
  readonly undo?: () => void;
}

const MAX_UNDO = 200;

/** The search on the page: where it first comes from, its undo history, and keeping it stored. */
export function useSearch(tell: (message: string) => void): SearchControls {
  const [{ now, past }, setHistory] = useState<History>({ past: [] });
  const open = useCallback((search: OpenSearch) => {
    setHistory((old) => ({ now: search, past: old.now ? [...old.past, old.now] : [] }));
  }, []);
  const edit = useCallback<Edit>((change, field) => {
    setHistory((old) => {
      if (!old.now) return old;
      const continues = field !== undefined && field === old.field;
      const earlier = continues ? old.past : [...old.past.slice(-MAX_UNDO), old.now];
      return { now: { id: old.now.id, draft: change(old.now.draft) }, past: earlier, field };
    });
  }, []);

  useEffect(() => {
    const followLink = async (): Promise<void> => {
      const fragment = location.hash;
      if (!carriesSearch(fragment)) return;
      // Left in place, the link would open again over later edits at each reload.
      history.replaceState(null, "", location.pathname + location.search);
      try {
        open({ id: newId(), draft: await draftInLink(fragment) });
      } catch (error) {
        tell(
          `The link could not be opened: ${(error as Error).message}. Ask for it again; nothing of yours was changed.`,
        );
      }
    };
    const onHashChange = (): void => void followLink();
    void firstSearch(tell).then(open).then(followLink);
    addEventListener("hashchange", onHashChange);
    return () => removeEventListener("hashchange", onHashChange);
  }, [open, tell]);

  useEffect(() => {
    if (!now) return;
    try {
      // An example has a stored copy only if its changes have just been undone.
      if (now.isExample) forget(now.id);
      else keep(now.id, now.draft);
    } catch {
      tell(
        "This search could not be saved: the browser's store is full or turned off. Export it, or delete an earlier search.",
      );
    }
    const onStorage = (event: StorageEvent): void => {
      if (isAbout(event, now.id)) open({ id: now.id, draft: recall(now.id) });
    };
    addEventListener("storage", onStorage);
    return () => removeEventListener("storage", onStorage);
  }, [now, open, tell]);

  const undo = (): void => setHistory((old) => ({ now: old.past.at(-1) ?? old.now, past: old.past.slice(0, -1) }));
  return { search: now, edit, open, undo: past.length > 0 ? undo : undefined };
}

async function firstSearch(tell: (message: string) => void): Promise<OpenSearch> {
  const id = currentId();
  try {
    if (id !== undefined) return { id, draft: recall(id) };
  } catch (error) {
    tell(`Your saved search could not be opened: ${(error as Error).message}. It has been left as it was.`);
  }
  return { id: newId(), draft: await examples[0].load(), isExample: true };
}
