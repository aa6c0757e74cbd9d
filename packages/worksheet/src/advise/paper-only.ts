import { WorksheetError } from "../search/remarks.js";
import type { Worksheet } from "../search/worksheet.js";

/** Refuses a worksheet whose `problem` is only a part of its search, since advice on that part would be wrong. */
export function demandPaperModel({ scenario }: Worksheet, successor = "planWorksheet and describeWorksheetPlan"): void {
  if (!scenario) return;
  throw new WorksheetError([{ message: `this search goes beyond the paper's model: use ${successor}` }]);
}
