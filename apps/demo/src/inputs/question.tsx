import { useState, type ReactElement } from "react";
import { Control } from "../controls/control.js";
import { markOf } from "../draft/amounts.js";
import type { Edit } from "../draft/edits.js";
import { confirmed, type PageDraft } from "../draft/page-draft.js";
import type { Setting } from "../kinds/field.js";
import { settingNamed } from "./settings.js";

/** Settings that decide the advice, asked for in its place. Nothing is planned until they are confirmed. */
export function Question({ draft, edit, names }: { draft: PageDraft; edit: Edit; names: string[] }): ReactElement {
  const [typed, setTyped] = useState<Record<string, string>>({});
  const settings = names.map((name) => settingNamed(draft, name));
  const textOf = ({ name, read }: Setting): string => typed[name] ?? read(draft);
  const isReady = settings.every((setting) => textOf(setting) !== "" && !textOf(setting).includes("?"));
  return (
    <form
      className="inputs card-question"
      onSubmit={(event) => {
        event.preventDefault();
        if (isReady)
          edit((old) =>
            settings.reduce((next, setting) => confirmed(setting.write(next, textOf(setting)), setting.name), old),
          );
      }}
    >
      {settings.map((setting) => (
        <div className="field-line" key={setting.name}>
          <Control
            {...setting}
            mark={markOf(draft)}
            text={textOf(setting)}
            isGuess={draft.guessed?.includes(setting.name) && !(setting.name in typed)}
            onChange={(text) => setTyped({ ...typed, [setting.name]: text })}
          />
        </div>
      ))}
      <button className="primary" aria-disabled={!isReady}>
        Show my next step
      </button>
    </form>
  );
}
