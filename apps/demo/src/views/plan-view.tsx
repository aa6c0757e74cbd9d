import { memo, type ReactElement } from "react";
import type { Answer } from "../solving/messages.js";
import type { TimelineRow } from "../solving/timeline.js";

const SHOWN_NAMES = 8;

export const PlanView = memo(function PlanView({
  answer,
  isStale,
}: {
  answer: Answer;
  isStale: boolean;
}): ReactElement {
  const { plan, timeline, today } = answer;
  const hiddenSteps = plan.steps.length - timeline.rows.filter(({ step }) => step !== undefined).length;
  return (
    <section aria-labelledby="plan-heading" data-stale={isStale}>
      <h2 id="plan-heading">The plan{isStale && <span className="badge">Out of date</span>}</h2>
      <p className="muted">{plan.overview}</p>
      <div className="figures">
        <p className="gain">{plan.gain}</p>
        <p>{plan.proof}</p>
      </div>
      {timeline.rows.length > 0 && (
        <>
          <div className="scroller" role="region" aria-label="Timeline" tabIndex={0}>
            <table className="timeline">
              <thead>
                <tr>
                  <th scope="col">Option</th>
                  <th scope="col">Stop if it shows</th>
                  <th scope="col">Chance you get here</th>
                  {timeline.columns.map((column) => (
                    <th scope="col" className="day" key={column}>
                      <small>{today ? formatDate(column, { weekday: "short" }) : "Round"}</small>{" "}
                      {today ? formatDate(column, { day: "numeric", month: "short" }) : column}
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {timeline.rows.map((row) => (
                  <Row key={row.name} row={row} answer={answer} />
                ))}
              </tbody>
            </table>
          </div>
          <p className="legend" aria-hidden>
            <span>
              <i className="mark">1</i> planned inspection
            </span>
            <span>
              <i className="band" /> available
            </span>
            <span>
              <i className="flag" /> deadline
            </span>
          </p>
        </>
      )}
      {hiddenSteps > 0 && <p className="muted">{hiddenSteps} further steps follow these.</p>}
      <p>{plan.instructions.join(" ")}</p>
      <dl className="left-out">
        {plan.leftOut.map(({ reason, options }) => (
          <div key={reason}>
            <dt>{reason}</dt>
            <dd>
              {options.slice(0, SHOWN_NAMES).join(" · ")}
              {options.length > SHOWN_NAMES && ` and ${options.length - SHOWN_NAMES} more`}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
});

function Row({ row: { name, step, result, cells }, answer }: { row: TimelineRow; answer: Answer }): ReactElement {
  const words = step === undefined ? undefined : answer.plan.steps[step];
  const other =
    result === undefined
      ? "not in these steps"
      : `showed ${result.toLocaleString("en-US", { maximumSignificantDigits: 15 })}`;
  return (
    <tr className={words ? "planned" : "unplanned"}>
      <th scope="row">{name}</th>
      <td>{words?.stop ?? other}</td>
      <td className="number">{words?.chance}</td>
      {cells.map(({ isAvailable, isPlanned, isDeadline }, column) => (
        <td key={column} className="day">
          {isAvailable && <i className="band" />}
          {isPlanned && (
            <i className="mark" aria-hidden>
              {(step ?? 0) + 1}
            </i>
          )}
          {isDeadline && <i className="flag" />}
          <span className="unseen">
            {[isPlanned ? "inspect" : isAvailable && "available", isDeadline && "deadline"].filter(Boolean).join(", ")}
          </span>
        </td>
      ))}
    </tr>
  );
}

function formatDate(date: string, parts: Intl.DateTimeFormatOptions): string {
  return new Date(date).toLocaleDateString("en-GB", { ...parts, timeZone: "UTC" });
}
