import { refusal } from "../refusal.js";
import type { Table } from "../table.js";
import { damaged, openArchive, type Archive } from "./archive.js";
import { chooseSheet, type Sheet } from "./choose-sheet.js";
import { readSheet } from "./sheet.js";
import { readXlsxParts } from "./workbook.js";

/** How much of a sheet that is not used is searched for a header. */
const OPENING_BYTES = 131_072;
/** The parts that mark an .ods, an .xlsb and a .numbers file. */
const OTHER_FORMATS = /^(content\.xml|xl\/workbook\.bin)$|(^|\/)index(\/document\.iwa|\.zip)$/;

/** The cells of one sheet of a workbook, which is a zip file or else an .xls file. */
export async function readWorkbook(bytes: Uint8Array, isZip: boolean, name: string | undefined): Promise<Table> {
  const archive = isZip ? openArchive(bytes) : undefined;
  // SheetJS reads xlsx too, but holds every sheet at once, in more memory.
  const sheets = archive ? xlsxSheets(archive) : [];
  if (sheets.length > 0) return chooseSheet(sheets, name);
  if (archive && !archive.paths.some((path) => OTHER_FORMATS.test(path)))
    throw refusal('the file is a zip or a document, not a workbook: save the table as .xlsx or as "CSV UTF-8"');
  const { otherSheets } = await import("./other-formats.js");
  return chooseSheet(otherSheets(bytes, archive), name);
}

function xlsxSheets(archive: Archive): Sheet[] {
  const workbook = readXlsxParts(archive);
  const paths = new Set<string>();
  return workbook.sheets
    .filter(({ path }) => !paths.has(path) && paths.add(path))
    .map(({ name, hidden, path }) => ({
      name,
      hidden,
      read(isOpening) {
        const xml = archive.text(path, isOpening ? OPENING_BYTES : undefined);
        if (xml === undefined) throw damaged();
        return readSheet(xml, workbook, isOpening);
      },
    }));
}
