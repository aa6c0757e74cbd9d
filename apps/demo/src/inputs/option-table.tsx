import { memo, type KeyboardEvent, type ReactElement, type ReactNode } from "react";
import { Sparkline } from "../charts/sparkline.js";
import { useFieldNote, type ControlProps } from "../controls/field.js";
import { singleTap } from "../controls/single-tap.js";
import { columnOf } from "../draft/cells.js";
import { withCells, withColumn, type Edit } from "../draft/edits.js";
import type { PlacedNote } from "./notes.js";
import { useFocusWithin, type RowProps } from "./row-props.js";

interface Props {
  readonly header: string[];
  /** The columns that can be added, by the worksheet's names. */
  readonly absent: string[];
  readonly notes: PlacedNote[];
  readonly edit: Edit;
  readonly children: ReactNode;
}

export function OptionTable({ header, absent, notes, edit, children }: Props): ReactElement {
  const wide = ["name", "value"].map((name) => columnOf({ header, rows: [] }, name));
  return (
    <>
      <div className="sheet-scroller">
        <table className="sheet">
          <thead>
            <tr>
              <th scope="col">
                <span className="unseen">Row</span>
              </th>
              {header.map((heading, column) => (
                <th scope="col" key={column} className={wide.includes(column) ? "wide" : undefined}>
                  <input
                    aria-label={`Header of column ${column + 1}`}
                    aria-invalid={notes.some((note) => note.column === column && note.tone === "mistake")}
                    value={heading}
                    style={{ minWidth: `${Math.min(heading.length, 20) + 2}ch` }}
                    onChange={({ target: { value } }) =>
                      edit((old) => ({ ...old, header: old.header.with(column, value) }), `header-${column}`)
                    }
                  />
                </th>
              ))}
              <th scope="col">
                <span className="unseen">Spread, and remove</span>
              </th>
            </tr>
          </thead>
          <tbody>{children}</tbody>
        </table>
      </div>
      <p className="inputs-hint">
        Paste rows from a spreadsheet into any cell. A value may be <code>12</code>, <code>10 to 20</code> (90% sure),{" "}
        <code>20%: 240 | 80%: 0</code>, <code>3 | 5 | 9</code> (past results) or <code>normal(70, 8)</code>.
      </p>
      <select
        aria-label="Add a column"
        value=""
        onChange={({ target: { value } }) => edit((old) => withColumn(old, value))}
      >
        <option value="">Add a column…</option>
        {absent.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
    </>
  );
}

export const TableRow = memo(function TableRow({ row, cells, header, shape, notes, actions }: RowProps): ReactElement {
  const [isRowFocused, focusing] = useFocusWithin();
  return (
    <tr data-row={row} {...focusing}>
      <th scope="row">{row + 1}</th>
      {header.map((heading, column) => (
        <td key={column} data-heading={heading} onPaste={(event) => actions.paste(event, row, column)}>
          <Cell
            label={`${heading || `column ${column + 1}`}, row ${row + 1}`}
            text={cells[column] ?? ""}
            note={notes?.find((note) => note.column === column)}
            onChange={(text) => actions.change((draft) => withCells(draft, row, column, [[text]]), `${column}-${row}`)}
            onLeave={() => actions.leave(row)}
            {...{ isRowFocused, row, column }}
          />
        </td>
      ))}
      <td className="row-end">
        <Sparkline heights={notes ? undefined : shape} />
        <button className="quiet" aria-label={`Remove row ${row + 1}`} onClick={singleTap(() => actions.remove(row))}>
          ×
        </button>
      </td>
    </tr>
  );
});

function Cell(props: ControlProps & { row: number; column: number }): ReactElement {
  const { label, text, onChange, row, column } = props;
  const { frame, input, message, note } = useFieldNote(props);
  const move = (event: KeyboardEvent): void => {
    const down = { ArrowDown: 1, Enter: 1, ArrowUp: -1 }[event.key];
    if (!down || event.nativeEvent.isComposing) return;
    event.preventDefault();
    document.getElementById(`cell-${row + down}-${column}`)?.focus();
  };
  return (
    <div {...frame} data-tone={note?.tone}>
      <input
        {...input}
        id={`cell-${row}-${column}`}
        aria-label={label}
        autoComplete="off"
        spellCheck={false}
        value={text}
        onChange={({ target }) => onChange(target.value)}
        onKeyDown={move}
      />
      <div hidden>{message}</div>
    </div>
  );
}
