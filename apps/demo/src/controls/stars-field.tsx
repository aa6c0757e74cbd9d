import type { ReactElement } from "react";
import { Caption, TextField, useFieldNote, type ControlProps } from "./field.js";

const STARS = [1, 2, 3, 4, 5];

/** A rating of one to five stars, and a half. Text that is no such rating gets a text field. */
export function StarsField(props: ControlProps): ReactElement {
  const { label, text, onChange, mark = "." } = props;
  const { message } = useFieldNote(props);
  if (!/^([0-5]([.,]\d+)?)?$/.test(text)) return <TextField {...props} control={undefined} />;
  const rating = Number(text.replace(",", "."));
  const [whole, hasHalf] = [Math.floor(rating), rating % 1 > 0];
  return (
    <div className="field stars" role="group" aria-label={label}>
      <Caption {...props} />
      <div>
        {STARS.map((stars) => (
          <button
            key={stars}
            type="button"
            aria-label={`${stars} ${stars === 1 ? "star" : "stars"}`}
            aria-pressed={stars === whole}
            data-lit={stars <= whole}
            onClick={() => onChange(String(stars))}
          >
            {stars <= whole ? "★" : "☆"}
          </button>
        ))}
        <button
          type="button"
          aria-label="And a half"
          aria-pressed={hasHalf}
          data-lit={hasHalf}
          disabled={whole < 1 || whole > 4}
          onClick={() => onChange(hasHalf ? String(whole) : `${whole}${mark}5`)}
        >
          {hasHalf && rating % 1 !== 0.5 ? text.slice(1) : "½"}
        </button>
      </div>
      {message}
    </div>
  );
}
