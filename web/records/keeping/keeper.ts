import type { Progress } from "../../base/pause.js";
import { type Label, today } from "../../base/words.js";
import { faultOf, type Journal } from "../../common/journal.js";
import { shareFile } from "../../controls/save.js";
import type { State } from "../../state/state.js";
import type { Backup } from "../../storage/backup/read.js";
import { restore } from "../../storage/backup/restore.js";
import { writeBackup } from "../../storage/backup/write.js";
import { clearEarlierStores } from "../../storage/earlier/stores.js";
import { catchUp, earlier } from "../../storage/opening.js";
import { askForPersistence, isPersistent } from "../../storage/persistence.js";
import { store } from "../../storage/store.js";
import { loadSettings, settingsToStore } from "../../storage/stored-settings.js";
import type { RoomsContext } from "../context.js";

/** A backup that has been opened, and the user's answers so far. */
export interface Offer {
  fileName: string;
  backup: Backup;
  answers: Map<string, boolean>;
}

/** Backing up and restoring. Only one of them runs at a time. */
export class Keeper {
  work: { label: Label; share: number } | undefined;
  /** What the last of them had to report. */
  messages: string[] = [];
  /** Whether the browser has promised to keep the records. Unknown until it has answered. */
  isAssured: boolean | undefined;

  private offers: Offer[] = [];
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly journal: Journal,
    private readonly redraw: () => void,
  ) {
    this.learnAssurance(isPersistent());
  }

  get offer(): Offer | undefined {
    return this.offers[0];
  }

  private async learnAssurance(answer: Promise<boolean>): Promise<void> {
    this.isAssured = await answer;
    this.redraw();
  }

  tell(messages: string[]): void {
    this.messages = messages;
    this.redraw();
  }

  during(label: Label, work: (onProgress: Progress) => Promise<void>): Promise<void> {
    const show = (share: number | undefined): void => {
      this.work = share === undefined ? undefined : { label, share };
      this.redraw();
    };
    this.work ??= { label, share: Number.NaN };
    const result = this.last.then(() => {
      show(Number.NaN);
      return work(show).finally(() => show(undefined));
    });
    this.last = result.catch(() => {});
    return result;
  }

  offerToRestore(fileName: string, backup: Backup): void {
    this.offers = [
      ...this.offers.filter((offer) => offer.fileName !== fileName),
      { fileName, backup, answers: new Map() },
    ];
  }

  close({ go, desk }: RoomsContext, offer: Offer): void {
    this.offers = this.offers.filter((other) => other !== offer);
    if (!this.offer) go(desk.intake.files.length > 0 ? { shelf: "logger" } : {});
    this.redraw();
  }

  async backUp({ say, wb }: RoomsContext): Promise<void> {
    if (this.work) return;
    const words = {
      earlierStore: say("keeping.earlierLacking"),
      download: (room: string, file: string) => say("keeping.lacksDownload", { room, file }),
    };
    await this.during("keeping.backingUp", async (onProgress) => {
      const written = await writeBackup(
        settingsToStore(loadSettings(wb).state),
        words,
        onProgress,
      ).catch(() => undefined);
      if (!written) return this.tell([say("keeping.notMade")]);
      if (!(await shareFile(`wetbulb-backup-${today()}.zip`, written.file))) return;
      const { lacks, time } = written;
      this.tell(lacks.length > 0 ? [say("keeping.incomplete"), ...lacks] : []);
      if (lacks.length === 0)
        await store.run((edit) => edit.put("marks", { id: "backedUp", time })).catch(() => {});
    });
  }

  async restore(
    context: RoomsContext,
    offer: Offer,
    accepted: Set<string>,
    settings: Partial<State>,
  ): Promise<void> {
    if (this.work) return;
    await this.during("restore.working", async (onProgress) => {
      try {
        const { done, damaged } = await restore(offer.backup, accepted, onProgress);
        this.journal.note(done, (say) => say("restore.done", { name: offer.fileName }));
        this.tell(
          damaged.map(({ fileName }) => context.say("restore.damagedRows", { file: fileName })),
        );
        context.commit(settings);
        this.close(context, offer);
        this.learnAssurance(askForPersistence());
      } catch (error) {
        this.journal.refuse(faultOf(error));
      }
    });
  }

  /** Only what has been copied and backed up is cleared. */
  async clearEarlier(): Promise<void> {
    await this.during("logger.working", async () => {
      await catchUp("all");
      const [changed = 0, backedUp = -1] = ["changed", "backedUp"].map(
        (id) => store.records.marks.get(id)?.time,
      );
      if (earlier.isLacking || store.status !== "read" || changed > backedUp) return;
      await clearEarlierStores().catch(() => this.journal.refuse("changes.notKept"));
      await catchUp("new");
    });
  }
}
