import type { ReactElement } from "react";
import { formatDate } from "../draft/dates.js";
import type { Timeline, TimelineRow } from "../solving/timeline.js";

/** Each option on a strip of days, with its chances and its stopping number in words. */
export function TimelineView({ columns, rows, hasDates, hidden }: Timeline): ReactElement | null {
  if (rows.length === 0) return null;
  return (
    <div className="timeline">
      <div className="strip days" aria-hidden>
        {columns.map((column, index) => (
          <span key={column}>
            <small>{hasDates ? formatDate(column, { weekday: "short" }) : index === 0 ? "Round" : "\u00a0"}</small>
            {hasDates ? formatDate(column, { day: "numeric" }) : column}
            {hasDates && column.slice(0, 7) !== columns[index - 1]?.slice(0, 7) && (
              <small>{formatDate(column, { month: "short" })}</small>
            )}
          </span>
        ))}
      </div>
      <ol aria-label="Timeline">
        {rows.map((row, index) => (
          <Row key={row.option} row={row} order={index + 1} hasDates={hasDates} />
        ))}
      </ol>
      <p className="timeline-key" aria-hidden>
        <span>
          <i className="turn" /> its usual turn
        </span>
        <span>
          <i className="open" /> available
        </span>
        <span>
          <i className="last" /> deadline
        </span>
      </p>
      {hidden > 0 && <p className="muted small-print">{hidden} more may follow these.</p>}
    </div>
  );
}

function Row({ row, order, hasDates }: { row: TimelineRow; order: number; hasDates: boolean }): ReactElement {
  const { option, when, screened, inspected, taken, takeAt, stop, cells, isInspected, isWorth } = row;
  const rule = stop === "none" ? "Go on, whatever it shows" : `Go for it ${isWorth ? "if worth" : "at"} ${takeAt}`;
  const chances = [screened && `screen it ${screened}`, isInspected && `inspect it ${inspected}`, `take it ${taken}`];
  return (
    <li>
      <p className="timeline-name">
        <b>{option}</b>
        <span className="unseen">, usually {hasDates ? `on ${when}` : `in round ${when}`}. </span>
        {takeAt && <span>{stop === "any" ? "Go for it at any likely result" : rule}</span>}
      </p>
      <div className="strip" aria-hidden>
        {cells.map(({ isAvailable, isPlanned, isDeadline }, column) => (
          <span key={column}>
            {isAvailable && <i className="open" />}
            {isDeadline && <i className="last" />}
            {isPlanned && <i className="turn">{order}</i>}
          </span>
        ))}
      </div>
      <p className="muted small-print">Chance that you {chances.filter(Boolean).join(" · ")}</p>
    </li>
  );
}
