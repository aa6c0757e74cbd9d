import { useState, type ReactElement } from "react";
import { Caption, TextField, useFieldNote, type ControlProps } from "./field.js";

const DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const NAMED = new Map(Object.entries({ all: "Mon-Sun", weekdays: "Mon-Fri", weekends: "Sat-Sun" }));

/** The weekdays in a text, or undefined if it says anything else. */
function daysIn(text: string): string[] | undefined {
  if (text === "") return [];
  const spans = (NAMED.get(text) ?? text).split(/, ?/).map((span) => span.split("-").map((day) => DAYS.indexOf(day)));
  if (spans.some(([first, last = first, more]) => first < 0 || last < first || Number.isInteger(more)))
    return undefined;
  return spans.flatMap(([first, last = first]) => DAYS.slice(first, last + 1));
}

/** Days of the week as chips, or as text if there are dates or times. */
export function DaysField(props: ControlProps): ReactElement {
  const { label, text, onChange } = props;
  const { message } = useFieldNote(props);
  const [isTyping, setTyping] = useState(false);
  const days = daysIn(text);
  if (!days || isTyping) {
    return (
      <div className="field" onFocus={() => setTyping(true)} onBlur={() => setTyping(false)}>
        <TextField {...props} />
      </div>
    );
  }
  return (
    <div className="field">
      <Caption {...props} />
      <div className="day-chips" role="group" aria-label={label}>
        {DAYS.map((day) => {
          const next = DAYS.filter((other) => days.includes(other) !== (other === day));
          return (
            <button
              key={day}
              type="button"
              aria-pressed={days.includes(day)}
              onClick={() => (next.length > 0 || !props.needsOne) && onChange(next.join(", "))}
            >
              {day}
            </button>
          );
        })}
      </div>
      {message}
    </div>
  );
}
