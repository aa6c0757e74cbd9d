import type { Draft } from "@pandora-search/worksheet";
import { memo, useState, type ReactElement } from "react";
import { Control } from "../controls/control.js";
import { singleTap } from "../controls/single-tap.js";
import { columnOf } from "../draft/cells.js";
import { withField } from "../draft/edits.js";
import type { Field } from "../kinds/field.js";
import { NoteList } from "./note-list.js";
import type { CardLayout } from "./option-fields.js";
import { useFocusWithin, type RowProps } from "./row-props.js";

const YES = /^(yes|y|x|true|1|[✓✔×✗☑])$/i;

/** What has become of an option that has been dealt with. */
function statusOf(cell: (name: string) => string, hasStars: boolean): string | undefined {
  const [result, said] = [cell("result"), cell("they said")];
  if (YES.test(cell("I took it"))) return "Taken";
  if (YES.test(cell("withdrawn"))) return "Gone";
  if (/^fail/i.test(cell("screened")) || /^fail/i.test(result)) return "Failed";
  if (said) return /^no/i.test(said) ? "Said no" : "Said yes";
  if (cell("I applied")) return "Answer to come";
  if (/^(waiting|pending)$/i.test(result) || (!result && cell("inspected"))) return "Result to come";
  return result && result !== "?" ? `${result}${hasStars ? " stars" : ""}` : undefined;
}

export const OptionCard = memo(function OptionCard(
  props: RowProps & { layout: CardLayout; noun: string; revised?: string },
): ReactElement {
  const { row, cells, header, notes = [], shape, actions, layout, noun, revised } = props;
  /** How much is in view. One that has been dealt with folds to a line, unless it is being worked on. */
  const [depth, setDepth] = useState<"usual" | "main" | "more" | "all">("usual");
  const [isRowFocused, focusing] = useFocusWithin();
  const column = (name: string): number => columnOf({ header, rows: [cells] }, name);
  const cell = (name: string): string => cells[column(name)] ?? "";
  const status = statusOf(cell, layout.hasStars);
  const title = `${noun[0].toUpperCase()}${noun.slice(1)} ${row + 1}`;
  const isMarked = notes.some(({ tone }) => tone === "mistake");
  if (status && depth === "usual" && !isMarked)
    return (
      <div className="option-card folded" role="group" aria-label={title} data-row={row}>
        <b>{cell("name")}</b>
        <span className="option-status">{status}</span>
        <button className="quiet" aria-label={`Edit ${cell("name")}`} onClick={() => setDepth("more")}>
          Edit
        </button>
      </div>
    );

  const isOpen = depth === "more" || depth === "all";
  const extra = isOpen
    ? [...(status || depth === "all" ? layout.history : []), ...layout.more, ...(depth === "all" ? layout.rest : [])]
    : [];
  const shown = (lines: Field[][]): Field[][] =>
    lines.map((line) => line.filter(({ when }) => when?.(cell) ?? true)).filter(({ length }) => length > 0);
  const inView = new Set(shown([...layout.main, ...extra]).flatMap((line) => line.map(({ name }) => column(name))));
  const draw = (line: Field[]): ReactElement => (
    <div className="field-line" key={line[0].label}>
      {line.map(({ name, read, write, ...field }) => (
        <div className="field" key={field.label} onPaste={(event) => actions.paste(event, row, name)}>
          <Control
            {...{ ...field, shape, isRowFocused }}
            mark={layout.mark}
            text={read?.(cell) ?? cell(name)}
            note={notes.find((note) => note.column === column(name))}
            onChange={(text) => {
              if (write && depth === "usual") setDepth("main");
              const changes = Object.entries(write?.(text, cell) ?? { [name]: text });
              actions.change(
                (draft) => changes.reduce<Draft>((next, change) => withField(next, row, ...change), draft),
                `${name}-${row}`,
              );
            }}
            onLeave={() => actions.leave(row)}
          />
        </div>
      ))}
    </div>
  );

  return (
    <div className="option-card" role="group" aria-label={title} data-row={row} {...focusing}>
      {shown(layout.main).map(draw)}
      <div className="option-foot">
        <button className="quiet opener" aria-expanded={isOpen} onClick={() => setDepth(isOpen ? "usual" : "more")}>
          More
        </button>
        <button
          className="quiet"
          aria-label={`Remove ${noun} ${row + 1}`}
          onClick={singleTap(() => actions.remove(row))}
        >
          Remove
        </button>
      </div>
      {revised && <p className="option-revised">After the results so far: {revised}</p>}
      {shown(extra).map(draw)}
      {depth === "more" && (
        <button className="quiet opener" aria-expanded={false} onClick={() => setDepth("all")}>
          All fields
        </button>
      )}
      <NoteList
        notes={notes.filter((note) => note.column === undefined || !inView.has(note.column))}
        placeOf={(note) => note.column !== undefined && `${layout.labels.get(note.column) ?? header[note.column]}:`}
      />
    </div>
  );
});
