import { useCallback, useEffect, useState } from "react";
import type { Edit } from "../draft/edits.js";
import type { PageDraft } from "../kinds/kinds.js";
import { forget, isAbout, keep, recall } from "./store.js";

export interface OpenSearch {
  readonly id: string;
  readonly draft: PageDraft;
  /** An example is not worth keeping until it is changed. */
  readonly isExample?: boolean;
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
  readonly undo?: () => void;
  readonly redo?: () => void;
}

const MAX_UNDO = 200;

const after = ({ now, past }: History, draft: PageDraft): History => ({
  now: { id: now.id, draft },
  past: [...past.slice(-MAX_UNDO), now],
  future: [],
});

/** One search, from the state in which it was opened: its undo history, and keeping it stored. */
export function useSearch(opened: OpenSearch, tell: (message: string) => void): SearchControls {
  const [{ now, past, future }, setHistory] = useState<History>({ now: opened, past: [], future: [] });
  const edit = useCallback<Edit>((change, field) => {
    setHistory((old) => {
      const draft = change(old.now.draft);
      if (draft === old.now.draft) return old;
      const continues = field !== undefined && field === old.field;
      return { ...after(old, draft), ...(continues && { past: old.past }), field };
    });
  }, []);

  useEffect(() => {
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
      if (!isAbout(event, now.id)) return;
      try {
        const draft = recall(now.id);
        setHistory((old) => after(old, draft));
      } catch (error) {
        tell(`Another tab changed this search, but ${(error as Error).message}. Reload before you edit it.`);
      }
    };
    addEventListener("storage", onStorage);
    return () => removeEventListener("storage", onStorage);
  }, [now, tell]);

  // Firefox asks the person, so the request waits until there is work to lose.
  const isChanged = past.length > 0;
  useEffect(() => {
    if (isChanged && "storage" in navigator) navigator.storage.persist().catch(() => false);
  }, [isChanged]);

  const undo = (): void =>
    setHistory({ now: past[past.length - 1], past: past.slice(0, -1), future: [now, ...future] });
  const redo = (): void => setHistory({ now: future[0], past: [...past, now], future: future.slice(1) });
  return { search: now, edit, undo: isChanged ? undo : undefined, redo: future.length > 0 ? redo : undefined };
}
