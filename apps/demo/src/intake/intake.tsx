import { fields } from "@pandora-search/worksheet";
import { useEffect, useMemo, useState, type ReactElement } from "react";
import { cellOf, paidColumns } from "../draft/cells.js";
import type { PageDraft } from "../draft/page-draft.js";
import type { FileColumn, Hints, Meanings, Reading } from "../solving/reading.js";
import { run } from "../solving/workers.js";
import type { Target } from "./clipboard.js";
import { answered, questionsOf, type FileAnswers, type FileQuestion } from "./file-questions.js";
import { merged } from "./merge.js";

const MEANINGS: Record<string, string> = {
  name: "Its name",
  value: "Its stars, or what it may be worth or cost",
  low: "A low guess",
  likely: "A likely guess",
  high: "A high guess",
  paid: "A price that I pay if I take it",
  once: "A price that I pay just once",
  cost: "The cost of looking into it",
  deadline: "Its deadline",
  available: "When I can see it",
  result: "What I found",
  inspected: "When I saw it",
  withdrawn: "Whether it has gone",
  unused: "Not used",
};
for (const { name, label, column } of fields) if (column) MEANINGS[name] ??= label;

const SHOWN_NAMES = 6;

interface ReadingState {
  /** The last good reading, and why the latest failed if it did. */
  reading?: Reading;
  reasons?: string[];
  meanings?: Meanings;
}

function useReading(file: File, meanings: Meanings, hints: Hints | undefined): ReadingState {
  const [state, setState] = useState<ReadingState>({});
  useEffect(
    () =>
      run({ task: "read", file, meanings, hints }, (reply) => {
        if (reply.type === "result") setState({ reading: reply.result as Reading, meanings });
        if (reply.type === "mistakes")
          setState(({ reading }) => ({ reading, meanings, reasons: reply.mistakes.map(({ message }) => message) }));
      }),
    [file, meanings, hints],
  );
  return state;
}

interface Props {
  file: File;
  /** The search that pasted options are added to, with the places on its cards. Without it they make a new search. */
  into?: { draft: PageDraft; targets: readonly Target[] };
  onDone: (draft: PageDraft, change: string) => void;
  onCancel: () => void;
  chooseFile?: () => void;
}

/** The one way in for a file or a pasted table: its columns with a guess at each, what is in doubt, and what will change. */
export default function Intake({ file, into, onDone, onCancel, chooseFile }: Props): ReactElement {
  const [meanings, setMeanings] = useState<Meanings>({});
  const [answers, setAnswers] = useState<FileAnswers>({});
  const hints = useMemo(() => into && hintsOf(into.draft, into.targets), [file]);
  const { reading, reasons, meanings: read } = useReading(file, meanings, hints);
  const notes = reading?.draft.notes ?? [];
  // A search that is under way, or of a kind, has its settings already.
  const asks = !into;
  const questions = reading && asks && reading.columns.length > 0 ? questionsOf(reading, answers) : [];
  const incoming =
    reading && (reading.columns.length > 0 ? answered(reading, asks ? answers : undefined) : reading.draft);
  const merge =
    incoming && into
      ? merged(into.draft, incoming, into.targets.find(({ parts }) => parts)?.parts)
      : incoming && {
          draft: incoming,
          updated: [],
          added: incoming.rows.flatMap((_, row) => cellOf(incoming, row, "name") || []),
        };
  const choose = (index: number, meaning: string): void => {
    // Only prices can share a meaning, so the column that had this one gives it up.
    const holds = (column: FileColumn): boolean => (meanings[column.index] ?? column.meaning) === meaning;
    const rival = meaning === "paid" || meaning === "once" ? undefined : reading?.columns.find(holds);
    setMeanings({ ...meanings, ...(rival && { [rival.index]: "unused" }), [index]: meaning });
  };
  return (
    <>
      {!reading && !reasons && <p role="status">Reading it, on this device…</p>}
      {reasons && (
        <p className="banner" role="alert">
          {!reading && `${file.name} could not be opened: `}
          {reasons.join("; ")}.
        </p>
      )}
      {reasons && !reading && (
        <button onClick={chooseFile ?? onCancel}>{chooseFile ? "Choose another file" : "Cancel"}</button>
      )}
      {reading && merge && (
        <form
          className="card intake"
          aria-label="What will change"
          onSubmit={(event) => {
            event.preventDefault();
            onDone(
              merge.draft,
              `${merge.added.length} added${merge.updated.length > 0 ? `, and ${merge.updated.length} updated` : ""}.`,
            );
          }}
        >
          <h2>
            {reading.columns.length > 0 ? "Is this what each column holds?" : "The file leaves nothing in doubt."}
          </h2>
          {reading.columns.map(({ index, header, samples, meaning }) => (
            <div className="file-column" key={index}>
              <p>
                <strong>{header}</strong> <small>{samples.join(" · ")}</small>
              </p>
              <select
                aria-label={header}
                value={meanings[index] ?? meaning}
                onChange={({ target }) => choose(index, target.value)}
              >
                {Object.entries({ ...MEANINGS, [meaning]: MEANINGS[meaning] ?? meaning }).map(([value, label]) => (
                  <option key={value} value={value}>
                    {label}
                  </option>
                ))}
              </select>
            </div>
          ))}
          {asks && reading.lacks.includes("value") && (
            <p className="banner">No column says what each may be worth. Pick one above, or fill that in next.</p>
          )}
          {questions.map((question) => (
            <QuestionField
              key={question.topic}
              {...question}
              answer={answers[question.topic] ?? question.guess ?? ""}
              setAnswer={(answer) => setAnswers({ ...answers, [question.topic]: answer })}
            />
          ))}
          {notes.length > 0 && (
            <details className="file-notes" open>
              <summary>Notes on your file ({notes.length})</summary>
              <ul>
                {notes.map(({ message }, index) => (
                  <li key={index}>{message}</li>
                ))}
              </ul>
            </details>
          )}
          <p className="intake-preview">
            {into ? "This adds" : "This starts a new search with"} {listed(merge.added) || "nothing"}.
            {merge.updated.length > 0 && ` It replaces figures of ${listed(merge.updated)}.`}{" "}
            {into ? "Nothing is removed." : "Your other searches stay as they are."}
          </p>
          <div className="buttons">
            <button
              className="primary"
              autoFocus={into !== undefined}
              disabled={read !== meanings || reasons !== undefined}
            >
              {into ? "Add these" : "Make my plan"}
            </button>
            <button type="button" className="quiet" onClick={onCancel}>
              Cancel
            </button>
          </div>
        </form>
      )}
    </>
  );
}

const listed = (names: string[]): string =>
  names.slice(0, SHOWN_NAMES).join(", ") +
  (names.length > SHOWN_NAMES ? ` and ${names.length - SHOWN_NAMES} more` : "");

/** What a search's own labels mean as headers, and what a price is to it. */
function hintsOf(draft: PageDraft, targets: readonly Target[]): Hints {
  const paid = paidColumns(draft);
  const meaningOf = ({ name, part }: Target): string =>
    paid.includes(name) ? "paid" : part === undefined ? name : ["low", "high", "likely"][part];
  const labels = targets
    .filter((target) => meaningOf(target) in MEANINGS)
    .map((target) => [target.label.toLowerCase(), meaningOf(target)]);
  return { labels: Object.fromEntries(labels) as Hints["labels"], price: paid.length > 0 ? "paid" : "value" };
}

function QuestionField(props: FileQuestion & { answer: string; setAnswer: (answer: string) => void }): ReactElement {
  const { topic, text, choices, answer, setAnswer } = props;
  if (!choices)
    return (
      <label className="file-question">
        {text}
        <input required value={answer} onChange={({ target }) => setAnswer(target.value)} />
      </label>
    );
  return (
    <fieldset className="file-question">
      <legend>{text}</legend>
      {Object.entries(choices).map(([value, label]) => (
        <label key={value}>
          <input type="radio" required name={topic} checked={answer === value} onChange={() => setAnswer(value)} />
          {label}
        </label>
      ))}
    </fieldset>
  );
}
