import { useState, type ReactElement } from "react";
import { Sparkline } from "../charts/sparkline.js";
import type { Parts } from "../kinds/field.js";
import { TextField, useFieldNote, type ControlProps } from "./field.js";

/** A value as a few numbers, or as text if they cannot show it. */
export function PartsField(props: ControlProps & { parts: Parts }): ReactElement {
  const { text, onChange, parts, shape, note } = props;
  const chart = parts.hasChart && <Sparkline heights={text && !text.includes("?") && !note ? shape : undefined} />;
  const { frame, input, message, isFocused } = useFieldNote(props);
  const [typed, setTyped] = useState<{ text: string; parts?: string[] }>({ text, parts: parts.split(text) });
  if (typed.text !== text) setTyped({ text, parts: parts.split(text) });
  const values = typed.parts;
  if (!values) {
    const keepAsText = (next: string): void => {
      setTyped({ text: next });
      onChange(next);
    };
    return (
      <div className="parts">
        <TextField {...props} onChange={keepAsText} onLeave={() => setTyped({ text, parts: parts.split(text) })} />
        {chart}
      </div>
    );
  }
  const change = (next: string[]): void => {
    const joined = parts.join(next.map((part) => part.trim()));
    setTyped({ text: joined, parts: next });
    onChange(joined);
  };
  const usual = parts.split(props.placeholder ?? "");
  const fields = parts.inputs.map(({ label, placeholder }, index) => (
    <label key={label}>
      <span className="caption">{label}</span>
      <input
        {...input}
        inputMode="decimal"
        autoComplete="off"
        placeholder={usual?.[index] || placeholder}
        data-part={index}
        value={values[index]}
        onChange={({ target }) => change(values.with(index, target.value))}
      />
    </label>
  ));
  const doubt = isFocused ? undefined : text.includes("?") ? parts.unfinished : parts.doubt?.(values);
  return (
    <div className="field parts" {...frame}>
      {fields[0]}
      {chart}
      {fields.slice(1)}
      {doubt ? <p className="field-note warning">{doubt}</p> : message}
    </div>
  );
}
