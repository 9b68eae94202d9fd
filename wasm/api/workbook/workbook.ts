import { unzipSync } from "fflate";
import { libraryError, WetbulbError } from "../error.js";
import { isZip, unsupported } from "../text-file.js";
import type { Spend, WorkbookSheet } from "./cells.js";
import { streamOf } from "./compound-file.js";
import { readOds } from "./ods.js";
import { readXls } from "./xls.js";
import { readXlsx, type Unpack } from "./xlsx.js";
import { elements } from "./xml.js";

function unpacker(archive: Uint8Array, spend: Spend): Unpack {
  const plain = (path = ""): string => path.toLowerCase().replaceAll("\\", "/");
  return (...paths) => {
    const wanted = new Set(paths.map(plain));
    // First only the sizes, so that too large a workbook is refused before it is unpacked.
    unzipSync(archive, {
      filter: ({ name, originalSize }) => Boolean(wanted.has(plain(name)) && spend(originalSize)),
    });
    const found = unzipSync(archive, { filter: ({ name }) => wanted.has(plain(name)) });
    const parts = new Map(Object.entries(found).map(([name, bytes]) => [plain(name), bytes]));
    return paths.map((path) => parts.get(plain(path)));
  };
}

function readArchive(bytes: Uint8Array, spend: Spend, spendText: Spend): WorkbookSheet[] {
  const unpack = unpacker(bytes, spend);
  const kind = new TextDecoder().decode(unpack("mimetype")[0]);
  const isOds = kind.includes("opendocument.spreadsheet");
  if (isOds && elements(unpack("META-INF/manifest.xml")[0], "encryption-data").length > 0)
    throw libraryError(unsupported, "file.password");
  const sheets = isOds ? readOds(unpack("content.xml")[0], spendText) : readXlsx(unpack, spendText);
  if (!sheets) throw libraryError(unsupported, "file.archive");
  return sheets;
}

function readBinary(bytes: Uint8Array, spend: Spend, spendText: Spend): WorkbookSheet[] {
  spend(bytes.length);
  const stream = streamOf(bytes, "Workbook", "Book");
  if (!stream && !streamOf(bytes, "EncryptionInfo"))
    throw libraryError(unsupported, "file.archive");
  const sheets = stream && readXls(stream, spendText);
  if (!sheets) throw libraryError(unsupported, "file.password");
  return sheets;
}

/** The sheets of an XLSX, ODS or XLS file. `spend` counts bytes unpacked, and `spendText` text made. */
export function readWorkbook(bytes: Uint8Array, spend: Spend, spendText: Spend): WorkbookSheet[] {
  try {
    return (isZip(bytes) ? readArchive : readBinary)(bytes, spend, spendText);
  } catch (error) {
    throw error instanceof WetbulbError ? error : libraryError(unsupported, "file.damagedWorkbook");
  }
}
