import { interpretTable, tableOfDraft, WorksheetError, type Draft } from "@pandora-search/worksheet";
import { useState, type ReactElement } from "react";
import { withField, withSetting, type Edit } from "../search/edits.js";
import { systemDate } from "../search/system-date.js";
import type { Answer } from "../solving/messages.js";
import type { Solving } from "../solving/use-solver.js";

export function NextAction({ solving, draft, edit }: { solving: Solving; draft: Draft; edit: Edit }): ReactElement {
  const { answer, isStale, mistakes, progress } = solving;
  const hasMistakes = mistakes.length > 0;
  return (
    <section className="next" aria-labelledby="next-heading" data-stale={isStale}>
      <div className="next-words">
        <h2 id="next-heading">
          What to do next
          {isStale && answer && (
            <span className="badge">{hasMistakes ? "Out of date: fix the marked cells" : "Updating"}</span>
          )}
        </h2>
        <p className="action" aria-live="polite">
          {answer?.advice.action ?? (hasMistakes ? "Fix the marked cells below to get a plan." : "Making the plan…")}
        </p>
        {answer && <p className="muted">{answer.advice.reason}</p>}
        {answer && answer.advice.offers.length > 0 && (
          <ul className="offers" aria-label="Offers in hand">
            {answer.advice.offers.slice(0, 6).map((offer) => (
              <li key={offer}>{offer}</li>
            ))}
          </ul>
        )}
      </div>
      {answer && <Recorder answer={answer} draft={draft} isStale={isStale} edit={edit} />}
      {progress !== undefined && <progress aria-label="Making the plan" value={progress} />}
    </section>
  );
}

/** Its buttons are never truly disabled, which would drop the keyboard's focus each time that the plan is remade. */
function Recorder(props: { answer: Answer; draft: Draft; isStale: boolean; edit: Edit }): ReactElement {
  const { answer, draft, isStale, edit } = props;
  const { live, opening, today, round } = answer;
  const [picked, pick] = useState<{ name: string; answer: Answer }>();
  const [complaint, complain] = useState<string>();
  const [result, setResult] = useState("");
  const option =
    live.find(({ name }) => name === (picked?.answer === answer ? picked.name : opening?.name)) ?? live.at(0);
  // Rows may have moved since a stale answer was made.
  const canAct = option !== undefined && !isStale;

  const record = (): void => {
    if (!canAct || result.trim() === "") return;
    const isAdvised = option.name === opening?.name;
    const when = (isAdvised ? opening.date : today) ?? String(isAdvised ? opening.round : round);
    const noted = withField(draft, option.row, "result", result);
    const dated = option.isInspected ? noted : withField(noted, option.row, "inspected", when);
    // Rounds follow the latest inspection by themselves; a date moves on only if the inspection was on a later one.
    const recorded = option.isInspected || when === today ? dated : withSetting(dated, "today", today ? when : "");
    const mistake = mistakeIn(recorded);
    complain(mistake && `That cannot be recorded. ${mistake.split(":")[0]}.`);
    if (mistake) return;
    edit(() => recorded);
    setResult("");
  };
  const moveOn = (old: Draft): Draft => withSetting(old, "today", today ? dayAfter(today) : String(round + 1));
  return (
    <form
      className="recorder"
      aria-label="Record what happened"
      onSubmit={(event) => {
        event.preventDefault();
        record();
      }}
    >
      <label>
        Option
        <select value={option?.name ?? ""} onChange={({ target }) => pick({ name: target.value, answer })}>
          {live.map(({ name }) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <label>
        What it showed
        <input required value={result} onChange={({ target }) => setResult(target.value)} />
      </label>
      <button className="primary" aria-disabled={!canAct}>
        Record result
      </button>
      <button
        type="button"
        aria-disabled={!canAct}
        onClick={() => canAct && edit((draft) => withField(draft, option.row, "withdrawn", "yes"))}
      >
        Mark withdrawn
      </button>
      <button type="button" aria-disabled={isStale} onClick={() => !isStale && edit(moveOn)}>
        {today ? "Next day" : `Skip round ${round}`}
      </button>
      <p className="complaint" role="alert">
        {complaint}
      </p>
    </form>
  );
}

function dayAfter(date: string): string {
  return new Date(Date.parse(date) + 86_400_000).toISOString().slice(0, 10);
}

function mistakeIn(draft: Draft): string | undefined {
  try {
    interpretTable(tableOfDraft(draft), { systemDate: systemDate() });
    return undefined;
  } catch (error) {
    if (error instanceof WorksheetError) return error.mistakes[0].message;
    throw error;
  }
}
