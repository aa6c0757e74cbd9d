import type { ReactElement } from "react";
import { Bars } from "../charts/bars.js";
import { systemDate } from "../draft/dates.js";
import type { PageDraft } from "../draft/page-draft.js";
import type { Rivals } from "../solving/messages.js";
import { useTask } from "../solving/use-task.js";
import { Pairs } from "./pairs.js";
import "./answer.css";

/** The methods by name, how they compare on this search, and the paper's three steps. */
export default function HowItWorks({ draft }: { draft: PageDraft }): ReactElement {
  const { result, failure, progress } = useTask("compare", { draft, systemDate: systemDate() });
  return (
    <section className="card how" aria-labelledby="how-heading">
      <h1 id="how-heading">How it works</h1>
      <p>
        Looking costs something, and options do not wait. The planner weighs what each look may find against its cost
        and what you may lose meanwhile. It also proves a limit on what any plan could expect, so you can see how little
        is left to gain. It assumes that your estimates are fair, apart from an error that they may share and that it
        learns, and that you care about the average outcome.
      </p>
      {failure && <p role="alert">The methods cannot be compared: {failure}.</p>}
      {!result && !failure && <progress aria-label="Comparing the methods" value={progress} />}
      {result && <Compared {...result} />}
      {result && <Paper {...result} />}
    </section>
  );
}

function Compared({ comparison: { rows, summary, overview }, shares }: Rivals): ReactElement {
  const bars = rows.map(({ method, gain }) => ({
    label: method === "auto" || method === "planner" ? `this plan (${method})` : method,
    length: shares.get(method) ?? 0,
    figure: gain,
    isYardstick: method.endsWith("-blind"),
  }));
  return (
    <>
      <h2>Against other methods</h2>
      <p className="muted small-print">{overview}</p>
      {bars.length > 0 && <Bars caption="What each method can expect" bars={bars} />}
      {summary.map((sentence) => (
        <p className="muted small-print" key={sentence}>
          {sentence}
        </p>
      ))}
    </>
  );
}

function Paper({ paper: { reservations, matching, threshold }, isExample }: Rivals): ReactElement {
  return (
    <>
      <h2>The paper&apos;s three steps, on {isExample ? "its Example 2" : "this search"}</h2>
      <p className="muted small-print">
        Berger, Ezra, Feldman and Fusco, <cite>Pandora&apos;s Problem with Deadlines</cite> (AAAI 2024).
        {isExample ? " The steps need a search that is within the paper's model." : " Lists show their first 12."}
      </p>
      <div className="paper-steps">
        <div>
          <h3>1. Reservation values</h3>
          <p className="muted small-print">With this much in hand, inspecting the option would just pay for itself.</p>
          <Pairs pairs={reservations.map(({ name, value }) => [name, figureOf(value)])} />
        </div>
        <div>
          <h3>2. The chosen set, matched to rounds</h3>
          <p className="muted small-print">
            {matching.length > 0
              ? "A set that fits the deadlines. Options that the threshold rules out, or that are never reached, are not listed."
              : "Nothing is inspected: an offer in hand is already good enough, or no option pays."}
          </p>
          <Pairs pairs={matching.map(({ name, when }) => [name, when])} />
        </div>
        <div>
          <h3>3. The threshold</h3>
          <p>
            Stop at the first result as good as <b>{figureOf(threshold ?? 0)}</b>: the fallback, bettered by half of the
            expected best gain in the set, with each value capped at its reservation value.
          </p>
        </div>
      </div>
    </>
  );
}

function figureOf(value: number): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: 4 });
}
