import { useMemo, type ReactElement } from "react";
import type { Edit } from "../draft/edits.js";
import type { PageDraft } from "../draft/page-draft.js";
import type { Solving } from "../solving/use-solver.js";
import { About, SettingField } from "./about.js";
import { NoteList } from "./note-list.js";
import { notesOf } from "./notes.js";
import { Options } from "./options.js";
import { settingNamed } from "./settings.js";
import { useHeldInPlace } from "./use-held-in-place.js";
import "./inputs.css";

interface Props {
  readonly draft: PageDraft;
  readonly edit: Edit;
  readonly solving: Solving;
  readonly tell: (message: string) => void;
  readonly commit: (change: (draft: PageDraft) => PageDraft, news: string) => void;
}

/** All that a person enters: the options and the settings. */
export function Inputs({ draft, edit, solving: { answer, mistakes }, tell, commit }: Props): ReactElement {
  const { ofOptions, ofSettings, doubts } = useMemo(() => {
    const notes = notesOf(mistakes, answer?.warnings);
    const isInDoubt = (name: string): boolean =>
      notes.some((note) => [note.setting, note.cure?.setting].includes(name));
    return {
      ofOptions: notes.filter(({ setting }) => !setting),
      ofSettings: notes.filter(({ setting }) => setting),
      doubts: ["date order", "decimal"].filter(isInDoubt).map((name) => settingNamed({}, name)),
    };
  }, [mistakes, answer?.warnings]);
  return (
    <div className="inputs" ref={useHeldInPlace()}>
      <Options {...{ draft, edit, tell, commit }} revised={answer?.revised} notes={ofOptions} shapes={answer?.shapes} />
      {doubts.map((setting) => (
        <div className="inputs-question" key={setting.name}>
          <SettingField {...{ draft, edit, setting }} notes={[]} />
        </div>
      ))}
      <About draft={draft} edit={edit} notes={ofSettings} />
      <NoteList notes={notesOf([], draft.notes)} />
    </div>
  );
}
