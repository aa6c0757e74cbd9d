import { Inflate } from "fflate";
import { WorksheetError } from "../../../search/remarks.js";
import { decodeVerbatim, maxFileBytes } from "../decode.js";
import { refusal } from "../refusal.js";
import { listParts, type Part } from "./zip-directory.js";

/** Deflate expands about a thousandfold at most, so one step unpacks to some 16 MB. */
const STEP_BYTES = 16_384;

/** A zip file, whose paths may be given in any letter case. */
export interface Archive {
  /** The bytes that it unpacks to. */
  size: number;
  /** The path of each part, in lower case. */
  paths: string[];
  /** The text of the part at a path, or of its first bytes, if there is one. */
  text(path: string, bytes?: number): string | undefined;
}

/** The refusal of a workbook that cannot be made sense of. */
export function damaged(): WorksheetError {
  return refusal('the workbook is damaged or incomplete: open it, and save it again as .xlsx or as "CSV UTF-8"');
}

/** The refusal of a workbook past the limit. */
export function tooLarge(): WorksheetError {
  return refusal(
    "the workbook unpacks to over the limit of 256 MB: save the one sheet that you need as CSV",
    "too-large",
  );
}

/** Opens a zip file, once a pass that keeps nothing has shown that it unpacks within the limit. */
export function openArchive(bytes: Uint8Array): Archive {
  const listed = unpacking(() => listParts(bytes));
  if (listed.reduce((sum, { size }) => sum + size, 0) > maxFileBytes) throw tooLarge();
  const parts = new Map<string, Part>();
  let total = 0;
  for (const part of listed) {
    const before = total;
    unpack(part, (chunk) => (total += chunk.length) <= maxFileBytes);
    if (total > maxFileBytes) throw tooLarge();
    const path = part.name.toLowerCase().replaceAll("\\", "/");
    if (parts.has(path)) throw damaged();
    parts.set(path, { ...part, size: total - before });
  }
  return {
    size: total,
    paths: [...parts.keys()],
    text(path, most = Infinity) {
      const part = parts.get(path.toLowerCase());
      if (part === undefined) return undefined;
      const content = new Uint8Array(Math.min(part.size, most));
      let filled = 0;
      unpack(part, (chunk) => {
        if (filled < content.length) content.set(chunk.subarray(0, content.length - filled), filled);
        return (filled += chunk.length) < content.length;
      });
      return decodeVerbatim(content).text;
    },
  };
}

/** Hands over a part piece by piece, for as long as `take` asks for more. */
function unpack({ method, packed }: Part, take: (chunk: Uint8Array) => boolean): void {
  if (method === 0) return void take(packed);
  if (method !== 8) throw damaged();
  let wanted = true;
  const stream = new Inflate((chunk) => (wanted = take(chunk)));
  for (let at = 0; wanted && at < packed.length; at += STEP_BYTES)
    unpacking(() => stream.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length));
}

function unpacking<T>(step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw error instanceof WorksheetError ? error : damaged();
  }
}
