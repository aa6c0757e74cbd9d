import { fitInterval, type DistributionSpec } from "@pandora-search/distributions";
import { quote } from "../../search/printable.js";
import type { DecimalMark } from "../cells/amount.js";
import { fromPercent, readNumber, withoutHedge } from "../cells/number.js";
import { SCORE_WORDS, scoreBehindDate, withoutScale } from "../cells/score.js";
import { checked, readValue } from "../cells/value.js";
import { givesValue, percentOf, type Columns, type Role } from "../columns/columns.js";
import { EMPTY, type Row } from "./row.js";

/** One way to give a value: its columns, and how to read a row that fills any of them. */
interface Way {
  readonly roles: Role[];
  readonly read: (row: Row, isRough: boolean) => DistributionSpec | undefined;
}

const THREE_POINTS: Role[] = ["low", "likely", "high"];
const ENDS: Role[] = ["low", "high"];
const MOMENTS: Role[] = ["mean", "sd"];

/** Returns a reader of each row's value, from whichever columns that row fills. With `isRough`, no figure is exact. */
export function valueReader(columns: Columns): (row: Row, isRough: boolean) => DistributionSpec | undefined {
  const roles = [...columns.keys()].filter(givesValue);
  const percentiles = roles
    .filter((role) => percentOf(role) !== undefined)
    .sort((a, b) => percentOf(a)! - percentOf(b)!);
  const chances = new Map(percentiles.map((role) => [role, fromPercent(percentOf(role)!)]));
  const areScores = SCORE_WORDS.test(columns.get("value")?.header ?? "");
  const readCell = (text: string, mark: DecimalMark, notes: string[]): DistributionSpec =>
    readValue(areScores ? scoreBehindDate(text, notes) : text, mark, notes);
  const readRough = (text: string, mark: DecimalMark, notes: string[]): DistributionSpec =>
    readCell(withoutHedge(text) || text, mark, notes);
  const ways: Way[] = [
    { roles: ["value"], read: (row, isRough) => row.read("value", isRough ? readRough : readCell) },
    { roles: THREE_POINTS, read: readThreePoints },
    { roles: MOMENTS, read: readMoments },
    { roles: percentiles, read: (row) => readPercentiles(row, percentiles, chances) },
  ];
  const offered = ways.filter((way) => way.roles.some((role) => columns.has(role)));
  return (row, isRough) => {
    // With no column for it, the header has the mistake, and not every row.
    if (roles.length === 0) return undefined;
    let used: Way | undefined;
    for (const way of offered) {
      const role = firstFilled(row, way);
      if (role === undefined) continue;
      if (used) {
        const other = quote(columns.get(firstFilled(row, used)!)!.header);
        return row.refuse(role, `the value is also given under ${other}: keep one way of giving it in each row`);
      }
      used = way;
    }
    if (used) return used.read(row, isRough);
    return row.refuse(roles[0], "the value is missing: write what inspecting this option may show", EMPTY);
  };
}

function firstFilled(row: Row, { roles }: Way): Role | undefined {
  for (const role of roles) if (row.text(role) !== "") return role;
  return undefined;
}

function readThreePoints(row: Row): DistributionSpec | undefined {
  if (row.text("likely") === "") {
    const ends = readTogether(row, ENDS, "low and high");
    return ends && isRising(row, ENDS, ends)
      ? row.read("low", () => checked(fitInterval(ends[0], ends[1]), "this range"))
      : undefined;
  }
  const numbers = readTogether(row, THREE_POINTS, "low, likely and high");
  if (!numbers || !isRising(row, THREE_POINTS, numbers)) return undefined;
  const [min, mode, max] = numbers;
  return row.read("low", () =>
    checked(min === max ? constant(min) : { type: "pert", min, mode, max }, "this estimate"),
  );
}

function readMoments(row: Row): DistributionSpec | undefined {
  const numbers = readTogether(row, MOMENTS, "mean and sd");
  if (!numbers) return undefined;
  const [mean, sd] = numbers;
  if (sd < 0) return row.refuse("sd", `${quote(row.text("sd"))} is negative: a standard deviation is 0 or more`);
  return row.read("sd", () => checked(sd === 0 ? constant(mean) : { type: "normal", mean, sd }, "this estimate"));
}

function readPercentiles(row: Row, roles: Role[], chances: Map<Role, number>): DistributionSpec | undefined {
  const filled = roles.filter((role) => row.text(role) !== "");
  if (filled.length < 2)
    return row.refuse(filled[0], "one percentile is not enough: give two or more, such as p10 and p90");
  const values = readTogether(row, filled, "percentiles");
  if (!values || !isRising(row, filled, values)) return undefined;
  const probabilities = filled.map((role) => chances.get(role)!);
  return row.read(filled[0], () => checked({ type: "quantiles", probabilities, values }, "these percentiles"));
}

export function constant(value: number): DistributionSpec {
  return { type: "constant", value };
}

/** The numbers in cells that are all needed; undefined if any has a mistake. */
function readTogether(row: Row, roles: Role[], group: string): number[] | undefined {
  const numbers = roles.map((role) =>
    row.text(role) === ""
      ? row.refuse(role, `"${role}" is missing: ${group} go together`, EMPTY)
      : row.read(role, (text, mark) => readNumber(withoutScale(text), mark)),
  );
  return numbers.every((number) => number !== undefined) ? numbers : undefined;
}

function isRising(row: Row, roles: Role[], numbers: number[]): boolean {
  const fall = numbers.findIndex((number, index) => index > 0 && number < numbers[index - 1]);
  if (fall < 0) return true;
  const before = `the ${numbers[fall - 1]} under ${quote(row.columns.get(roles[fall - 1])!.header)}`;
  row.refuse(roles[fall], `${quote(row.text(roles[fall]))} is below ${before}: these numbers must not fall`);
  return false;
}
