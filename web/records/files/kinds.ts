// Tells our own files from loggers' files, so that any file control takes any of them.

import {
  type Backup,
  openBackup,
  openEarlierBackup,
  UnusableBackup,
} from "../../storage/backup/read.js";
import type { RoomsContext } from "../context.js";
import { openNotebook } from "../keeping/notebook-csv.js";

/** Cells copied from a spreadsheet come with a picture of themselves, which is no file of ours. */
export function filesIn({ say }: RoomsContext, data: DataTransfer | null): File[] {
  const text = data?.getData("text/plain");
  if (data?.files.length && !text?.includes("\t")) return [...data.files];
  return text ? [new File([text], say("logger.pasted"))] : [];
}

const headLength = 8192;

const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

/** An editor may have saved it again as UTF-16. */
const textOf = (bytes: Uint8Array): string =>
  new TextDecoder(bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8").decode(
    bytes,
  );

/** Nothing for a logger's file. */
async function backupIn(context: RoomsContext, file: File): Promise<Backup | undefined> {
  const head = textOf(await bytesOf(file.slice(0, headLength)));
  if (head.startsWith("PK")) {
    const backup = openBackup(await bytesOf(file));
    const wasOurs = /^downloads\/|^wetbulb\.json/.test(head.slice(30));
    if (!backup && wasOurs) throw new UnusableBackup("damaged");
    return backup;
  }
  if (/^\s*\{/.test(head) && /wetbulb|"entries"/.test(head))
    return openEarlierBackup(textOf(await bytesOf(file)));
  return /first[\s._-]*value|bulb[\s._-]*radius/i.test(head)
    ? openNotebook(context, await bytesOf(file))
    : undefined;
}

export async function takeFiles(context: RoomsContext, files: File[]): Promise<void> {
  const { say, desk, go } = context;
  const { keeper, intake } = desk;
  const logs: File[] = [];
  const faults: string[] = [];
  await keeper.during("logger.working", async () => {
    for (const file of files) {
      try {
        const backup = await backupIn(context, file);
        if (backup) keeper.offerToRestore(file.name, backup);
        else logs.push(file);
      } catch (error) {
        const message =
          error instanceof UnusableBackup
            ? say(`keeping.${error.reason}`)
            : (error as Error).message;
        faults.push(say("app.about", { subject: file.name, message }));
      }
    }
  });
  keeper.tell(faults);
  intake.add(context, logs);
  if (keeper.offer && logs.length + faults.length < files.length) go({ shelf: "restore" });
  else if (logs.length > 0) go({ shelf: "logger" });
}
