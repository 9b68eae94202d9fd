// The files that `src` lists, as the host's server gives them.

/** Why a file gave nothing. */
export type Fault =
  "elsewhere" | "missing" | "unreachable" | "login" | "cutShort" | "unsure" | "unreadable";

export type Fetched = { bytes: Uint8Array; fault?: undefined } | { fault: Fault };

/** They are parted by commas, lines or spaces. A name with an extension may hold spaces. */
export const addressesIn = (src: string): string[] => [
  ...new Set(src.match(/[^\s,][^,\n?]*?\.[a-z]\w{1,4}(\?\S*)?(?=[\s,]|$)|[^\s,]+/gi)),
];

export function fileNameOf(address: string): string {
  const name =
    address
      .replace(/[?#].*/, "")
      .split("/")
      .pop() || address;
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

const quantityWord =
  /^(t|temp|temp[eé]rat.*|h|rh|rf|hr|rv|ur|rel|relativ.*|h?umid.*|humed.*|.*feucht.*|.*vocht.*)$/i;

/** The same for "crypt_T.csv" and "Crypt humidity.csv". */
export const withoutQuantity = (address: string): string =>
  address
    .replace(/%20/g, " ")
    .toLowerCase()
    .split(/[\s_./?=&-]+/)
    .filter((word) => !quantityWord.test(word))
    .join(" ");

/** In ms. A server that hangs must not hold up the next round. */
const patience = 45_000;

function onOwnOrigin(address: string): URL | undefined {
  try {
    const url = new URL(address, document.baseURI);
    return url.origin === location.origin ? url : undefined;
  } catch {
    return undefined;
  }
}

export async function fetchFile(address: string): Promise<Fetched> {
  const url = onOwnOrigin(address);
  if (!url) return { fault: "elsewhere" };
  const giveUp = new AbortController();
  const timer = setTimeout(() => giveUp.abort(), patience);
  let isAnswered = false;
  try {
    // "no-cache" asks the server each time, and spares the download if it says that nothing changed.
    const response = await fetch(url, {
      mode: "same-origin",
      cache: "no-cache",
      signal: giveUp.signal,
    });
    if ([401, 403].includes(response.status)) return { fault: "login" };
    if (!response.ok) return { fault: response.status < 500 ? "missing" : "unreachable" };
    isAnswered = true;
    return { bytes: new Uint8Array(await response.arrayBuffer()) };
  } catch {
    return { fault: isAnswered ? "cutShort" : "unreachable" };
  } finally {
    clearTimeout(timer);
  }
}

/** FNV-1a over four bytes at a time, to tell that a file is as it was. `bytes` begin their buffer. */
export function digestOf(bytes: Uint8Array): string {
  const words = new Uint32Array(bytes.buffer, 0, Math.floor(bytes.length / 4));
  let hash = 0x811c9dc5;
  for (let i = 0; i < words.length; i++)
    hash = Math.imul(hash ^ (words[i] as number) ^ (hash >>> 15), 0x01000193);
  return `${bytes.length} ${hash} ${bytes.subarray(4 * words.length)}`;
}
