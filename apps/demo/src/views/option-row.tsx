import { memo, type ReactElement } from "react";
import { withCells, type Edit } from "../search/edits.js";
import type { PlacedRemark } from "../solving/messages.js";

interface Props {
  row: number;
  cells: string[];
  header: string[];
  shape?: number[];
  mistakes?: PlacedRemark[];
  edit: Edit;
  paste: (text: string, row: number, column: number) => void;
}

export const OptionRow = memo(function OptionRow({
  row,
  cells,
  header,
  shape,
  mistakes,
  edit,
  paste,
}: Props): ReactElement {
  return (
    <tr>
      <th scope="row">{row + 1}</th>
      <td className="shape">{shape && <Shape heights={shape} />}</td>
      {header.map((heading, column) => {
        const id = `cell-${row}-${column}`;
        const mistake = mistakes?.find((remark) => remark.column === column);
        return (
          <td key={column}>
            <input
              id={id}
              aria-label={`${heading || `column ${column + 1}`}, row ${row + 1}`}
              aria-invalid={mistake !== undefined}
              aria-describedby={mistake && `${id}-mistake`}
              autoComplete="off"
              spellCheck={false}
              value={cells[column] ?? ""}
              onChange={({ target: { value } }) => edit((draft) => withCells(draft, row, column, [[value]]), id)}
              onKeyDown={(event) => {
                const move = { ArrowDown: 1, Enter: 1, ArrowUp: -1 }[event.key];
                if (!move || event.nativeEvent.isComposing) return;
                event.preventDefault();
                document.getElementById(`cell-${row + move}-${column}`)?.focus();
              }}
              onPaste={(event) => {
                const text = event.clipboardData.getData("text/plain");
                if (!/[\t\n]/.test(text.trim())) return;
                event.preventDefault();
                paste(text, row, column);
              }}
            />
            {mistake && (
              <p className="mistake" id={`${id}-mistake`}>
                {mistake.message}
              </p>
            )}
          </td>
        );
      })}
      <td>
        <button
          className="quiet"
          aria-label={`Remove row ${row + 1}`}
          onClick={() => edit((draft) => ({ ...draft, rows: draft.rows.toSpliced(row, 1) }))}
        >
          ×
        </button>
      </td>
    </tr>
  );
});

function Shape({ heights }: { heights: number[] }): ReactElement {
  const bars = heights.map((height, bar) => `M${bar * 4 + 2} 22v${-Math.max(height > 0 ? 1.5 : 0, 20 * height)}`);
  return (
    <svg width={60} height={23} role="img" aria-label="The spread of this value">
      <path d={bars.join("")} stroke="currentColor" strokeWidth={3} />
      <path d="M0 22.5h60" stroke="currentColor" opacity={0.35} />
    </svg>
  );
}
