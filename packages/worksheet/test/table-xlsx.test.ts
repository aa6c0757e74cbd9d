import { constants, deflateRawSync } from "node:zlib";
import { strToU8, Zip, ZipDeflate, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readTable } from "../src/read/read-table.js";

const link = (id, type, target) => `<Relationship Id="${id}" Type="relationships/${type}" Target="${target}"/>`;
const text = (words) => `<c t="inlineStr"><is><t>${words}</t></is></c>`;
const header = `<row>${text("name")}${text("cost")}</row>`;

function parts(sheets, properties = "") {
  const names = Object.keys(sheets);
  const files = {
    "_rels/.rels": `<Relationships>${link("a", "officeDocument", "xl/workbook.xml")}</Relationships>`,
    "xl/workbook.xml": `<x:workbook><x:workbookPr ${properties}/>${names.map((name, i) => `<x:sheet name="${name}" r:id="r${i}"/>`).join("")}</x:workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, i) => link(`r${i}`, "worksheet", `/xl/${i}.xml`)).join("")}${link("s", "styles", "styles.xml")}${link("t", "sharedStrings", "strings.xml")}</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-409]d\\ mmm"/><numFmt numFmtId="165" formatCode="[Red]0 &quot;days %&quot;"/></numFmts><cellStyleXfs><xf/></cellStyleXfs><cellXfs>${[0, 14, 9, 164, 165].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`,
    "xl/strings.xml": "<sst><si><r><t>R&amp;D </t></r><r><t>&#x1F600;_x000A_</t></r><rPh><t>hint</t></rPh></si></sst>",
    ...Object.fromEntries(
      names.map((name, i) => [`xl/${i}.xml`, `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`]),
    ),
  };
  return Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)]));
}
const xlsx = (sheets, properties) => zipSync(parts(sheets, properties));

test("reads each kind of cell where the spreadsheet shows it", async () => {
  const cells = `<c r="B3" t="s"><v>0</v></c><c s="1"><v>46391.75</v></c><c s="2"><v>0.07</v></c><c s="3"><v>46391</v></c><c s="4"><v>12</v></c><c><f>0.1+0.2</f><v>0.30000000000000004</v></c><c t="b"><v>1</v></c>`;
  const { rows, stored } = await readTable(xlsx({ A: `<row r="3">${cells}</row>` }));
  expect(rows).toEqual([[], [], ["", "R&D 😀\n", "2027-01-04", "7%", "2027-01-04", "12 days", "0.3", "TRUE"]]);
  expect([stored(0, 0), stored(2, 1), stored(2, 2)]).toEqual([false, false, true]);
});

test("reads dates that count from 1904", async () => {
  const { rows } = await readTable(xlsx({ A: '<row><c s="1"><v>44929</v></c></row>' }, 'date1904="1"'));
  expect(rows).toEqual([["2027-01-04"]]);
});

test("never takes an error or an uncalculated formula for an empty cell", async () => {
  const cells = '<c t="str"><f>""</f><v></v></c><c><f>A1</f><v/></c><c t="e"><v>#N/A</v></c>';
  const { rows, warnings } = await readTable(xlsx({ A: `<row>${cells}</row>` }));
  expect(rows).toEqual([["", "#FORMULA! =A1", "#N/A"]]);
  expect(warnings.map(({ column }) => column)).toEqual([2, 3]);
});

test("takes the first sheet with a header, or the one named", async () => {
  const file = xlsx({ Notes: `<row>${text("hello")}</row>`, Flats: header });
  expect((await readTable(file)).rows).toEqual([["name", "cost"]]);
  expect((await readTable(file, { sheet: "notes" })).rows).toEqual([["hello"]]);
  await expect(readTable(file, { sheet: "Cars" })).rejects.toThrow(/"Cars".*"Notes", "Flats"/);
});

test("reads a workbook that was zipped as a stream", async () => {
  const chunks = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  for (const [path, bytes] of Object.entries(parts({ A: header }))) {
    const part = new ZipDeflate(path);
    zip.add(part);
    part.push(bytes, true);
  }
  zip.end();
  expect((await readTable(Buffer.concat(chunks))).rows).toEqual([["name", "cost"]]);
});

test("refuses other zip files, and damaged ones", async () => {
  await expect(readTable(zipSync({ "content.xml": strToU8("<a/>") }))).rejects.toThrow(/\.ods.*save it as \.xlsx/);
  await expect(readTable(xlsx({ A: header }).subarray(0, 500))).rejects.toThrow(/damaged/);
});

test.each([300 * 2 ** 20, 100])("refuses 300 MB that claim to be %i bytes", { timeout: 60_000 }, async (claimed) => {
  const megabyte = deflateRawSync(Buffer.alloc(2 ** 20), { finishFlush: constants.Z_FULL_FLUSH });
  const packed = Buffer.concat([...Array(300).fill(megabyte), deflateRawSync("")]);
  const file = Buffer.from(zipSync({ "xl/workbook.xml": packed }, { level: 0 }));
  // Both headers of the stored part are changed to say that it is deflated, and to what size.
  for (const method of [8, file.lastIndexOf("PK\x01\x02") + 10]) {
    file.writeUInt16LE(8, method);
    file.writeUInt32LE(claimed, method + 14);
  }
  await expect(readTable(file)).rejects.toThrow(/limit of 256 MB/);
});
