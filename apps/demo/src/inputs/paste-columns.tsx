import { useState, type ReactElement } from "react";
import { ChoiceField } from "../controls/field.js";
import type { Pasted } from "./paste.js";

interface Props {
  readonly pasted: Pasted;
  readonly guesses: string[];
  /** The words for each column of the search. */
  readonly choices: Record<string, string>;
  readonly onColumns: (columns: string[]) => void;
  readonly onNoHeader: () => void;
  readonly onCancel: () => void;
}

/** Asks what the columns under a pasted header hold. */
export function PasteColumns({ pasted, guesses, choices, onColumns, onNoHeader, onCancel }: Props): ReactElement {
  const [columns, setColumns] = useState(guesses);
  const [header, first] = pasted.block;
  return (
    <div className="inputs-question" role="group" aria-label="Pasted columns">
      <p>The first row looks like headers. What does each column hold?</p>
      {header.map((heading, index) => (
        <ChoiceField
          key={index}
          label={`${heading || `Column ${index + 1}`} (${first[index] || "empty"})`}
          text={columns[index]}
          choices={{ "": "Leave it out", ...choices }}
          onChange={(name) => setColumns(columns.map((old, i) => (i === index ? name : old === name ? "" : old)))}
        />
      ))}
      <div className="buttons">
        <button className="primary" autoFocus onClick={() => onColumns(columns)}>
          Add these rows
        </button>
        <button onClick={onNoHeader}>It is not a header</button>
        <button className="quiet" onClick={onCancel}>
          Cancel
        </button>
      </div>
    </div>
  );
}
