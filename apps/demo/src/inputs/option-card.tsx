import { memo, useState, type ReactElement } from "react";
import { Control } from "../controls/control.js";
import { columnOf } from "../draft/cells.js";
import { withField } from "../draft/edits.js";
import type { Field } from "../kinds/field.js";
import { NoteList } from "./note-list.js";
import type { CardLayout } from "./option-fields.js";
import { useFocusWithin, type RowProps } from "./row-props.js";

const YES = /^(yes|y|x|true|1|[✓✔×✗☑])$/i;

function statusOf(cell: (name: string) => string): string | undefined {
  const result = cell("result");
  if (YES.test(cell("I took it"))) return "Taken";
  if (YES.test(cell("withdrawn"))) return "Gone";
  if (/^fail/i.test(cell("screened")) || /^fail/i.test(result)) return "Failed";
  if (/^(waiting|pending)$/i.test(result) || (!result && cell("inspected"))) return "Waiting for the result";
  if (result) return `Result: ${result}`;
  if (/^pass/i.test(cell("screened"))) return "Passed the screen";
  return cell("repeats") ? `Yet to appear, ${cell("repeats")}` : undefined;
}

export const OptionCard = memo(function OptionCard(
  props: RowProps & { layout: CardLayout; noun: string },
): ReactElement {
  const { row, cells, header, notes = [], shape, actions, layout, noun } = props;
  const [isOpen, setOpen] = useState(false);
  const [isRowFocused, focusing] = useFocusWithin();
  const column = (name: string): number => columnOf({ header, rows: [cells] }, name);
  const cell = (name: string): string => cells[column(name)] ?? "";
  const status = statusOf(cell);
  // One that is out of the search shrinks to its name.
  const main = !isOpen && (status === "Gone" || status === "Failed") ? layout.main.slice(0, 1) : layout.main;
  const lines = isOpen ? [...main, ...layout.more] : main;
  const inView = new Set(lines.flat().map(({ name }) => column(name)));
  const title = `${noun[0].toUpperCase()}${noun.slice(1)} ${row + 1}`;

  const draw = (line: Field[]): ReactElement => (
    <div className="field-line" key={line[0].label}>
      {line.map(({ name, ...field }) => (
        <Control
          key={field.label}
          {...{ ...field, shape, isRowFocused }}
          text={cell(name)}
          note={notes.find((note) => note.column === column(name))}
          onChange={(text) => actions.change((draft) => withField(draft, row, name, text), `${name}-${row}`)}
          onLeave={() => actions.leave(row)}
        />
      ))}
    </div>
  );

  return (
    <div
      className="option-card"
      role="group"
      aria-label={title}
      data-row={row}
      {...focusing}
      onPaste={(event) => actions.paste(event, row, Math.max(0, column("name")))}
    >
      {main.map(draw)}
      <div className="option-foot">
        <button className="quiet opener" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          More
        </button>
        {status && (
          <button className="option-status" aria-label={`${status}: correct`} onClick={() => setOpen(true)}>
            {status}
          </button>
        )}
        <button className="quiet" aria-label={`Remove ${noun} ${row + 1}`} onClick={() => actions.remove(row)}>
          Remove
        </button>
      </div>
      {isOpen && layout.more.map(draw)}
      <NoteList
        notes={notes.filter((note) => note.column === undefined || !inView.has(note.column))}
        placeOf={(note) => note.column !== undefined && `${header[note.column]}:`}
      />
    </div>
  );
});
