import { useState, type ReactElement } from "react";
import { Control } from "../controls/control.js";
import { markOf } from "../draft/amounts.js";
import type { Edit } from "../draft/edits.js";
import { confirmed, type PageDraft } from "../draft/page-draft.js";
import type { Setting } from "../kinds/field.js";
import { NoteList } from "./note-list.js";
import type { PlacedNote } from "./notes.js";
import { settingsOf, summaryOf } from "./settings.js";

interface Props {
  readonly draft: PageDraft;
  readonly edit: Edit;
  readonly notes: PlacedNote[];
}

/** The search's settings: a summary that opens into their fields. */
export function About(props: Props): ReactElement {
  const { draft, notes } = props;
  const [isOpen, setOpen] = useState(false);
  const [showsMore, setMore] = useState(false);
  const { asked, more } = settingsOf(draft);
  const inView = isOpen ? (showsMore ? [...asked, ...more] : asked) : [];
  const draw = (setting: Setting): ReactElement => <SettingField key={setting.name} {...props} setting={setting} />;
  return (
    <section className="card" aria-labelledby="about-heading">
      <div className="inputs-head">
        <h2 id="about-heading">About this search</h2>
        <button
          className="quiet"
          aria-label={isOpen ? "Done with this search's details" : "Edit this search's details"}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          {isOpen ? "Done" : "Edit"}
        </button>
      </div>
      {isOpen ? (
        <>
          <div className="questions">{asked.map(draw)}</div>
          <button
            className="quiet opener"
            aria-label="More settings"
            aria-expanded={showsMore}
            onClick={() => setMore(!showsMore)}
          >
            More
          </button>
          {showsMore && <div className="questions">{more.map(draw)}</div>}
        </>
      ) : (
        <p className="about-summary">
          {summaryOf(draft)}{" "}
          {asked.some((setting) => setting.brief && draft.guessed?.includes(setting.name)) && (
            <i className="guess">guesses to check</i>
          )}
        </p>
      )}
      <NoteList
        notes={notes.filter((note) => !inView.some(({ name }) => name === note.setting))}
        placeOf={(note) => [...asked, ...more].find(({ name }) => name === note.setting)?.label}
      />
    </section>
  );
}

export function SettingField({ draft, edit, notes, setting }: Props & { setting: Setting }): ReactElement {
  const { name, read, write } = setting;
  return (
    <div className="field-line">
      <Control
        {...setting}
        mark={markOf(draft)}
        text={read(draft)}
        isGuess={draft.guessed?.includes(name) && read(draft) !== ""}
        note={notes.find((note) => note.setting === name)}
        onChange={(text) => edit((old) => confirmed(write(old, text), name), name)}
      />
    </div>
  );
}
