import { libraryError } from "./error.js";

const startsWith = (bytes: Uint8Array, ...start: number[]): boolean =>
  start.every((byte, i) => bytes[i] === byte);
export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x50, 0x4b, 3, 4);

export const isWorkbook = (bytes: Uint8Array): boolean =>
  isZip(bytes) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0);

export const unsupported = { code: "unsupported-file" } as const;

function utf16Kind(head: Uint8Array): string | undefined {
  if (startsWith(head, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(head, 0xfe, 0xff)) return "utf-16be";
  // Without a mark, Latin text in UTF-16 has a zero in every second byte.
  const zeros = (parity: number): number =>
    head.filter((byte, i) => byte === 0 && i % 2 === parity).length / head.length;
  if (zeros(1) > 0.35 && zeros(0) < 0.05) return "utf-16le";
  return zeros(0) > 0.35 && zeros(1) < 0.05 ? "utf-16be" : undefined;
}

/** A stray byte does not make the rest any less UTF-8, whose sequences seldom arise by chance. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const beyondAscii =
    new TextDecoder().decode(bytes.subarray(0, 1e6)).match(/[\u0080-\uffff]/g) ?? [];
  return 2 * beyondAscii.filter((character) => character === "\ufffd").length <= beyondAscii.length;
}

/** Each of these turns the others' text into characters too, but not into a logger's words. */
function eastAsianCodePage(head: Uint8Array): string | undefined {
  const words = /[温溫湿濕溼]度|気[温圧]|露[点點]|日[時付期]|時[刻間]|时间|온도|기온|습도/g;
  const [best] = ["shift_jis", "gbk", "big5", "euc-jp", "euc-kr"]
    .map((name) => ({ name, count: new TextDecoder(name).decode(head).match(words)?.length ?? 0 }))
    .sort((a, b) => b.count - a.count);
  return best?.count ? best.name : undefined;
}

/** Nothing in a file names its code page, but each puts bytes where the Western one has no sense. */
function codePage(head: Uint8Array): string {
  const latin = new TextDecoder("latin1").decode(head);
  if (/[\xc0-\xff]{5}/.test(latin)) return "windows-1251";
  if (/\xa1[CF]\b/.test(latin)) return "macintosh";
  return /[a-z][\xb3\xb9\xbf][a-z]|\u0153\xe6/.test(latin) ? "windows-1250" : "windows-1252";
}

/** A table may have headings such as "<DATE>", but it closes none of them. */
const isMarkup = (start: string): boolean =>
  /^\s*(<(\?xml|!|(html|head|body|meta|style|table)\b)|MIME-Version:)/i.test(start) ||
  (/^\s*<[a-z]/i.test(start) && /<\/[a-z]|<t[rd]\b/i.test(start));

/** The text of a file in UTF-8, UTF-16 or a legacy code page, and the code page if one was guessed. */
export function decodeText(
  bytes: Uint8Array,
  encoding?: string,
): { text: string; guessed?: string } {
  const head = bytes.subarray(0, 4096);
  let decoded: { text: string; guessed?: string };
  const known = encoding ?? utf16Kind(head);
  try {
    decoded = { text: new TextDecoder(known, { fatal: !known }).decode(bytes) };
  } catch (error) {
    if (error instanceof RangeError)
      throw libraryError({ code: "unknown-option", field: "encoding" }, "file.unknownEncoding", {
        encoding: String(encoding),
      });
    const guessed = eastAsianCodePage(head) ?? (isMostlyUtf8(bytes) ? "utf-8" : codePage(head));
    decoded = { text: new TextDecoder(guessed).decode(bytes), guessed };
  }
  const start = decoded.text.slice(0, 4096).replace(/\0+$/, "");
  const controls = [...start].filter(
    (character) => character < " " && !"\t\n\r\f\x1a".includes(character),
  ).length;
  if (controls > start.length / 100 || start.startsWith("%PDF"))
    throw libraryError(unsupported, "file.notText");
  if (isMarkup(start)) throw libraryError(unsupported, "file.markup");
  if (/^\s*((\[\s*)*\{\s*"[^"\n]*"\s*:|\[\s*\[\s*["\d-])/.test(start))
    throw libraryError(unsupported, "file.json");
  return decoded;
}

/** Full-width digits and letters as ordinary ones, and each accent joined to its letter. */
export const inPlainForms = (text: string): string =>
  text.replace(/[\uff0b-\uff1a\uff21-\uff3a\uff41-\uff5a]|[A-Za-z][\u0300-\u036f]+/g, (signs) =>
    signs.normalize("NFKC"),
  );
