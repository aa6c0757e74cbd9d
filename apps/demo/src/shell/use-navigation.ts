import { useCallback, useEffect, useRef, useState } from "react";
import { systemDate } from "../draft/dates.js";
import { exampleKindOf, idOfLinked, newKindOf } from "../search/ids.js";
import { carriesSearch, draftInLink } from "../search/link.js";
import { newDraft } from "../search/new-draft.js";
import { currentId, isKept, keptSearches, newId, recall } from "../search/store.js";
import type { OpenSearch } from "../search/use-search.js";
import { ask } from "../solving/workers.js";
import type { Tell } from "./notice.js";
import { fragmentOf, routeOf, type Route } from "./route.js";

/** A route, with its search as it was on being opened. */
interface Shown {
  readonly route: Route;
  readonly opened?: OpenSearch;
}

export interface Navigation {
  /** Absent until the first address has been followed. */
  readonly shown?: Shown;
  readonly go: (route: Route, how?: "push" | "replace") => void;
  /** Shows a search that need not be stored yet. */
  readonly open: (search: OpenSearch, how?: "push" | "replace") => void;
}

/** Keeps what is on show and the address in step. A notice does not outlive the view that it was about. */
export function useNavigation(tell: Tell): Navigation {
  const [shown, setShown] = useState<Shown>();
  const latest = useRef<{ shown?: Shown; turn: number }>({ turn: 0 });

  const show = useCallback(
    (next: Shown, how: "push" | "replace") => {
      const fragment = fragmentOf(next.route);
      history[how === "push" && fragment !== location.hash ? "pushState" : "replaceState"](null, "", fragment);
      latest.current = { shown: next, turn: latest.current.turn + 1 };
      tell("");
      setShown(next);
      if (how === "push") scrollTo(0, 0);
    },
    [tell],
  );
  const open = useCallback<Navigation["open"]>(
    (opened, how = "push") => show({ route: { view: "search", id: opened.id }, opened }, how),
    [show],
  );
  const visit = useCallback(
    async (route: Route, how: "push" | "replace"): Promise<boolean> => {
      const { shown: before } = latest.current;
      const turn = ++latest.current.turn;
      try {
        const isOpen = route.id === before?.route.id;
        const opened = route.id === undefined ? undefined : isOpen ? before?.opened : await load(route.id);
        if (turn === latest.current.turn) show({ route, opened }, how);
        return true;
      } catch (error) {
        show({ route: { view: "start" } }, how);
        tell(`That search could not be opened: ${(error as Error).message}. Nothing of yours was changed.`);
        return false;
      }
    },
    [show, tell],
  );

  useEffect(() => {
    const followLink = async (fragment: string): Promise<void> => {
      try {
        const draft = await draftInLink(fragment);
        const { id, state } = idOfLinked(draft);
        if (state === "new") {
          const twin = keptSearches().find((kept) => kept.draft.title === draft.title);
          open({ id, draft }, "replace");
          const run = (): void => void visit({ view: "search", id: twin!.id }, "push");
          if (twin)
            tell(
              "This is the search as it was when the link was made. You have another of this name, which may be newer.",
              { label: "Open that one", run },
            );
          return;
        }
        if (!(await visit({ view: "search", id }, "replace")) || state === "same") return;
        const run = (): void => open({ id: newId(), draft });
        tell("You have opened this link before. This is your copy, with your changes.", {
          label: "Open the original",
          run,
        });
      } catch (error) {
        await visit(home(), "replace");
        tell(
          `The link could not be opened: ${(error as Error).message}. Ask for it again; nothing of yours was changed.`,
        );
      }
    };
    const follow = (): void =>
      void (carriesSearch(location.hash)
        ? followLink(location.hash)
        : visit(routeOf(location.hash) ?? home(), "replace"));
    follow();
    addEventListener("popstate", follow);
    return () => removeEventListener("popstate", follow);
  }, [open, visit, tell]);

  const go = useCallback<Navigation["go"]>((route, how = "push") => void visit(route, how), [visit]);
  return { shown, go, open };
}

function home(): Route {
  const id = currentId();
  return id === undefined ? { view: "start" } : { view: "search", id };
}

async function load(id: string): Promise<OpenSearch> {
  if (isKept(id)) return { id, draft: recall(id), isStored: true };
  const begun = newKindOf(id);
  if (begun) return { id, draft: newDraft(begun, systemDate()), isUnchanged: true };
  const kind = exampleKindOf(id);
  if (!kind) throw new Error('it is not in this browser. To pass a search on, use "Copy link"');
  const today = systemDate();
  const { result: draft, mistakes } = await ask("example", { draft: newDraft(kind, today), systemDate: today });
  if (!draft) throw new Error(mistakes[0]?.message);
  return { id, draft, isUnchanged: true };
}
