import { useId, useState, type ReactElement } from "react";
import { singleTap } from "../controls/single-tap.js";
import { StarsField } from "../controls/stars-field.js";
import { markOf } from "../draft/amounts.js";
import { isDate } from "../draft/dates.js";
import type { PageDraft } from "../draft/page-draft.js";
import { kindOf } from "../kinds/kinds.js";
import { usesStars } from "../kinds/stars.js";
import type { LiveOption } from "../solving/messages.js";
import { isDated, type Happening, type News } from "./happenings.js";

/** Records some news, which a notice then calls `label`. It resolves to the reason if it cannot be. */
export type Recording = (option: LiveOption, news: News, label: string) => Promise<string | undefined>;

interface Props {
  draft: PageDraft;
  option: LiveOption;
  /** The first is the likeliest. */
  happenings: Happening[];
  isStale: boolean;
  record: Recording;
}

/** What can happen to one option. Its buttons use aria-disabled, since a disabled button would lose the focus. */
export function OptionRecorder({ draft, option, happenings, isStale, record }: Props): ReactElement {
  const words = kindOf(draft).recording;
  const [result, setResult] = useState("");
  const [date, setDate] = useState<string>();
  const [complaint, complain] = useState<string>();
  const complaintId = useId();
  const labels: Record<Happening, string> = {
    ...words,
    result:
      option.stage === "pending" ? "The result has come" : option.hasResult ? "Correct the result" : words.inspected,
    waiting: "Asked, and waiting",
    passed: "Passed",
    failed: "Failed",
    accepted: "They said yes",
    refused: "They said no",
    longer: "They gave me the time",
  };
  const press = async (happening: Happening, text = result.trim()): Promise<void> => {
    if (isStale) return;
    if (happening === "result" && text === "")
      return complain(usesStars(draft) ? "Pick its stars first." : "Type the result first.");
    const refusal = await record(option, { happening, result: text, moment: date || option.moment }, labels[happening]);
    complain(refusal && `That cannot be recorded: ${refusal}.`);
    if (!refusal) setResult("");
  };
  const button = (happening: Happening): ReactElement => (
    <button
      key={happening}
      type={happening === "result" ? "submit" : "button"}
      className={happening === happenings[0] && !(happening === "result" && option.outcomes) ? "primary" : undefined}
      aria-disabled={isStale}
      onClick={singleTap(() => happening !== "result" && void press(happening))}
    >
      {labels[happening]}
    </button>
  );
  const field = (
    <div className="record-result" key="result">
      {option.outcomes && (
        <div className="record-buttons record-outcomes">
          {option.outcomes.map((outcome, index) => (
            <button
              key={index}
              type="button"
              className="primary"
              aria-disabled={isStale}
              onClick={singleTap(() => void press("result", String(outcome)))}
            >
              {words.outcomes?.[index]}
            </button>
          ))}
        </div>
      )}
      {usesStars(draft) ? (
        <StarsField label="Stars, now that you know" text={result} mark={markOf(draft)} onChange={setResult} />
      ) : (
        <label>
          {option.outcomes ? `Or ${words.result.toLowerCase()}` : words.result}
          {option.period && `, a ${option.period}`}
          <input
            value={result}
            inputMode="decimal"
            autoComplete="off"
            enterKeyHint="done"
            aria-invalid={complaint !== undefined}
            aria-describedby={complaintId}
            onChange={({ target }) => setResult(target.value)}
          />
        </label>
      )}
      {button("result")}
    </div>
  );
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void press(happenings.includes("result") ? "result" : happenings[0]);
      }}
    >
      <fieldset className="record">
        <legend>{option.name}</legend>
        {date !== undefined && (
          <label className="record-date">
            The day on which it happened
            <input type="date" max={option.moment} value={date} onChange={({ target }) => setDate(target.value)} />
          </label>
        )}
        {happenings[0] === "accepted" && !option.hasResult && !usesStars(draft) && (
          <label>
            {words.result}, if they have told you
            <input
              value={result}
              inputMode="decimal"
              autoComplete="off"
              onChange={({ target }) => setResult(target.value)}
            />
          </label>
        )}
        <div className="record-buttons">
          {happenings.map((happening) => (happening === "result" ? field : button(happening)))}
          {date === undefined && isDate(option.moment) && happenings.some(isDated) && (
            <button type="button" className="quiet" onClick={() => setDate(option.moment)}>
              It was earlier
            </button>
          )}
        </div>
        <p className="record-complaint" id={complaintId} role="alert">
          {complaint}
        </p>
      </fieldset>
    </form>
  );
}
