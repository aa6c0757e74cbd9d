import { useRef, useState, type ReactElement, type ReactNode } from "react";
import { cellOf, settingOf } from "../draft/cells.js";
import { addDays, isDate } from "../draft/dates.js";
import { withField, withSetting, type Edit } from "../draft/edits.js";
import type { PageDraft } from "../draft/page-draft.js";
import type { Kind } from "../kinds/kind.js";
import { kindOf } from "../kinds/kinds.js";
import type { Answer } from "../solving/messages.js";
import type { Solving } from "../solving/use-solver.js";
import { Recorder } from "./recorder.js";
import { firstFew, Sentences } from "./sentences.js";
import { Why } from "./why.js";
import "./answer.css";

type Nouns = Kind["nouns"];

const listed = (names: string[]): string => new Intl.ListFormat("en-GB").format(names);

interface Props {
  draft: PageDraft;
  edit: Edit;
  /** Makes a change, with a notice that says what it was and offers to undo it. */
  commit: (change: (draft: PageDraft) => PageDraft, news: string) => void;
  solving: Solving;
  /** The question that stands in place of the advice, if there is one. */
  children?: ReactNode;
}

/** The move to make, the number that decides what follows, and the means to record what happened. */
export function NextCard({ draft, edit, commit, solving, children }: Props): ReactElement {
  const { answer, isStale, isPreview, mistakes, progress, subject } = solving;
  const { nouns, owesNews, card } = kindOf(draft);
  const headline = useRef<HTMLParagraphElement>(null);
  const [reopened, reopen] = useState<PageDraft>();
  const [explained, explain] = useState<PageDraft>();
  const isOver = answer !== undefined && (answer.isFilled || (answer.move.action === "leave" && reopened !== draft));
  const hasBegun = answer !== undefined && (answer.isFilled || answer.counts.inspected + answer.counts.gone > 0);
  const showsWhy = answer !== undefined && explained === draft && !isStale;
  // The control that was pressed is about to go, and the new advice is what to read next.
  const editAndRead: Edit = (change) => {
    edit(change);
    headline.current?.focus();
  };
  return (
    <section
      className="card next-card"
      aria-labelledby="next-heading"
      data-stale={isStale}
      data-rough={answer?.isRough === true}
    >
      <h2 id="next-heading">{isOver && hasBegun ? "Finished" : "Next"}</h2>
      {answer?.isRough && mistakes.length === 0 && <small className="refining">Refining…</small>}
      {answer && mistakes.length > 0 && <p className="out-of-date">Out of date until this is put right:</p>}
      <p className="action" aria-live="polite" tabIndex={-1} ref={headline}>
        {headlineOf(solving, nouns, hasBegun)}
      </p>
      {children}
      <Sentences
        label="To put right"
        className="to-fix"
        items={firstFew(
          mistakes.map(({ message, row, setting }) => {
            const place = row === undefined ? setting : cellOf(draft, row, "name") || `${nouns.option} ${row + 1}`;
            return place ? `${place}: ${message}` : message;
          }),
          3,
        )}
      />
      {solving.isEmpty && (
        <p className="muted">
          {solving.unfinished?.length ? `${card.hint(draft)} ` : ""}The advice appears as you type.
        </p>
      )}
      {answer && !answer.isFilled && <Advice answer={answer} isListed={!isOver && !isPreview} />}
      {isOver && hasBegun && <Closing {...{ answer, nouns, owesNews }} />}
      {answer && !isOver && !isPreview && (
        <Recorder
          key={subject.id}
          {...{ draft, solving, answer }}
          edit={editAndRead}
          commit={(...change) => (commit(...change), headline.current?.focus())}
          isOpen={reopened === draft}
        />
      )}
      {isPreview && <p className="muted">This is a preview. Go back to today to record what happens.</p>}
      {answer && (
        <div className="record-buttons">
          {!answer.isFilled && (
            <button
              aria-expanded={showsWhy}
              aria-disabled={isStale}
              onClick={() => explain(showsWhy ? undefined : draft)}
            >
              Why?
            </button>
          )}
          {isOver && !isPreview && !answer.isFilled && answer.live.length > 0 && (
            <button
              onClick={() => {
                reopen(draft);
                headline.current?.focus();
              }}
            >
              {hasBegun ? "Reopen the search" : "Record something anyway"}
            </button>
          )}
          {isOver && !isPreview && !answer.isFilled && isPast(draft, answer) && (
            <button onClick={() => editAndRead((old) => withSetting(old, "decide by", addDays(answer.today!, 7)))}>
              Search for another week
            </button>
          )}
          {answer.isFilled &&
            answer.taken.map(({ name, row }) => (
              <button
                key={name}
                aria-disabled={isStale}
                onClick={() =>
                  !isStale &&
                  editAndRead((old) =>
                    withField(old, row, cellOf(old, row, "I took it") ? "I took it" : "they said", ""),
                  )
                }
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

/** Whether a search has come to the day by which it was to be decided. */
function isPast(draft: PageDraft, { today }: Answer): boolean {
  return today !== undefined && isDate(settingOf(draft, "decide by")) && settingOf(draft, "decide by") <= today;
}

function headlineOf(
  { answer, isEmpty, unfinished = [], question, mistakes }: Solving,
  nouns: Nouns,
  hasBegun: boolean,
): string {
  if (question) return "This decides the advice:";
  if (answer?.isFilled) return `You chose ${listed(answer.taken.map(({ name }) => name))}.`;
  if (answer?.move.action === "leave" && !hasBegun)
    return answer.words.question ?? "On these figures, none is worth going for yet.";
  if (answer) return answer.words.action;
  if (isEmpty) return unfinished[0] ? `Finish ${unfinished[0]}.` : `Add your first ${nouns.option}.`;
  return mistakes.length > 0 ? "Nearly there. Put this right to get a plan:" : "Making the plan…";
}

function Closing({ answer, nouns, owesNews }: { answer: Answer; nouns: Nouns; owesNews?: boolean }): ReactElement {
  const { options, inspected, gone } = answer.counts;
  const lost = gone > 0 ? `, and ${gone} ${gone === 1 ? "was" : "were"} gone or ruled out` : "";
  const waiting = answer.live.flatMap(({ name, stage }) =>
    stage === "applied" || stage === "accepted" || (owesNews && (stage === "inspected" || stage === "pending"))
      ? name
      : [],
  );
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

/** What follows the move. Where the recorder `isListed`, it lists what is under way. */
function Advice({ answer, isListed }: { answer: Answer; isListed: boolean }): ReactElement {
  const { sequel = [], bookings, tellingReason, learnt, offers, pending, lapsed = [], taken = [] } = answer.words;
  const { limits = [] } = answer.words;
  const { unfinished, warnings } = answer;
  const cautions = warnings.filter(({ prominent }) => prominent).map(({ message }) => message);
  return (
    <>
      {unfinished.length > 0 && (
        <p className="cautions">
          Not finished, so left out for now:{" "}
          {firstFew(
            unfinished.map((name) => name || "one with no name"),
            3,
          ).join(", ")}
          . Fill in what is missing before you act.
        </p>
      )}
      {sequel.length > 0 && <p className="sequel">{sequel.join(" ")}</p>}
      {bookings && <p>{bookings}</p>}
      {limits.length > 0 && <p>{limits.join(" ")}</p>}
      {learnt && <p>{learnt}</p>}
      {tellingReason && <p>{tellingReason}</p>}
      <Sentences
        label="In hand"
        className="in-hand"
        items={[...taken, ...(isListed ? [] : firstFew([...offers, ...pending], 4))]}
      />
      <Sentences label="Run out" className="muted" items={firstFew(lapsed, 3)} />
      <Sentences label="Worth checking" className="cautions" items={firstFew(cautions, 3)} />
    </>
  );
}
