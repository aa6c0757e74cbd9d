import { quote } from "../../search/printable.js";
import type { Remark } from "../../search/remarks.js";
import { needsHourlyRate, timeSuffix } from "../cells/hours.js";
import { splitPeriods } from "../cells/periods.js";
import { givesValue, type Column, type Columns, type Role } from "../columns/columns.js";
import { scaleOf, splitUnit } from "../columns/header-unit.js";
import type { Sheet } from "./notation.js";

/** Remarks on each unit such as "thousands" that the other columns of amounts do not share. */
export function unevenScales(columns: Columns): Remark[] {
  // A result is plainly in the unit of the value, so its header counts only if it names a unit.
  const amounts = [...columns]
    .map(([role, place]) => ({ role, ...place, unit: splitUnit(place.header).unit }))
    .filter(({ role, unit }) => role === "cost" || givesValue(role) || (role === "result" && unit !== ""));
  return amounts.flatMap(({ column, header, unit }) => {
    const other = scaleOf(unit) !== 0 && amounts.find((amount) => scaleOf(amount.unit) !== scaleOf(unit));
    if (!other) return [];
    const fault = `${quote(header)} has a scale that ${quote(other.header)} does not, and numbers are read as written`;
    const message = `${fault}: put costs and values in the same unit, writing 85k for 85 thousand`;
    return [{ column, code: "unlike-units", message }];
  });
}

const TIME_UNIT = /\b(h|hrs?|hours?|min(ute)?s|days?|weeks?|months?|years?)\b/i;

/** Warns of each column of amounts whose header names a unit of time that nothing converts. */
export function unreadUnits(columns: Columns): Remark[] {
  const amounts = [...columns]
    .filter(([role]) => role.endsWith("cost") || givesValue(role))
    .map(([role, place]) => ({ role, ...place, unit: splitPeriods(splitUnit(place.header).unit).rest }));
  return amounts.flatMap(({ role, column, header, unit }) => {
    const isConverted = role.endsWith("cost") && timeSuffix(unit) !== "";
    if (isConverted || !TIME_UNIT.test(unit) || amounts.every((other) => other.unit === unit)) return [];
    const message = `the unit of ${quote(header)} is not converted: put costs and values in the same unit, or costs in hours`;
    return [{ column, code: "unlike-units", message, prominent: true }];
  });
}

/** What follows each bare number of a column of costs, if its header counts them in hours or minutes and values are not. */
export function suffixOfCosts(
  { columns, headerIndex }: Sheet,
  role: Role,
  hasRate: boolean,
  warnings: Remark[],
): string {
  const place = columns.get(role);
  const suffixOf = ({ header }: Column): string => timeSuffix(splitUnit(header).unit);
  const suffix = place ? suffixOf(place) : "";
  if (!place || suffix === "" || [...columns].some(([other, at]) => givesValue(other) && suffixOf(at) === suffix))
    return "";
  const at = { row: headerIndex + 1, column: place.column };
  if (hasRate)
    warnings.push({ ...at, code: "read-as", message: `${quote(place.header)} is read as time, at the hourly rate` });
  else
    warnings.push({
      ...at,
      ...needsHourlyRate(`${quote(place.header)} is a time, but counts as money`),
      prominent: true,
    });
  return hasRate ? suffix : "";
}
