import type { Navigation } from "./use-navigation.js";
import { lazy, Suspense, type ReactElement } from "react";
import type { PageDraft } from "../draft/page-draft.js";
import { newId } from "../search/store.js";
import { useTitle } from "./route.js";

const Intake = lazy(() => import("../intake/intake.js"));

/** The step between a file and a new search. */
export function OpenFile({
  file,
  open,
  chooseFile,
}: {
  file: File;
  open: Navigation["open"];
  chooseFile: () => void;
}): ReactElement {
  useTitle(`Opening ${file.name}`);
  const finish = (draft: PageDraft): void =>
    open({ id: newId(), draft: { ...draft, title: draft.title || file.name.replace(/\.\w+$/, "") } }, "replace");
  return (
    <main className="reading opening" tabIndex={-1}>
      <h1>Opening {file.name}</h1>
      <Suspense>
        <Intake {...{ file, chooseFile }} onDone={finish} onCancel={() => history.back()} />
      </Suspense>
    </main>
  );
}
