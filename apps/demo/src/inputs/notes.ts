import type { Note } from "../controls/field.js";
import type { PlacedRemark } from "../solving/messages.js";

export type PlacedNote = Note & PlacedRemark;

export function notesOf(mistakes: PlacedRemark[], warnings: PlacedRemark[] = []): PlacedNote[] {
  // While there is a mistake, the warnings are those of an earlier draft.
  if (mistakes.length > 0) return mistakes.map((mistake) => ({ ...mistake, tone: "mistake" }));
  return warnings.map((warning) => ({ ...warning, tone: warning.prominent ? "prominent" : "warning" }));
}
