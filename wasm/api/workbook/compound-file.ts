// The container of binary Office files: Microsoft, [MS-CFB] Compound File Binary Format.

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Sector numbers from here up end a chain, or mark a free sector. */
const noSector = 0xfffffffa;
const entrySize = 128;
const miniSectorSize = 64;
const largestMiniStream = 4095;

const numbersIn = (bytes: Uint8Array): number[] => {
  const view = viewOf(bytes);
  return Array.from({ length: bytes.length >> 2 }, (_, i) => view.getUint32(4 * i, true));
};

function joined(source: Uint8Array, size: number, sectors: number[]): Uint8Array {
  if (sectors.length * size > source.length + size)
    throw new RangeError("More sectors than the file holds");
  const bytes = new Uint8Array(sectors.length * size);
  for (const [i, sector] of sectors.entries()) {
    if (sector * size >= source.length) throw new RangeError("A sector beyond the end");
    bytes.set(source.subarray(sector * size, (sector + 1) * size), i * size);
  }
  return bytes;
}

function chain(table: number[], first: number): number[] {
  const sectors: number[] = [];
  for (let sector = first; sector < noSector; sector = table[sector] ?? noSector) {
    if (sectors.push(sector) > table.length) throw new RangeError("A chain of sectors in a loop");
  }
  return sectors;
}

/** The stream with the first of `names` that the file has, in any case. Throws if the file is damaged. */
export function streamOf(file: Uint8Array, ...names: string[]): Uint8Array | undefined {
  const header = viewOf(file);
  const size = header.getUint16(30, true) === 12 ? 4096 : 512;
  const body = file.subarray(size);
  const tableSectors = numbersIn(file.subarray(76, 512));
  for (
    let next = header.getUint32(68, true);
    next < noSector && tableSectors.length < file.length / size;
  ) {
    tableSectors.push(...numbersIn(joined(body, size, [next])));
    next = tableSectors.pop() ?? noSector;
  }
  const table = numbersIn(joined(body, size, tableSectors.slice(0, header.getUint32(44, true))));
  const read = (first: number): Uint8Array => joined(body, size, chain(table, first));
  const directory = read(header.getUint32(48, true));
  const entries = Array.from({ length: directory.length / entrySize }, (_, i) => {
    const entry = directory.subarray(i * entrySize, (i + 1) * entrySize);
    const [first = noSector, length = 0] = numbersIn(entry.subarray(116));
    return {
      name: new TextDecoder("utf-16le").decode(entry.subarray(0, 64)).split("\0")[0],
      first,
      length,
    };
  });
  const entry = names
    .map((wanted) => entries.find(({ name }) => name?.toUpperCase() === wanted.toUpperCase()))
    .find(Boolean);
  if (!entry) return undefined;
  const stream =
    entry.length > largestMiniStream
      ? read(entry.first)
      : joined(
          read(entries[0]?.first ?? noSector),
          miniSectorSize,
          chain(numbersIn(read(header.getUint32(60, true))), entry.first),
        );
  if (stream.length < entry.length) throw new RangeError("A stream cut short");
  return stream.subarray(0, entry.length);
}
