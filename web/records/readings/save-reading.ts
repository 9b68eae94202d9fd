import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { define, Part } from "../../base/define.js";
import { watchUnsaved } from "../../base/unsaved.js";
import { readingFields } from "../../common/reading-fields.js";
import { hint } from "../../controls/hint.js";
import { keepFocus, textField } from "../../controls/inputs.js";
import { ignoreSecondTap } from "../../controls/second-tap.js";
import type { MeasureContext } from "../../state/context.js";
import { saveReading } from "../../storage/commands/readings.js";
import { undo } from "../../storage/commands/undo.js";
import { isSame, newId } from "../../storage/identity.js";
import { inputsOf } from "../../storage/inputs.js";
import { openStore } from "../../storage/opening.js";
import { askForPersistence } from "../../storage/persistence.js";
import { roomName } from "../../storage/queries.js";
import type { Inputs, Reading } from "../../storage/records.js";
import { type Done, store } from "../../storage/store.js";
import { roomList } from "../parts.js";
import {
  isAllSound,
  newReading,
  noRemarks,
  type Remarks,
  remarkFields,
  savedNotice,
} from "./saving.js";

interface Form extends Remarks {
  /** Minted when the form opens, so that sending it twice saves once. */
  id: string;
  room: string;
}

const blankForm = (): Form => ({ ...noRemarks, id: newId(), room: "" });
const isBlank = ({ room, note, hygrometer }: Form): boolean =>
  !room.trim() && !note.trim() && hygrometer === null;

/** In ms. Within it, the same digits with nothing added are the reading that was just saved. */
const sameReadingTime = 60_000;

/** The row in Measure that saves the reading with one tap. */
export class SaveReading extends Part {
  @property({ attribute: false }) context!: MeasureContext;
  @state() private form = blankForm();
  /** Shown as long as the reading is the one that it is about. */
  @state() private saved: { form: Form; inputs: Inputs; done: Done; time: number } | undefined;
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
    const { form, saved } = this;
    const isJustSaved =
      saved &&
      store.records.readings.has(saved.form.id) &&
      Date.now() - saved.time < sameReadingTime;
    if ((isJustSaved && isBlank(form)) || !isAllSound(this)) return;
    const inputs = inputsOf(this.context.state);
    const command = saveReading(newReading(form.id, inputs, form), {
      id: `${form.id}-room`,
      name: form.room,
    });
    await openStore();
    const done = await store.run(command).catch(() => undefined);
    this.hasFailed = !done;
    if (done && this.form.id === form.id) {
      this.saved = { form, inputs, done, time: Date.now() };
      this.form = this.form === form ? blankForm() : { ...this.form, id: newId() };
      askForPersistence().then((isAssured) => Object.assign(this, { mayBeErased: !isAssured }));
    }
    await this.updateComplete;
    this.querySelector("[role=status]")?.scrollIntoView({ block: "nearest" });
  }

  private readonly undo = async (): Promise<void> => {
    const { saved } = this;
    if (!saved) return;
    this.hasFailed = !(await store.run(undo(saved.done)).catch(() => undefined));
    if (!this.hasFailed && isBlank(this.form)) this.form = { ...saved.form, id: newId() };
  };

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
      savedNotice(context, saved.form.id, words, this.undo),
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
