import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { strToU8, zipSync } from "fflate";
import { load } from "../../dist/wetbulb.mjs";

const wb = await load();
const text = "Zeit;Raum;Temperatur °F;Feuchte\r\n13.03.2024 23:00;Dépôt;68;50,5\r\n";
const utf16 = Buffer.from(text, "utf16le");
const encodings = {
  "UTF-8": Buffer.from(text),
  "UTF-8 with a mark": Buffer.from(`\uFEFF${text}`),
  "UTF-8 with a stray byte": Buffer.concat([Buffer.from(text), Buffer.of(0xe9)]),
  "UTF-16 without a mark": utf16,
  "UTF-16, big-endian": Buffer.concat([Buffer.of(0xfe, 0xff), Buffer.from(utf16).swap16()]),
  "Windows-1252": Buffer.from(text, "latin1"),
  "full-width digits": Buffer.from(text.replace("68", "６８")),
};
const plain = ({ name, time, dryBulb, relativeHumidity }) => [
  name,
  [...time],
  [...dryBulb],
  [...relativeHumidity],
];

for (const [name, bytes] of Object.entries(encodings)) {
  test(`a log in ${name}`, async () => {
    assert.deepEqual((await wb.readLog(bytes)).series.map(plain), [
      ["Dépôt", [Date.UTC(2024, 2, 13, 23)], [20], [50.5]],
    ]);
  });
}

function workbook({ from1904 = false, padding = "", state = "visible", style = 1 } = {}) {
  const sheet = (dryBulb) => `<worksheet><sheetData>
    <row r="1"><c r="B1" t="s"><v>0</v></c><c r="C1" t="s"><v>1</v></c><c r="E1" t="inlineStr"><is><t>RH</t></is></c></row>
    <row r="2"><c r="B2" s="${style}"><v>45364.958333333</v></c><c r="C2"><f>1+1</f><v>${dryBulb}</v></c><c r="D2" s="1"/><c r="E2"><v>50</v></c></row>
    </sheetData>${padding}</worksheet>`;
  const parts = {
    "xl/workbook.xml": `<workbook><workbookPr date1904="${Number(from1904)}"/><sheets><sheet name="A &amp; B" r:id="r2"/><sheet name="C" state="${state}" r:id="r1"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels":
      '<Relationships><Relationship Id="r1" Target="../data/one.xml"/><Relationship Id="r2" Target="/xl/worksheets/two.xml"/></Relationships>',
    "xl/sharedStrings.xml":
      "<sst><si><t>Time</t></si><si><r><t>Temp </t></r><r><t>(&#176;C)</t></r></si></sst>",
    "xl/styles.xml":
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
    "data/one.xml": sheet(10),
    "xl/worksheets/two.xml": sheet(20),
  };
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])),
    { level: 1 },
  );
}

test("a workbook gives a sensor for each sheet, in either date system", async () => {
  const time = [Date.UTC(2024, 2, 13, 23)];
  assert.deepEqual((await wb.readLog(workbook())).series.map(plain), [
    ["A & B", time, [20], [50]],
    ["C", time, [10], [50]],
  ]);
  assert.equal(
    (await wb.readLog(workbook({ from1904: true }))).series[0].time[0],
    time[0] + 1462 * 86400e3,
  );
});

test("a bare serial counts from 1904 where its workbook does", async () => {
  const { series } = await wb.readLog(workbook({ from1904: true, style: 0 }));
  assert.equal(series[0].time[0], Date.UTC(2028, 2, 14, 23));
});

test("a hidden sheet is left out, with a note", async () => {
  const { series, sheets, warnings } = await wb.readLog(workbook({ state: "hidden" }));
  assert.deepEqual([series.length, warnings], [1, []]);
  assert.match(sheets[1].notes[0].message, /“C” was not used. It is hidden/);
});

test("Chinese headings in GBK", async () => {
  const headings = Buffer.from("cab1bce42ccec2b6c828a1e6292ccaaab6c8282529", "hex");
  const { series, warnings } = await wb.readLog(
    Buffer.concat([headings, Buffer.from("\n2024/3/13 23:00,20,50")]),
  );
  assert.deepEqual([series[0].dryBulb[0], series[0].relativeHumidity[0], warnings], [20, 50, []]);
});

test("what is not a table is refused, with what to do instead", async () => {
  const refused = (bytes, code, message) => assert.rejects(wb.readLog(bytes), { code, message });
  await refused(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1), "unsupported-file", /damaged.*CSV/);
  await refused(
    Uint8Array.from({ length: 500 }, (_, i) => (i * 37) % 256),
    "unsupported-file",
    /logger’s own format/,
  );
  await refused(workbook().slice(0, 300), "unsupported-file", /damaged/);
  await refused(new Uint8Array(0), "bad-data", /empty/);
  await refused("text", "wrong-type", /Uint8Array/);
  await refused(new Uint8Array(100_000_001), "too-large", /100 MB/);
  await refused(workbook({ padding: " ".repeat(51e6) }), "too-large", /unpacked/);
});

const zipOf = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));

test("cells without a reference keep their places, and escapes are decoded", async () => {
  const text = (words) => `<c t="inlineStr"><is><t>${words}</t></is></c>`;
  const { series, sheets } = await wb.readLog(
    zipOf({
      "xl/workbook.xml": '<workbook><sheets><sheet name="A" r:id="r1"/></sheets></workbook>',
      "xl/_rels/workbook.xml.rels":
        '<Relationships><Relationship Id="r1" Target="one.xml"/></Relationships>',
      "xl/one.xml": `<worksheet><sheetData>
        <row>${["Time", "Note", "Temp_x000D_(°C)", "RH_x005F_x0020_"].map(text).join("")}</row>
        <row>${text("2024-03-13 23:00_x000D_")}<c r="B2"/><c><v>20</v></c><c><v>50</v></c></row>
        </sheetData></worksheet>`,
    }),
  );
  assert.deepEqual(plain(series[0]).slice(1), [[Date.UTC(2024, 2, 13, 23)], [20], [50]]);
  assert.deepEqual(sheets[0].grid[0].cells.slice(2), ["Temp (°C)", "RH_x0020_"]);
});

test("an overstated count of shared strings is no damage", async () => {
  const sound = readFileSync("tests/data/exports/workbook.xls");
  const overstated = Buffer.from(sound);
  const isTable = (at) =>
    sound.readUInt16LE(at) === 0xfc &&
    sound.readUInt32LE(at + 8) > 0 &&
    sound.readUInt32LE(at + 8) < 99;
  const table = [...sound.subarray(12).keys()].find(isTable);
  overstated.writeUInt32LE(5000, table + 8);
  assert.deepEqual((await wb.readLog(overstated)).series, (await wb.readLog(sound)).series);
});

test("JSON, a web page, an .xlsb and a locked .ods are each called what they are", async () => {
  for (const [bytes, message] of [
    ['{"hourly": {"time": ["2024-03-13T23:00"], "temperature": [20]}}', /JSON/],
    ['[\n  {"time": 1710370800, "temp": 20, "rh": 50}\n]', /JSON/],
    ['<div class="export"><table><tr><td>Time</td>', /web page/],
    ['<meta charset="utf-8">', /web page/],
    [zipOf({ "xl/workbook.bin": "" }), /binary Excel/],
    [
      zipOf({
        mimetype: "application/vnd.oasis.opendocument.spreadsheet",
        "META-INF/manifest.xml":
          "<m:manifest><m:file-entry><m:encryption-data/></m:file-entry></m:manifest>",
        "content.xml": "\x01\x02",
      }),
      /password/,
    ],
  ])
    await assert.rejects(wb.readLog(Buffer.from(bytes)), { code: "unsupported-file", message });
  const angled = await wb.readLog(Buffer.from("<TIME>,<TEMP °C>,<RH>\n2024-03-13 23:00,20,50"));
  assert.equal(angled.series[0].dryBulb[0], 20);
});
