import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";

export const editions = ["whole", "measure"] as const;
export type EditionName = (typeof editions)[number];

export const coreBinary = (edition: EditionName): Buffer<ArrayBuffer> =>
  readFileSync(`build/wasm/wasm/${edition}.wasm`);

/** For a script or a page. Base64 hides repeats from a server's gzip, so it is deflated first. */
export const packedCore = (edition: EditionName): string =>
  deflateRawSync(coreBinary(edition), { level: 9, memLevel: 7 }).toString("base64");
