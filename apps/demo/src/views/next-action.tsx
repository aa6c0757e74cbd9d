import type { Draft } from "@pandora-search/worksheet";
import { useState, type ReactElement } from "react";
import { withField, withSetting, type Edit } from "../search/edits.js";
import type { Answer } from "../solving/messages.js";
import type { Solving } from "../solving/use-solver.js";

export function NextAction({ solving, edit }: { solving: Solving; edit: Edit }): ReactElement {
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
      {answer && <Recorder key={answer.opening?.name} answer={answer} isStale={isStale} edit={edit} />}
      {progress !== undefined && <progress aria-label="Making the plan" value={progress} />}
    </section>
  );
}

function Recorder({ answer, isStale, edit }: { answer: Answer; isStale: boolean; edit: Edit }): ReactElement {
  const { live, opening, today, round } = answer;
  const [picked, pick] = useState(opening?.name);
  const [result, setResult] = useState("");
  const option = live.find(({ name }) => name === picked) ?? live.at(0);
  // Rows may have moved since a stale answer was made.
  const canAct = option !== undefined && !isStale;

  const record = (): void => {
    if (!canAct || result.trim() === "") return;
    const isAdvised = option.name === opening?.name;
    const when = (isAdvised ? opening.date : today) ?? String(isAdvised ? opening.round : round);
    edit((draft) => {
      const noted = withField(draft, option.row, "result", result);
      if (option.isInspected) return noted;
      const dated = withField(noted, option.row, "inspected", when);
      // Rounds follow the latest inspection by themselves; a date moves on only if the inspection was on a later one.
      return when === today ? dated : withSetting(dated, "today", today ? when : "");
    });
    setResult("");
  };
  const moveOn = (draft: Draft): Draft => withSetting(draft, "today", today ? dayAfter(today) : String(round + 1));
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
        <select value={option?.name ?? ""} onChange={({ target }) => pick(target.value)}>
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
      <button className="primary" disabled={!canAct}>
        Record result
      </button>
      <button
        type="button"
        disabled={!canAct}
        onClick={() => option && edit((draft) => withField(draft, option.row, "withdrawn", "yes"))}
      >
        Mark withdrawn
      </button>
      <button type="button" disabled={isStale} onClick={() => edit(moveOn)}>
        {today ? "Next day" : `Skip round ${round}`}
      </button>
    </form>
  );
}

function dayAfter(date: string): string {
  return new Date(Date.parse(date) + 86_400_000).toISOString().slice(0, 10);
}
