import { packed, size } from "../generated/binary.js";
import create from "../generated/core.cjs";
import { type ErrorCode, WetbulbError } from "./error.js";

type Outcome = { value: unknown; error?: { code: ErrorCode; field: string; message: string } };

interface Exports {
  quickConfigure(options: unknown): boolean;
  quickNumbers(): Float64Array;
  quickSolve(givenBits: number): number;
  heapBytes(): number;
}

export interface Core extends Exports {
  /** Calls the core with named arguments, in the order of its parameters. Throws its errors. */
  call<T>(name: string, named?: object): T;
  /** The size of the module's memory in bytes. */
  memoryBytes(): number;
}

function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const native = Uint8Array as { fromBase64?: typeof fromBase64 };
  if (native.fromBase64) return native.fromBase64(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

async function unpack(): Promise<BufferSource> {
  const bytes = fromBase64(packed);
  try {
    // Much faster at start-up than script, where there is one: from Safari 16.4 and Node 20.12.
    const { readable, writable } = new DecompressionStream("deflate-raw");
    const writer = writable.getWriter();
    const reading = new Response(readable).arrayBuffer();
    return (await Promise.all([reading, writer.write(bytes), writer.close()]))[0];
  } catch {
    const { inflateSync } = await import("./inflate.js");
    return inflateSync(bytes, { out: new Uint8Array(size) }) as Uint8Array<ArrayBuffer>;
  }
}

async function compile(): Promise<WebAssembly.Module> {
  if (typeof WebAssembly !== "object") {
    throw new WetbulbError(
      "wasm-unavailable",
      "WebAssembly is switched off in this browser, and the calculator needs it. Allow it for this page (on an iPhone, exclude the page from Lockdown Mode), or use another browser.",
    );
  }
  try {
    return await WebAssembly.compile(await unpack());
  } catch {
    throw new WetbulbError(
      "wasm-blocked",
      "A security policy forbids WebAssembly on this page, and the calculator needs it. Ask the site’s administrator to add 'wasm-unsafe-eval' to script-src in its Content-Security-Policy.",
    );
  }
}

export async function startCore(): Promise<Core> {
  const module = await compile();
  const exports = (await new Promise<unknown>((resolve, reject) => {
    create({
      instantiateWasm(
        imports: WebAssembly.Imports,
        ready: (instance: WebAssembly.Instance) => void,
      ): object {
        WebAssembly.instantiate(module, imports).then(ready).catch(reject);
        return {};
      },
    }).then(resolve, reject);
  })) as Exports & Record<string, (named: object) => Outcome>;

  return {
    quickConfigure: exports.quickConfigure,
    quickNumbers: exports.quickNumbers,
    quickSolve: exports.quickSolve,
    heapBytes: exports.heapBytes,
    memoryBytes: () => exports.quickNumbers().buffer.byteLength,
    call<T>(name: string, named: object = {}): T {
      const { value, error } = (exports[name] as (named: object) => Outcome)(named);
      if (error) throw new WetbulbError(error.code, error.message, error.field);
      return value as T;
    },
  };
}
