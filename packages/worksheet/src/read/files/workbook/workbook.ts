import { damaged, type Archive } from "./archive.js";
import { Runs, type Content } from "./grid.js";
import { readFormats, strikes, type Format } from "./number-formats.js";
import { isTrue, unescapeText, visit } from "./xml.js";

/** What the sheets of a workbook share. */
export interface Workbook {
  /** The sheets that hold cells, in the order of their tabs. */
  sheets: { name: string; path: string; hidden: boolean }[];
  /** The texts that cells refer to by number. */
  strings: (string | Content)[];
  /** The format of each cell style. */
  formats: Format[];
  /** Whether dates count from 1904 rather than 1900. */
  from1904: boolean;
  /** Whether it asks to be calculated when opened, as one written by a program does. */
  awaitsCalculation: boolean;
}

interface Link {
  id: string;
  type: string;
  path: string;
}

/** Reads all of an xlsx workbook but its cells. A zip file of another kind has no sheets. */
export function readXlsxParts(archive: Archive): Workbook {
  const main = linksOf(archive, "").find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  const links = linksOf(archive, main);
  const paths = new Map(links.filter(({ type }) => type === "worksheet").map(({ id, path }) => [id, path]));
  const sheets: Workbook["sheets"] = [];
  let [from1904, awaitsCalculation] = [false, false];
  visit((main.endsWith(".bin") ? undefined : archive.text(main)) ?? "", {
    open(element, attributes) {
      const { name = "", state = "visible", date1904 } = attributes;
      if (element === "workbookPr") from1904 ||= isTrue(date1904);
      if (element === "calcPr") awaitsCalculation = isTrue(attributes.fullCalcOnLoad);
      if (element !== "sheet") return;
      const path = paths.get(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1] ?? "");
      if (path) sheets.push({ name: unescapeText(name), path, hidden: state !== "visible" });
    },
  });
  const part = (wanted: string): string =>
    sheets.length === 0 ? "" : (archive.text(links.find(({ type }) => type === wanted)?.path ?? "") ?? "");
  return {
    sheets,
    strings: readStrings(part("sharedStrings")),
    formats: readFormats(part("styles")),
    from1904,
    awaitsCalculation,
  };
}

function linksOf(archive: Archive, source: string): Link[] {
  const folder = source.slice(0, source.lastIndexOf("/") + 1);
  const links: Link[] = [];
  visit(archive.text(`${folder}_rels/${source.slice(folder.length)}.rels`) ?? "", {
    open(name, { Id, Type, Target }) {
      if (name !== "Relationship") return;
      if (Id === undefined || Type === undefined || Target === undefined) throw damaged();
      links.push({ id: Id, type: Type.slice(Type.lastIndexOf("/") + 1), path: resolve(folder, Target) });
    },
  });
  return links;
}

function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (target.startsWith("/") ? target : folder + target).split("/")) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

/** Only a text with a part struck through needs more than its string. */
function readStrings(xml: string): Workbook["strings"] {
  const strings: Workbook["strings"] = [];
  let [runs, isStruck] = [new Runs(), false];
  visit(xml, {
    open: (name, attributes) => void (isStruck ||= strikes(name, attributes)),
    close(name, text, parent) {
      if (isShownText(name, parent)) runs.add(text, isStruck);
      if (name === "r") isStruck = false;
      if (name !== "si") return;
      const content = runs.content();
      strings.push(content.struck ? content : content.text);
      runs = new Runs();
    },
  });
  return strings;
}

/** Whether an element holds a run of a cell's text, and not a hint on how to pronounce it. */
export function isShownText(name: string, parent: string | undefined): boolean {
  return name === "t" && parent !== "rPh";
}
