import { readFileSync } from "node:fs";
import { fromStreams, toStreams } from "../api/streams.js";
import { deflated } from "./deflate.js";

export const editions = ["whole", "measure"] as const;
export type EditionName = (typeof editions)[number];

export const coreBinary = (edition: EditionName): Buffer<ArrayBuffer> =>
  readFileSync(`build/wasm/wasm/${edition}.wasm`);

/** Where a module's code section starts and ends. */
function codeSection(module: Uint8Array): [number, number] {
  const codeId = 10;
  for (let at = 8; at < module.length; ) {
    const id = module[at++];
    let size = 0;
    for (let shift = 0, byte = 0x80; byte >= 0x80; shift += 7) {
      byte = module[at++] ?? 0;
      size |= (byte & 0x7f) << shift;
    }
    if (id === codeId) return [at, at + size];
    at += size;
  }
  throw new Error("The core has no code.");
}

/** For a script or a page. Base64 hides repeats from a server's gzip, so it is deflated first. */
export function packedCore(edition: EditionName): string {
  const module = coreBinary(edition);
  const sorted = toStreams(module, codeSection(module));
  if (!module.equals(fromStreams(sorted))) throw new Error("The packed core does not unpack.");
  return deflated(edition, sorted).toString("base64");
}
