import type { ReactElement } from "react";
import type { Subject } from "../solving/messages.js";
import { useTask } from "../solving/use-task.js";
import { Pairs } from "./pairs.js";
import { Sentences } from "./sentences.js";

/** The alternatives, what is worth asking for, and the tipping points. */
export function Why({ subject }: { subject: Subject }): ReactElement {
  const { result, failure, progress } = useTask("explain", subject);
  return (
    <div className="why" role="region" aria-label="Why this advice">
      <p role="status">{result?.verdict ?? (failure ? `This stopped: ${failure}.` : "Trying the other moves…")}</p>
      {!result && !failure && <progress aria-label="Trying the other moves" value={progress} />}
      {result && (
        <>
          {result.alternatives.length > 0 && <h3>What another move would lose</h3>}
          <Pairs pairs={result.alternatives.map(({ move, loss }) => [move, loss])} />
          <h3>Worth asking for</h3>
          <Sentences label="Worth asking for" items={result.changes} />
          {result.tippingPoints.length > 0 && <h3>What would change the advice</h3>}
          <Sentences label="Tipping points" items={result.tippingPoints} />
          <p className="muted small-print">{result.note}</p>
        </>
      )}
    </div>
  );
}
