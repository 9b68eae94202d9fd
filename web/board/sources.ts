import type { LogFile } from "../../wasm/api/index.js";
import { type Published, publishedFormat, publishedFrom } from "../storage/published.js";
import { grouped } from "../storage/queries.js";
import { isCutShort } from "./cut-short.js";
import { digestOf, type Fetched, fetchFile, fileNameOf, withoutQuantity } from "./files.js";
import { type Reader, type Reading, readLive, type Sensor, type Trouble } from "./live.js";

/** One file of `src`. While it is in trouble it keeps what it last gave. */
export interface Source {
  address: string;
  trouble?: Trouble | undefined;
  published?: Published | undefined;
  sensors: Sensor[];
  /** Of the bytes and the recipes that it was read from. */
  digest?: string | undefined;
  /** Where it has one quantity only: itself, and how it reads alone. */
  half?: { file: LogFile; alone: Reading } | undefined;
}

const isPublishedFile = (bytes: Uint8Array): boolean =>
  new RegExp(`^\\s*\\{\\s*"format"\\s*:\\s*"${publishedFormat}"`).test(
    new TextDecoder().decode(bytes.subarray(0, 80)),
  );

function takePublished(source: Source, bytes: Uint8Array): void {
  try {
    const published = publishedFrom(JSON.parse(new TextDecoder().decode(bytes)));
    source.trouble = published ? undefined : { fault: "unreadable" };
    if (!published || source.digest === digestOf(bytes)) return;
    Object.assign(source, { published, digest: digestOf(bytes) });
  } catch {
    source.trouble = { fault: "cutShort" };
  }
}

function take(source: Source, reading: Reading): void {
  source.trouble = reading.fault ? reading : undefined;
  if (!reading.fault) source.sensors = reading.sensors;
}

/** Fetches and reads a board's files. Each is shown as soon as it has come. */
export class Sources {
  readonly all: Source[];
  isBusy = false;
  private isStopped = false;
  /** Files are read one at a time, so that their slices do not add up to a long one. */
  private queue: Promise<void> = Promise.resolve();

  constructor(
    addresses: string[],
    private readonly setUp: Omit<Reader, "published">,
    private readonly changed: () => void,
  ) {
    this.all = addresses.map((address) => ({ address, sensors: [] }));
  }

  get published(): Reader["published"] {
    const files = this.all.flatMap(({ published }) => published ?? []);
    return {
      rooms: files.flatMap(({ rooms }) => rooms),
      recipes: files.flatMap(({ recipes }) => recipes),
    };
  }

  private get publishedDigest(): string {
    return this.all.flatMap(({ published, digest }) => (published ? digest : [])).join();
  }

  stop(): void {
    this.isStopped = true;
  }

  async refresh(): Promise<void> {
    if (this.isBusy) return;
    this.isBusy = true;
    try {
      // The live files are read by the published recipes, so those come first.
      const comesFirst = ({ address, published }: Source): boolean =>
        Boolean(published) || /\.json\b|^blob:/i.test(address);
      const fetching = this.all.map((source) => ({
        source,
        isFirst: comesFirst(source),
        fetched: fetchFile(source.address),
      }));
      const readAll = (isFirst: boolean): Promise<unknown> =>
        Promise.all(
          fetching
            .filter((each) => each.isFirst === isFirst)
            .map(async ({ source, fetched }) => this.enqueue(source, await fetched)),
        );
      await readAll(true);
      const before = this.publishedDigest;
      await readAll(false);
      // A published file under another name is known only now.
      if (before !== this.publishedDigest) await readAll(false);
      await this.joinHalves();
    } finally {
      this.isBusy = false;
      this.changed();
    }
  }

  private enqueue(source: Source, fetched: Fetched): Promise<void> {
    this.queue = this.queue
      .then(() => (this.isStopped ? undefined : this.read(source, fetched)))
      .catch(() => take(source, { fault: "unreadable" }))
      .then(this.changed);
    return this.queue;
  }

  private async read(source: Source, fetched: Fetched): Promise<void> {
    const fail = (trouble: Trouble): void => {
      Object.assign(source, { trouble, half: undefined });
      if (!source.published) source.digest = undefined;
    };
    if (fetched.fault) return fail(fetched);
    const { bytes } = fetched;
    if (isPublishedFile(bytes)) return takePublished(source, bytes);
    if (isCutShort(bytes)) return fail({ fault: "cutShort" });
    const digest = `${digestOf(bytes)} ${this.publishedDigest}`;
    if (digest === source.digest) return;
    const file = { name: fileNameOf(source.address), bytes };
    const reading = await readLive({ ...this.setUp, published: this.published }, [file]);
    if (source.published) return fail(reading.fault ? reading : { fault: "unreadable" });
    Object.assign(source, { digest, half: reading.isHalf ? { file, alone: reading } : undefined });
    if (!reading.isHalf) take(source, reading);
  }

  /** A building system often writes temperature and RH as two files. Only their names pair them. */
  private async joinHalves(): Promise<void> {
    const halves = this.all.filter(({ half }) => half);
    for (const group of grouped(halves, ({ address }) => withoutQuantity(address)).values()) {
      const files = group.flatMap(({ half }) => half?.file ?? []);
      const joined =
        files.length > 1 && !this.isStopped
          ? await readLive({ ...this.setUp, published: this.published }, files)
          : undefined;
      const isPair = joined && !joined.fault && !joined.isHalf;
      group.forEach((source, i) => {
        if (isPair) take(source, i === 0 ? joined : { sensors: [] });
        else if (source.half) take(source, source.half.alone);
      });
    }
  }
}
