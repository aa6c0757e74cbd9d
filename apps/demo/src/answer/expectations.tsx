import type { ReactElement } from "react";
import { Outcomes } from "../charts/outcomes.js";
import type { Solving } from "../solving/use-solver.js";
import { firstFew } from "./sentences.js";
import { TimelineView } from "./timeline-view.js";

/** How the search may go from here. A search that is ending has nothing left to expect. */
export function Expectations({ solving }: { solving: Solving }): ReactElement | null {
  const { answer, forecast, isStale, isForecastStale } = solving;
  if (!answer || answer.isFilled || answer.isLastTake || answer.move.action === "leave") return null;
  const { gain, proof, overview } = answer.words;
  const isOld = isStale || isForecastStale === true;
  return (
    <section className="card expect" aria-labelledby="expect-heading" data-stale={isOld} aria-busy={isOld}>
      <h2 id="expect-heading">
        What to expect
        {isOld && <small>{solving.mistakes.length > 0 ? "Out of date" : "Updating…"}</small>}
      </h2>
      <div className="promise">
        <p className="gain">{gain}</p>
        <p>{proof}</p>
      </div>
      {forecast === null && !isOld && <p className="muted">This search is too long to play out in advance.</p>}
      {forecast && (
        <>
          <TimelineView {...forecast.timeline} />
          {forecast.leftOut.map(({ reason, options }) => (
            <p className="small-print" key={reason}>
              <span className="muted">{reason}:</span> {firstFew(options, 8).join(" · ")}
            </p>
          ))}
          <h3>How it may turn out</h3>
          {forecast.histogram.length > 1 && <Outcomes bars={forecast.histogram} measure={forecast.measure ?? "Gain"} />}
          <p>{forecast.summary.slice(0, -1).join(" ")}</p>
        </>
      )}
      <p className="muted small-print">
        {forecast?.summary.at(-1)} {overview}
      </p>
    </section>
  );
}
