import { useId, useState, type InputHTMLAttributes, type ReactElement, type ReactNode } from "react";
import type { Field } from "../kinds/field.js";

/** What is said at a field. */
export interface Note {
  readonly message: string;
  readonly tone: "mistake" | "prominent" | "warning";
}

/** A control for one cell or setting, which it reads and writes as the worksheet's text. */
export interface ControlProps extends Omit<Field, "name" | "when" | "read" | "write"> {
  readonly text: string;
  readonly onChange: (text: string) => void;
  /** Called on leaving the control, if it was changed. */
  readonly onLeave?: (text: string) => void;
  readonly note?: Note;
  /** The heights of a small picture of the value. */
  readonly shape?: number[];
  /** Whether its row is still being filled in, so that being empty is no fault yet. */
  readonly isRowFocused?: boolean;
  readonly isGuess?: boolean;
  /** The search's decimal mark. */
  readonly mark?: string;
}

interface FieldNote {
  readonly note?: Note;
  readonly isFocused: boolean;
  readonly frame: { onFocus: () => void; onBlur: (event: React.FocusEvent) => void; onInput: () => void };
  readonly input: Pick<InputHTMLAttributes<HTMLElement>, "aria-invalid" | "aria-describedby">;
  readonly message: ReactNode;
}

/** The note or help to show under a field. A note waits until typing is over and the new text has been checked. */
export function useFieldNote({ text, help, note: given, isRowFocused, onLeave }: ControlProps): FieldNote {
  const id = useId();
  const [isFocused, setFocused] = useState(false);
  const [isTyping, setTyping] = useState(false);
  const [wasLeft, setLeft] = useState(false);
  const [outdated, setOutdated] = useState<Note>();
  const isHeld = isTyping || given === outdated || (text === "" && isRowFocused && !wasLeft);
  const note = isHeld ? undefined : given;
  const said = note?.message ?? help;
  return {
    note,
    isFocused,
    frame: {
      onFocus: () => setFocused(true),
      onInput: () => {
        setTyping(true);
        setOutdated(given);
      },
      onBlur: ({ currentTarget, relatedTarget }) => {
        if (currentTarget.contains(relatedTarget)) return;
        if (isTyping) onLeave?.(text);
        setFocused(false);
        setTyping(false);
        setLeft(true);
      },
    },
    input: { "aria-invalid": note?.tone === "mistake", "aria-describedby": said && id },
    message: said && (
      <p id={id} className={`field-note ${note?.tone ?? "help"}`}>
        {said}
      </p>
    ),
  };
}

export function Caption({ label, isGuess }: Pick<ControlProps, "label" | "isGuess">): ReactElement {
  return (
    <span className="caption">
      {label}
      {isGuess && (
        <i className="guess" aria-hidden="true">
          guess
        </i>
      )}
    </span>
  );
}

const ISO_OR_EMPTY = /^(\d{4,6}-\d\d-\d\d)?$/;

/** A line of text. A date gets a picker, unless it holds text that a picker cannot show. */
export function TextField(props: ControlProps): ReactElement {
  const { label, text, onChange, placeholder, control } = props;
  const { frame, input, message, isFocused } = useFieldNote(props);
  const fits = control === "date" && ISO_OR_EMPTY.test(text);
  const [isPicker, setPicker] = useState(fits);
  if (!isFocused && isPicker !== fits) setPicker(fits);
  return (
    <div className="field" {...frame}>
      <label>
        <Caption {...props} />
        <input
          {...input}
          aria-label={label}
          type={isPicker ? "date" : "text"}
          inputMode={control === "amount" ? "decimal" : undefined}
          autoComplete="off"
          placeholder={placeholder}
          value={text}
          onChange={({ target }) => onChange(target.value)}
        />
      </label>
      {message}
    </div>
  );
}

/** One of a few texts, each with its words. A file may spell its choice in its own way, which is then offered too. */
export function ChoiceField(props: ControlProps): ReactElement {
  const { label, text, onChange, choices = {} } = props;
  const { frame, input, message } = useFieldNote(props);
  return (
    <div className="field" {...frame} onInput={undefined}>
      <label>
        <Caption {...props} />
        <select {...input} aria-label={label} value={text} onChange={({ target }) => onChange(target.value)}>
          {Object.entries(Object.hasOwn(choices, text) ? choices : { ...choices, [text]: text }).map(
            ([value, words]) => (
              <option key={value} value={value}>
                {words}
              </option>
            ),
          )}
        </select>
      </label>
      {message}
    </div>
  );
}
