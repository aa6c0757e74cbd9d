import { useState, type ClipboardEvent, type DOMAttributes } from "react";
import type { Edit } from "../draft/edits.js";
import type { PlacedNote } from "./notes.js";

/** What a card or a row of the table can do. The object never changes, so that typing redraws only one row. */
export interface RowActions {
  readonly change: Edit;
  readonly leave: (row: number) => void;
  readonly remove: (row: number) => void;
  readonly paste: (event: ClipboardEvent, row: number, column: number | string) => void;
}

export interface RowProps {
  readonly row: number;
  readonly cells: string[];
  readonly header: string[];
  readonly shape?: number[];
  readonly notes?: PlacedNote[];
  readonly actions: RowActions;
}

export function useFocusWithin(): [boolean, Pick<DOMAttributes<HTMLElement>, "onFocus" | "onBlur">] {
  const [isWithin, setWithin] = useState(false);
  return [
    isWithin,
    {
      onFocus: () => setWithin(true),
      onBlur: ({ currentTarget, relatedTarget }) => setWithin(currentTarget.contains(relatedTarget)),
    },
  ];
}
