export { adviseWorksheet, type DatedAdvice } from "./advise-worksheet.js";
export { blankWorksheet } from "./blank-worksheet.js";
export { calendarFile, isOwnCalendarFile } from "./calendar-file.js";
export { compareMethods, type Comparison, type ComparisonOptions, type ComparisonRow } from "./compare-methods.js";
export { datedPlan, type DatedPlan } from "./dated-plan.js";
