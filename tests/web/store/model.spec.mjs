// Random work from two tabs on real IndexedDB, held against a plain model after every step.
import { build } from "esbuild";
import fc from "fast-check";
import { expect, test } from "../support.mjs";
import { emptyModel, modelAfter, roomNamed, steps } from "./model.mjs";

const names = ["Attic", "ATTIC", "Crypt", "Nave", "Porch"];
const kinds = [
  ...Object.keys(steps),
  ...["saveReading", "saveReading", "addDownload", "addDownload", "editNote", "renameRoom"],
  ...["undoLast", "undoLast", "undoEarlier", "undoEarlier", "reload"],
  ...["backUp", "backUp", "restoreDeclining", "restoreAccepting", "restoreElsewhere"],
];
const wishes = fc.array(
  fc.record({
    kind: fc.constantFrom(...kinds),
    tab: fc.nat(1),
    pick: fc.nat(20),
    name: fc.constantFrom(...names),
    again: fc.constantFrom("never", "at once", "from the other tab"),
  }),
  { minLength: 45, maxLength: 45 },
);

class Run {
  model = emptyModel();
  count = 0;
  /** What can be undone: the very last change, and any earlier change of one field. */
  last = undefined;
  fieldChanges = [];
  backup = undefined;

  constructor(tabs, seen) {
    Object.assign(this, { tabs, seen });
  }

  async reload(tab) {
    await this.tabs[tab].reload();
    await this.tabs[tab].evaluate(() => window.tab.ready);
    this.fieldChanges = this.fieldChanges.filter((change) => change.tab !== tab);
    if (this.last?.tab === tab) this.last = undefined;
  }

  async wipe() {
    await this.tabs[0].evaluate(() => window.tab.wipe());
    for (const tab of [0, 1]) await this.reload(tab);
    this.model = emptyModel();
  }

  stored = () => this.tabs[0].evaluate(() => window.tab.stored());

  async check() {
    const { rows: _, ...tables } = this.model;
    expect(await this.stored()).toEqual(this.model);
    for (const page of this.tabs)
      await expect
        .poll(() => page.evaluate(() => window.tab.shown()), { intervals: [10] })
        .toEqual(tables);
  }

  /** Fails each of the step's writes in turn, which must change nothing, until it goes through. */
  async send({ tab, again }, step) {
    const ticket = ++this.count;
    const sendFrom = (from, ...args) =>
      this.tabs[from].evaluate((all) => window.tab.send(...all), [step, ...args]);
    if (again === "at once") expect(await sendFrom(tab, ticket, { times: 2 })).toBe(true);
    else {
      for (let failingWrite = 0; !(await sendFrom(tab, ticket, { failingWrite })); failingWrite++) {
        expect(failingWrite).toBeLessThan(100);
        this.seen.add("a failed write");
        await this.check();
      }
    }
    if (again === "from the other tab" && step.kind !== "undo") await sendFrom(1 - tab, 0);
    return ticket;
  }

  async change(wish) {
    const { kind, pick, name, tab } = wish;
    const before = this.model;
    const picked = (table) => Object.keys(before[table])[pick % Object.keys(before[table]).length];
    const { on } = steps[kind];
    const number = ++this.count;
    const isNewLogger = kind === "addDownload" && pick % 3 === 0;
    const step = {
      kind,
      number,
      id: on ? picked(on) : `item${number}`,
      text: name,
      room: { id: `room${number}`, name },
      logger: (!isNewLogger && picked("loggers")) || `logger${number}`,
    };
    if (!step.id) return false;
    const ticket = await this.send(wish, step);
    this.model = modelAfter(before, step);
    this.last = { tab, ticket, before };
    const field = kind === "renameRoom" ? "name" : steps[kind].field;
    const [from, to] = [before, this.model].map((model) => model[on]?.[step.id]?.[field]);
    if (field && to !== undefined)
      this.fieldChanges.push({ tab, ticket, on, id: step.id, field, from, to });
    return true;
  }

  async undoLast({ again }) {
    const { last } = this;
    if (!last) return false;
    await this.send({ tab: last.tab, again }, { kind: "undo", ticket: last.ticket });
    Object.assign(this, { model: last.before, last: undefined });
    return true;
  }

  /** Only that field goes back, and only if nothing has changed it or taken its name since. */
  async undoEarlier({ pick, again }) {
    const [change] = this.fieldChanges.splice(pick % this.fieldChanges.length, 1);
    if (!change) return false;
    const { tab, ticket, on, id, field, from, to } = change;
    await this.send({ tab, again }, { kind: "undo", ticket });
    const isTaken = field === "name" && (roomNamed(this.model, from) ?? id) !== id;
    this.model = structuredClone(this.model);
    if (this.model[on][id]?.[field] === to && !isTaken) this.model[on][id][field] = from;
    this.last = undefined;
    return true;
  }

  async backUp({ tab }) {
    const { bytes, lacks } = await this.tabs[tab].evaluate(() => window.tab.backUp());
    expect(lacks).toEqual([]);
    Object.assign(this, { backup: { bytes, model: this.model }, last: undefined });
    return true;
  }

  restore = (wish, isAllAccepted) =>
    this.send(
      { ...wish, again: "never" },
      { kind: "restore", bytes: this.backup.bytes, isAllAccepted },
    );

  /** All that the backup has is here, differs or was deleted, so saying no to everything changes nothing. */
  async restoreDeclining(wish) {
    return Boolean(this.backup && (await this.restore(wish, false)));
  }

  /** Saying yes brings everything back and loses nothing, and that can be undone. */
  async restoreAccepting(wish) {
    if (!this.backup) return false;
    const ticket = await this.restore(wish, true);
    const now = await this.stored();
    const notes = ({ readings }) =>
      Object.fromEntries(Object.entries(readings).map(([id, { note }]) => [id, note]));
    expect(notes(now)).toEqual({ ...notes(this.model), ...notes(this.backup.model) });
    expect(now.rows).toEqual({ ...this.model.rows, ...this.backup.model.rows });
    for (const { room } of Object.values({ ...now.readings, ...now.loggers }))
      expect(now.rooms).toHaveProperty(room);
    await this.send({ ...wish, again: "at once" }, { kind: "undo", ticket });
    this.last = undefined;
    return true;
  }

  async restoreElsewhere(wish) {
    if (!this.backup) return false;
    await this.wipe();
    await this.restore(wish, false);
    this.model = this.backup.model;
    return true;
  }

  async take(wish) {
    const { kind, tab } = wish;
    if (kind === "reload") await this.reload(tab);
    if (kind === "reload" || (await (kind in steps ? this.change(wish) : this[kind](wish))))
      this.seen.add(kind);
    await this.check();
  }
}

for (const seed of [23, 24]) {
  test(`the store equals a plain model, whatever two tabs do (seed ${seed})`, async ({
    page,
    context,
    host,
  }) => {
    test.setTimeout(240_000);
    const { outputFiles } = await build({
      entryPoints: ["tests/web/store/tab.mjs"],
      bundle: true,
      write: false,
    });
    const { url } = await host({
      pages: { "tab.html": '<script src="tab.js"></script>', "tab.js": outputFiles[0].text },
    });
    const tabs = [page, await context.newPage()];
    for (const tab of tabs) await tab.goto(`${url}tab.html`);
    const seen = new Set();
    const holds = fc.asyncProperty(wishes, async (all) => {
      const run = new Run(tabs, seen);
      await run.wipe();
      for (const wish of all) await run.take(wish);
    });
    await fc.assert(holds, { seed, numRuns: 5, endOnFailure: true, unbiased: true });
    expect([...seen].sort()).toEqual([...new Set([...kinds, "a failed write"])].sort());
  });
}
