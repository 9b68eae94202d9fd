import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { define, Part } from "../../base/define.js";
import { watchUnsaved } from "../../base/unsaved.js";
import { readingFields } from "../../common/reading-fields.js";
import { hint } from "../../controls/hint.js";
import { keepFocus, textField } from "../../controls/inputs.js";
import { notice } from "../../controls/layout.js";
import { ignoreSecondTap } from "../../controls/second-tap.js";
import type { MeasureContext } from "../../state/context.js";
import { deleteReading, saveReading } from "../../storage/commands/readings.js";
import { dropIfEmptied } from "../../storage/commands/rooms.js";
import { undo } from "../../storage/commands/undo.js";
import type { Command } from "../../storage/edit.js";
import { isSame, newId } from "../../storage/identity.js";
import { inputsOf } from "../../storage/inputs.js";
import { openStore } from "../../storage/opening.js";
import { askForPersistence } from "../../storage/persistence.js";
import { roomName } from "../../storage/queries.js";
import type { Reading } from "../../storage/records.js";
import { store } from "../../storage/store.js";
import { roomList } from "../parts.js";
import { isAllSound, newReading, remarkFields, savedNotice } from "./saving.js";
import {
  amendingTime,
  amendment,
  blankForm,
  type Form,
  isBlank,
  justStored,
  roomOf,
  type Saved,
  sameReadingTime,
} from "./saving-again.js";

/** The row in Measure that saves the reading with one tap. */
export class SaveReading extends Part {
  @property({ attribute: false }) context!: MeasureContext;
  @state() private form = blankForm();
  /** Shown as long as the reading is the one that it is about. */
  @state() private saved: Saved | undefined;
  @state() private hasFailed = false;
  @state() private mayBeErased = false;

  constructor() {
    super();
    watchUnsaved(() => this.form.note.trim() !== "");
    store.subscribe(() => this.requestUpdate());
  }

  private get canSave(): boolean {
    return Boolean(this.context.air) && this.context.example.length < 2;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (
      changed.has("context") &&
      this.saved &&
      !isSame(this.saved.inputs, inputsOf(this.context.state))
    )
      this.saved = undefined;
  }

  private async save(): Promise<void> {
    if (!isAllSound(this)) return;
    const { form } = this;
    const inputs = inputsOf(this.context.state);
    await openStore();
    const isStored = this.saved && store.records.readings.has(this.saved.form.id);
    const last = isStored ? this.saved : justStored(inputs);
    if (last && isBlank(form) && Date.now() - last.time < sameReadingTime) {
      this.saved = last;
      return;
    }
    const amending = last && amendment(last, form);
    const command = amending ?? saveReading(newReading(form.id, inputs, form), roomOf(form));
    const done = await store.run(command).catch(() => undefined);
    this.hasFailed = !done;
    if (done && this.form.id === form.id) {
      const {
        time,
        form: { id },
      } = last && amending ? last : { time: Date.now(), form };
      const before = last && Date.now() - last.time < amendingTime ? last : undefined;
      this.saved = { form: { ...form, id }, inputs, time, undo: undo(done), before };
      this.form = this.form === form ? blankForm() : { ...this.form, id: newId() };
      askForPersistence().then((isAssured) => Object.assign(this, { mayBeErased: !isAssured }));
    }
    await this.updateComplete;
    this.querySelector("[role=status]")?.scrollIntoView({ block: "nearest" });
  }

  private readonly undo = async (): Promise<void> => {
    const { saved } = this;
    if (!saved) return;
    this.hasFailed = !(await store.run(saved.undo).catch(() => undefined));
    if (this.hasFailed) return;
    if (this.saved === saved) this.saved = saved.before;
    if (isBlank(this.form)) this.form = { ...saved.form, id: newId() };
  };

  /** The same digits for two rooms may be a name that was being corrected. */
  private renderTwin({ form, before }: Saved): unknown {
    const { say } = this.context;
    const twin = store.records.readings.get(before?.form.id ?? "");
    if (!twin?.room || twin.id === form.id) return nothing;
    const remove = async (): Promise<void> => {
      const command: Command = (edit) => {
        deleteReading(twin.id)(edit);
        dropIfEmptied(edit, twin.room, edit.get("readings", form.id)?.room ?? "");
      };
      this.hasFailed = !(await store.run(command).catch(() => undefined));
    };
    return notice(say("readings.twin", { place: roomName(store.records, twin.room) }), {
      label: say("readings.removeTwin"),
      run: remove,
    });
  }

  private renderOutcome(): unknown {
    const { context, saved } = this;
    const { say } = context;
    if (this.hasFailed)
      return html`
        <p class="message">${say("readings.notSaved")}</p>
      `;
    if (!saved) return nothing;
    const words = ({ room }: Reading): string => {
      const time = new Date(saved.time).toLocaleTimeString(context.locale);
      return room
        ? say("readings.savedFor", { place: roomName(store.records, room), time })
        : say("readings.saved", { time });
    };
    return [
      savedNotice(context, saved.form.id, words, this.undo, context.glance.meaning),
      store.records.readings.has(saved.form.id) ? this.renderTwin(saved) : nothing,
      this.mayBeErased && store.records.readings.has(saved.form.id)
        ? hint(say("keeping.brief"))
        : nothing,
    ];
  }

  /** Most keys change nothing here. */
  protected override render(): unknown {
    const { context, form, saved, hasFailed, mayBeErased, canSave } = this;
    const flagged = saved && context.glance;
    const shown = [
      context.environment,
      store.records,
      form,
      saved,
      flagged,
      hasFailed,
      mayBeErased,
      canSave,
    ];
    return guard(shown, () => this.renderRow());
  }

  private renderRow(): TemplateResult {
    const { context, form } = this;
    const { say } = context;
    const change = (patch: Partial<Form>): void => {
      this.form = { ...this.form, ...patch };
    };
    return html`
      <div @click=${ignoreSecondTap}>
        <div class="save-row">
          <details @toggle=${openStore}>
            <summary><span>${form.room.trim() || say("readings.roomAndNote")}</span></summary>
            <div class="fields">
              ${textField(
                say("rooms.columns.room"),
                form.room,
                (room) => change({ room }),
                "rooms-to-save-in",
              )}
              ${remarkFields(context, form, change)}
            </div>
            ${roomList(store.records, "rooms-to-save-in")}
          </details>
          <div class="save-buttons">
            <button
              class="next"
              @pointerdown=${keepFocus}
              @click=${() => readingFields(this)[1]?.focus()}
            >
              ${say("round.next")}
            </button>
            <button class="primary" ?disabled=${!this.canSave} @click=${this.save}>
              ${say("readings.save")}
            </button>
          </div>
        </div>
        <div role="status">${this.renderOutcome()}</div>
      </div>
    `;
  }
}

define("wetbulb-save-reading", SaveReading);

export const saveReadingRow = (context: MeasureContext): TemplateResult => html`
  <wetbulb-save-reading .context=${context}></wetbulb-save-reading>
`;
