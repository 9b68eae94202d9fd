import { libraryError } from "./error.js";
import { fromStreams } from "./streams.js";

function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const native = Uint8Array as { fromBase64?: typeof fromBase64 };
  if (native.fromBase64) return native.fromBase64(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

async function unpack(packed: string): Promise<Uint8Array> {
  const bytes = fromBase64(packed);
  try {
    // Much faster at start-up than script, where there is one: from Safari 16.4 and Node 20.12.
    const { readable, writable } = new DecompressionStream("deflate-raw");
    const writer = writable.getWriter();
    const reading = new Response(readable).arrayBuffer();
    return new Uint8Array((await Promise.all([reading, writer.write(bytes), writer.close()]))[0]);
  } catch {
    const { inflateSync } = await import("./inflate.js");
    return inflateSync(bytes);
  }
}

/** The header alone is a module too, and only a policy refuses that. */
const isForbidden = (): Promise<boolean> =>
  WebAssembly.compile(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0)).then(
    () => false,
    () => true,
  );

/** A module that is sorted into streams, deflated and in base64. */
export async function compilePacked(packed: string): Promise<WebAssembly.Module> {
  const bytes = fromStreams(await unpack(packed));
  try {
    return await WebAssembly.compile(bytes);
  } catch {
    throw (await isForbidden())
      ? libraryError({ code: "wasm-blocked" }, "start.blocked")
      : libraryError({ code: "wasm-unavailable" }, "start.tooOld");
  }
}
