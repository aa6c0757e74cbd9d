import { Parser } from "htmlparser2";
import { damaged } from "./archive.js";

/** An element's attributes, by name. */
export type Attributes = Partial<Record<string, string>>;

/** Far deeper than any workbook nests. The parser slows with depth. */
const MAX_DEPTH = 100;

/** What to do at each element. Names come without their namespace prefix. */
export interface Visitor {
  /** Called at the start of an element. */
  open?(name: string, attributes: Attributes, parent: string | undefined): void;
  /** Called with each piece of text. */
  text?(piece: string): void;
  /** Called at its end, with its text if it has no children. */
  close?(name: string, text: string, parent: string | undefined): void;
}

/** Visits the elements of a part in order, without building a tree. Refuses a part that is cut short, unless only its opening is given. */
export function visit(xml: string, visitor: Visitor, isOpening = false): void {
  const path: string[] = [];
  let text = "";
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        const name = tag.slice(tag.indexOf(":") + 1);
        visitor.open?.(name, attributes, path.at(-1));
        if (path.push(name) > MAX_DEPTH) throw damaged();
        text = "";
      },
      ontext(piece) {
        text += piece;
        visitor.text?.(piece);
      },
      onclosetag() {
        const name = path.pop() ?? "";
        visitor.close?.(name, text, path.at(-1));
      },
    },
    { xmlMode: true },
  );
  parser.write(xml);
  if (path.length > 0 && !isOpening) throw damaged();
}

/** Whether an attribute says yes. */
export function isTrue(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

/** Undoes the `_x000D_` by which a workbook writes characters that XML cannot hold. */
export function unescapeText(text: string): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
