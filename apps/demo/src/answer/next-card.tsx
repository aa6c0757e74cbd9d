import { useRef, useState, type ReactElement } from "react";
import { withField, type Edit } from "../draft/edits.js";
import type { Kind } from "../kinds/kind.js";
import { kindOf, type PageDraft } from "../kinds/kinds.js";
import type { Answer } from "../solving/messages.js";
import type { Solving } from "../solving/use-solver.js";
import "./answer.css";
import { Recorder } from "./recorder.js";
import { firstFew, Sentences } from "./sentences.js";
import { Why } from "./why.js";

type Nouns = Kind["nouns"];

const listed = (names: string[]): string => new Intl.ListFormat("en-GB").format(names);

/** The move to make, the number that decides what follows, and the means to record what happened. */
export function NextCard({ draft, edit, solving }: { draft: PageDraft; edit: Edit; solving: Solving }): ReactElement {
  const { answer, isStale, isPreview, mistakes, progress, subject } = solving;
  const { nouns } = kindOf(draft);
  const headline = useRef<HTMLParagraphElement>(null);
  const [reopened, reopen] = useState<Answer>();
  const [explained, explain] = useState<Answer>();
  const isOver = answer !== undefined && (answer.isFilled || (answer.move.action === "leave" && reopened !== answer));
  const hasBegun = answer !== undefined && (answer.isFilled || answer.counts.inspected + answer.counts.gone > 0);
  const showsWhy = answer !== undefined && explained === answer && !isStale;
  // The control that was pressed is about to go, and the new advice is what to read next.
  const editAndRead: Edit = (change) => {
    edit(change);
    headline.current?.focus();
  };
  return (
    <section className="card next-card" aria-labelledby="next-heading" data-stale={isStale}>
      <h2 id="next-heading">{isOver && hasBegun ? "Finished" : "Next"}</h2>
      {answer && mistakes.length > 0 && <p className="out-of-date">Out of date until this is put right:</p>}
      <p className="action" aria-live="polite" tabIndex={-1} ref={headline}>
        {headlineOf(solving, nouns)}
      </p>
      <Sentences
        label="To put right"
        className="to-fix"
        items={firstFew(
          mistakes.map(({ message, row, setting }) => {
            const place = row === undefined ? setting : `${nouns.option} ${row + 1}`;
            return place ? `${place}: ${message}` : message;
          }),
          3,
        )}
      />
      {solving.isEmpty && <p className="muted">A name and a rough guess are enough. The advice appears as you type.</p>}
      {answer && !answer.isFilled && <Advice answer={answer} nouns={nouns} />}
      {isOver && hasBegun && <Closing answer={answer} nouns={nouns} />}
      {answer && !isOver && !isPreview && (
        <Recorder key={subject.id} {...{ draft, solving, answer }} edit={editAndRead} isOpen={reopened === answer} />
      )}
      {isPreview && <p className="muted">This is a preview. Go back to today to record what happens.</p>}
      {answer && (
        <div className="record-buttons">
          {!answer.isFilled && (
            <button
              aria-expanded={showsWhy}
              aria-disabled={isStale}
              onClick={() => explain(showsWhy ? undefined : answer)}
            >
              Why?
            </button>
          )}
          {isOver && !isPreview && !answer.isFilled && answer.live.length > 0 && (
            <button
              onClick={() => {
                reopen(answer);
                headline.current?.focus();
              }}
            >
              {hasBegun ? "Reopen the search" : "Record something anyway"}
            </button>
          )}
          {answer.isFilled &&
            answer.taken.map(({ name, row }) => (
              <button
                key={name}
                aria-disabled={isStale}
                onClick={() => !isStale && editAndRead((old) => withField(old, row, "I took it", ""))}
              >
                {answer.taken.length === 1 ? "Reopen the search" : `Reopen the place of ${name}`}
              </button>
            ))}
        </div>
      )}
      {showsWhy && <Why subject={subject} />}
      {progress !== undefined && <progress className="planning" aria-label="Making the plan" value={progress} />}
    </section>
  );
}

function headlineOf({ answer, isEmpty, mistakes }: Solving, nouns: Nouns): string {
  if (answer)
    return answer.isFilled ? `You chose ${listed(answer.taken.map(({ name }) => name))}.` : (answer.words.question ?? answer.words.action);
  if (isEmpty) return `Add your first ${nouns.option}.`;
  return mistakes.length > 0 ? "Nearly there. Put this right to get a plan:" : "Making the plan…";
}

function Closing({ answer, nouns }: { answer: Answer; nouns: Nouns }): ReactElement {
  const { options, inspected, gone } = answer.counts;
  const lost = gone > 0 ? `, and ${gone} ${gone === 1 ? "was" : "were"} gone or ruled out` : "";
  const waiting = answer.live.flatMap(({ name, stage }) => (stage === "inspected" || stage === "pending" ? name : []));
  return (
    <>
      {answer.isFilled && <p className="sequel">{answer.words.taken?.join(" ")}</p>}
      <p>
        You had results for {inspected} of {options} {options === 1 ? nouns.option : nouns.options}
        {lost}.
      </p>
      {answer.isFilled && waiting.length > 0 && (
        <p>Still to be told that you have decided: {firstFew(waiting, 6).join(" · ")}</p>
      )}
    </>
  );
}

function Advice({ answer, nouns }: { answer: Answer; nouns: Nouns }): ReactElement {
  const { sequel = [], bookings, reason, offers, pending, lapsed = [], taken = [] } = answer.words;
  const { unfinished, warnings } = answer;
  const cautions = warnings.filter(({ prominent }) => prominent).map(({ message }) => message);
  return (
    <>
      {sequel.length > 0 && <p className="sequel">{sequel.join(" ")}</p>}
      {bookings && <p>{bookings}</p>}
      {answer.hasReason && <p className="muted">{reason}</p>}
      <Sentences label="Offers in hand" className="in-hand" items={[...taken, ...firstFew(offers, 4)]} />
      <Sentences label="Results on their way" className="in-hand" items={firstFew(pending, 4)} />
      <Sentences label="Run out" className="muted" items={firstFew(lapsed, 3)} />
      <Sentences label="Worth checking" className="cautions" items={firstFew(cautions, 3)} />
      {unfinished > 0 && (
        <p className="muted small-print">
          {unfinished} unfinished {unfinished === 1 ? `${nouns.option} is` : `${nouns.options} are`} left out for now.
        </p>
      )}
    </>
  );
}
