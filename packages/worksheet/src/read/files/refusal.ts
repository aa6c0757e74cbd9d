import { WorksheetError } from "../../search/remarks.js";

/** The refusal of a whole file, which has no row or column to point to. */
export function refusal(message: string, code = "bad-file"): WorksheetError {
  return new WorksheetError([{ code, message }]);
}
