import { useEffect, useState, type ReactElement } from "react";
import { newId } from "../../search/store.js";
import { useTitle } from "../route.js";
import type { Navigation } from "../use-navigation.js";
import { answered, questionsOf, type FileAnswers, type FileQuestion } from "./file-questions.js";
import type { FileColumn, Meanings, Reading } from "./reading.js";

const MEANINGS: Record<string, string> = {
  name: "Its name",
  value: "What it may be worth or cost",
  low: "A low guess",
  likely: "A likely guess",
  high: "A high guess",
  paid: "A price paid on top, if I take it",
  cost: "The cost of looking into it",
  deadline: "Its deadline",
  available: "When I can see it",
  result: "What I found",
  inspected: "When I saw it",
  withdrawn: "Whether it has gone",
  unused: "Not used",
};

interface ReadingState {
  /** The last good reading, and why the latest failed if it did. */
  reading?: Reading;
  reasons?: string[];
  meanings?: Meanings;
}

function useReading(file: File, meanings: Meanings): ReadingState {
  const [state, setState] = useState<ReadingState>({});
  useEffect(() => {
    const end = (news: ReadingState): void => setState(({ reading }) => ({ reading, ...news, meanings }));
    const worker = new Worker(new URL("./file-worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<ReadingState>) => end(data);
    worker.onerror = () => end({ reasons: ["the reader stopped: reload the page, and try again"] });
    worker.postMessage({ file, meanings });
    return () => worker.terminate();
  }, [file, meanings]);
  return state;
}

interface Props {
  file: File;
  open: Navigation["open"];
  chooseFile: () => void;
}

/** The step between a file and a search: its columns with a guess at each, and what is in doubt. */
export default function OpenFile({ file, open, chooseFile }: Props): ReactElement {
  const [meanings, setMeanings] = useState<Meanings>({});
  const [answers, setAnswers] = useState<FileAnswers>({});
  const { reading, reasons, meanings: read } = useReading(file, meanings);
  const notes = reading?.draft.notes ?? [];
  useTitle(`Opening ${file.name}`);
  const finish = (done: Reading): void => {
    const draft = done.columns.length > 0 ? answered(done, answers) : done.draft;
    open({ id: newId(), draft: { ...draft, title: draft.title || file.name.replace(/\.\w+$/, "") } }, "replace");
  };
  const choose = (index: number, meaning: string): void => {
    // Only prices can share a meaning, so the column that had this one gives it up.
    const holds = (column: FileColumn): boolean => (meanings[column.index] ?? column.meaning) === meaning;
    const rival = meaning === "paid" ? undefined : reading?.columns.find(holds);
    setMeanings({ ...meanings, ...(rival && { [rival.index]: "unused" }), [index]: meaning });
  };
  return (
    <main className="reading opening" tabIndex={-1}>
      <h1>{reasons && !reading ? `${file.name} could not be opened` : `Opening ${file.name}`}</h1>
      {!reading && !reasons && <p role="status">Reading it, on this device…</p>}
      {reasons && (
        <p className="banner" role="alert">
          {reasons.join("; ")}.
        </p>
      )}
      {reasons && !reading && <button onClick={chooseFile}>Choose another file</button>}
      {reading && (
        <form
          className="card"
          onSubmit={(event) => {
            event.preventDefault();
            finish(reading);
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
          {reading.lacks.includes("value") && (
            <p className="banner">No column says what each may be worth. Pick one above, or fill that in next.</p>
          )}
          {reading.columns.length > 0 &&
            questionsOf(reading, answers).map((question) => (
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
          <div className="buttons">
            <button className="primary" disabled={read !== meanings || reasons !== undefined}>
              Make my plan
            </button>
            <button type="button" className="quiet" onClick={() => history.back()}>
              Cancel
            </button>
          </div>
        </form>
      )}
    </main>
  );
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
