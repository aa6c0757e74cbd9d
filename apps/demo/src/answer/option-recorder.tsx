import { useId, useState, type ReactElement } from "react";
import type { Kind } from "../kinds/kind.js";
import type { LiveOption } from "../solving/messages.js";
import type { Happening } from "./happenings.js";

/** Records a happening, or resolves to the reason why it cannot be. */
export type Recording = (option: LiveOption, happening: Happening, result: string) => Promise<string | undefined>;

interface Props {
  words: Kind["recording"];
  option: LiveOption;
  /** The first is the likeliest. */
  happenings: Happening[];
  isStale: boolean;
  record: Recording;
}

/** What can happen to one option. Its buttons use aria-disabled, since a disabled button would lose the focus. */
export function OptionRecorder({ words, option, happenings, isStale, record }: Props): ReactElement {
  const [result, setResult] = useState("");
  const [complaint, complain] = useState<string>();
  const complaintId = useId();
  const labels: Record<Happening, string> = {
    ...words,
    result:
      { pending: "The result has come", inspected: "Correct the result" }[option.stage as string] ?? words.inspected,
    waiting: "Asked, and waiting",
    passed: "Passed",
    failed: "Failed",
    refused: "They said no",
  };
  const press = async (happening: Happening, text = result.trim()): Promise<void> => {
    if (isStale) return;
    if (happening === "result" && text === "") return complain("Type the result first.");
    const refusal = await record(option, happening, text);
    complain(refusal && `That cannot be recorded: ${refusal}.`);
    if (!refusal) setResult("");
  };
  const button = (happening: Happening): ReactElement => (
    <button
      key={happening}
      type={happening === "result" ? "submit" : "button"}
      className={happening === happenings[0] && !(happening === "result" && option.outcomes) ? "primary" : undefined}
      aria-disabled={isStale}
      onClick={happening === "result" ? undefined : () => void press(happening)}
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
              onClick={() => void press("result", String(outcome))}
            >
              {words.outcomes?.[index]}
            </button>
          ))}
        </div>
      )}
      <label>
        {option.outcomes ? `Or ${words.result.toLowerCase()}` : words.result}
        {option.period && `, a ${option.period}`}
        <input
          value={result}
          autoComplete="off"
          enterKeyHint="done"
          aria-invalid={complaint !== undefined}
          aria-describedby={complaintId}
          onChange={({ target }) => setResult(target.value)}
        />
      </label>
      {button("result")}
    </div>
  );
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void press("result");
      }}
    >
      <fieldset className="record">
        <legend>{option.name}</legend>
        <div className="record-buttons">
          {happenings.map((happening) => (happening === "result" ? field : button(happening)))}
        </div>
        <p className="record-complaint" id={complaintId} role="alert">
          {complaint}
        </p>
      </fieldset>
    </form>
  );
}
