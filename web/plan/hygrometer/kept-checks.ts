import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import type { Calibration } from "../../../wasm/api/index.js";
import { define, Part } from "../../base/define.js";
import { dotted, today } from "../../base/words.js";
import { Journal } from "../../common/journal.js";
import { hint } from "../../controls/hint.js";
import { actionButton } from "../../controls/layout.js";
import type { Context } from "../../state/context.js";
import type { State } from "../../state/state.js";
import { forget, keepCheck } from "../../storage/commands/kept.js";
import { newId } from "../../storage/identity.js";
import { checksByDate } from "../../storage/queries.js";
import type { Check } from "../../storage/records.js";
import { store } from "../../storage/store.js";
import { StoreWatcher } from "../../storage/watcher.js";

const isInForm = (check: Check, { checks, hygrometerName, tolerance }: State): boolean =>
  check.points === checks && check.name === hygrometerName.trim() && check.tolerance === tolerance;

/** The day of the check in the form: its own for as long as it is one that was reopened, or else today. */
export function dateOfCheck(state: State): string {
  const reopened = store.records.checks.get(state.check);
  return reopened && isInForm(reopened, state) ? reopened.date : today();
}

/** Keeps the check in the form, and lists those that are kept by instrument and date. */
export class KeptChecks extends Part {
  @property({ attribute: false }) context!: Context;
  /** Nothing while the form is unfinished. */
  @property({ attribute: false }) result: Calibration | undefined;
  @state() private needsName = false;

  protected readonly watcher = new StoreWatcher(this);
  private readonly journal = new Journal(() => this.requestUpdate());
  private nextId = newId();
  private shownDate = "";

  protected override updated(changed: PropertyValues): void {
    // The sheet beside it prints the date, which is known only once the store is open.
    const date = dateOfCheck(this.context.state);
    if (date !== this.shownDate && !changed.has("context")) this.context.redraw();
    this.shownDate = date;
  }

  private async keep({ verdict, byOffset }: Calibration): Promise<void> {
    const { hygrometerName, tolerance, checks: points } = this.context.state;
    const name = hygrometerName.trim();
    this.needsName = !name;
    const offset = Number(byOffset.offset.toFixed(1));
    const check = { id: this.nextId, name, date: today(), points, tolerance, offset, verdict };
    if (!name || !(await this.journal.run(keepCheck(check)))) return;
    this.nextId = newId();
    this.context.set({ check: check.id });
  }

  private renderCheck({
    id,
    name,
    date,
    points,
    tolerance,
    offset,
    verdict,
  }: Check): TemplateResult {
    const { context } = this;
    const { say } = context;
    const text = dotted(
      name,
      context.dateText(Date.parse(date)),
      say(`plan.hygrometer.pointVerdicts.${verdict}`),
      say("plan.hygrometer.errorAndCorrection", {
        error: context.points(-offset, true),
        correction: context.points(offset, true),
      }),
    );
    const reopen = (): void =>
      context.set({ check: id, checks: points, tolerance, hygrometerName: name });
    const remove = (): unknown =>
      this.journal.run(forget("checks", id), (now) => now("rooms.deleted", { name: text }));
    return html`
      <div class="kept-check">
        <button class="quiet" @click=${reopen}>${text}</button>
        <button
          class="quiet"
          aria-label=${say("plan.hygrometer.deleteNamed", { name: text })}
          @click=${remove}
        >
          ${say("plan.hygrometer.delete")}
        </button>
      </div>
    `;
  }

  protected override render(): TemplateResult {
    const { result } = this;
    const { say, state: form } = this.context;
    const checks = checksByDate(store.records).sort((a, b) => a.name.localeCompare(b.name));
    // The same readings on a later day are another check.
    const isKeptToday = checks.some((check) => isInForm(check, form) && check.date === today());
    const keep = result &&
      !isKeptToday && { label: say("plan.hygrometer.keep"), run: () => this.keep(result) };
    return html`
      <div class="screen-only">
        <div class="buttons">${keep ? actionButton(keep, "primary") : nothing}</div>
        <div role="status">
          ${
            this.needsName
              ? html`
                  <p class="message">${say("plan.hygrometer.needsName")}</p>
                `
              : nothing
          }
          ${isKeptToday ? hint(say("plan.hygrometer.kept")) : nothing}
          ${
            store.status === "failed"
              ? html`
                  <p class="message">${say("keeping.cannotRead")}</p>
                `
              : nothing
          }
        </div>
        ${
          checks.length > 0
            ? html`
                <h3>${say("plan.hygrometer.keptChecks")}</h3>
              `
            : nothing
        }
        ${repeat(
          checks,
          ({ id }) => id,
          (check) => this.renderCheck(check),
        )}
        ${this.journal.render(say)}
      </div>
    `;
  }
}

define("wetbulb-kept-checks", KeptChecks);
