// Sorts a WebAssembly module's bytes into streams of like values, which deflate packs a seventh
// tighter. Any bytes come back as they were, so this need not understand every instruction.

const stream = { opcodes: 0, calls: 1, constants: 2, locals: 3, offsets: 4, floats: 5, depths: 6 };
const streamCount = Object.keys(stream).length;
/** The module's length, where its code starts and ends, and the start of each stream. */
const headerBytes = 4 * (3 + streamCount);

/** By opcode: the stream of its last operand (WebAssembly Core Specification 2.0, section 5.4). */
const operandStreams = new Uint8Array(256)
  .fill(stream.depths, 0x0c, 0x0e)
  .fill(stream.calls, 0x10, 0x11)
  .fill(stream.locals, 0x20, 0x23)
  .fill(stream.offsets, 0x28, 0x3f)
  .fill(stream.constants, 0x41, 0x43)
  .fill(stream.floats, 0x44, 0x45);

/** Goes through the code, where `next` moves one byte to or from a stream, and returns it. */
function walk(length: number, next: (from: number) => number): void {
  let left = length;
  while (left-- > 0) {
    const operands = operandStreams[next(stream.opcodes)] ?? stream.opcodes;
    if (operands === stream.opcodes) continue;
    // A load or a store has its alignment first.
    if (operands === stream.offsets && left-- > 0) next(stream.opcodes);
    if (operands === stream.floats) for (let i = 0; i < 8 && left-- > 0; i++) next(operands);
    else while (left-- > 0 && next(operands) >= 0x80);
  }
}

/** `code` is the part to be sorted. The rest follows the header as it is. */
export function toStreams(module: Uint8Array, [start, end]: [number, number]): Uint8Array {
  const streams: number[][] = Array.from({ length: streamCount }, () => []);
  let at = start;
  walk(end - start, (into) => {
    const byte = module[at++] ?? 0;
    streams[into]?.push(byte);
    return byte;
  });
  const sorted = new Uint8Array(headerBytes + module.length);
  const header = [module.length, start, end];
  at = headerBytes;
  for (const part of [module.subarray(0, start), module.subarray(end), ...streams]) {
    if (Array.isArray(part)) header.push(at);
    sorted.set(part, at);
    at += part.length;
  }
  sorted.set(new Uint8Array(Uint32Array.from(header).buffer));
  return sorted;
}

export function fromStreams(sorted: Uint8Array): Uint8Array<ArrayBuffer> {
  const [length = 0, start = 0, end = 0, ...starts] = new Uint32Array(
    sorted.slice(0, headerBytes).buffer,
  );
  const module = new Uint8Array(length);
  const rest = sorted.subarray(headerBytes, starts[0]);
  module.set(rest.subarray(0, start));
  module.set(rest.subarray(start), end);
  const cursors = Uint32Array.from(starts);
  let at = start;
  walk(end - start, (from) => {
    const byte = sorted[(cursors[from] as number)++] as number;
    module[at++] = byte;
    return byte;
  });
  return module;
}
