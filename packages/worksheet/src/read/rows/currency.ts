import { CURRENCY } from "../cells/amount.js";
import { quote } from "../../search/printable.js";
import type { Place, Remark } from "../../search/remarks.js";
import { numberRoles, type Sheet } from "./notation.js";
import { extraSetting } from "./extra-setting.js";
import { EXTRA_SETTING_NAMES, holdsAmount } from "../../fields/fields.js";

const AMOUNT_SETTINGS = EXTRA_SETTING_NAMES.filter(holdsAmount);
const NAMED = new RegExp(String.raw`(?<![a-z])${CURRENCY}(?![a-z])|\p{Sc}`, "giu");
/** Each sign with the names that it can stand for. Names that are joined by "=" mean one currency. */
const SIGNS = Object.entries({
  "€": "eur=euro=euros",
  "£": "gbp egp",
  $: "usd=us$ cad=ca$=c$ aud=au$=a$ nzd=nz$ hkd=hk$ sgd=s$ twd=nt$ mxn=mx$ brl=r$ ars clp cop",
  "¥": "jpy=円 cny=rmb=元",
  "₹": "inr=rs",
  "₩": "krw=원",
  kr: "sek nok dkk isk",
  fr: "chf=sfr",
  zł: "pln",
  kč: "czk",
});

/** The currency that a sheet names, as it is first written. Nothing is converted, so a second one gets a note. */
export function settleCurrency(sheet: Sheet, warnings: Remark[]): string | undefined {
  const { table, headerIndex, columns, settings } = sheet;
  const seen: string[] = [];
  let holdsNothingNew = patternOfPlainCells("");
  const clashes = (text: string, place: Place): boolean => {
    for (const name of text.match(NAMED) ?? []) {
      if (seen.includes(name)) continue;
      const other = seen.find((earlier) => !mayBeSame(earlier, name));
      if (other !== undefined) {
        const message = `the sheet has both ${quote(other)} and ${quote(name)}, and nothing is converted: write all amounts in one currency`;
        warnings.push({ ...place, code: "mixed-currencies", message, prominent: true });
        return true;
      }
      seen.push(name);
      holdsNothingNew = patternOfPlainCells(seen.filter((each) => /^\p{Sc}$/u.test(each)).join(""));
    }
    return false;
  };
  const cells = [settings.get("fallback"), ...AMOUNT_SETTINGS.map((name) => extraSetting(sheet, name))];
  if (cells.some((cell) => cell && clashes(cell.text, cell.place))) return undefined;
  const places = numberRoles(columns).map((role) => columns.get(role)!);
  for (let index = headerIndex; index < table.rows.length; index++) {
    for (const place of places) {
      const text = table.rows[index][place.column - 1] ?? "";
      if (!holdsNothingNew.test(text) && clashes(text, { row: index + 1, ...place })) return undefined;
    }
  }
  return seen.at(0);
}

/** Matches the ordinary cells that name no currency but by these signs, far sooner than a search for every name. */
function patternOfPlainCells(signs: string): RegExp {
  return new RegExp(String.raw`^(?:[a-z]{4,}\()?[-\d .,;:%|)tok${signs}]*$`);
}

function mayBeSame(one: string, other: string): boolean {
  const [a, b] = [one, other].map(identify);
  return a.sign === b.sign && (!a.code || !b.code || a.code === b.code);
}

function identify(written: string): { sign: string; code?: string } {
  const name = written
    .toLowerCase()
    .replace(/\.$| /g, "")
    .replace(/^dollars?$/, "$")
    .replace(/^pounds?$/, "£");
  for (const [sign, names] of SIGNS) {
    const code = names.split(" ").find((each) => each.split("=").includes(name));
    if (code) return { sign, code };
  }
  return { sign: name };
}
