import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { Calibration } from "../../wasm/api/index.js";
import { define } from "../base/define.js";
import { dotted, type Label, today } from "../base/words.js";
import { hint } from "../controls/sections.js";
import type { Context } from "../state/context.js";
import { type Check, checksByDate, storedChecks } from "../storage/checks.js";
import { type Change, commit, newId, StoredPart } from "../storage/collection.js";

/** Keeps the check in the form, and lists those that are kept by instrument and date. */
export class KeptChecks extends StoredPart {
  @property({ attribute: false }) context!: Context;
  /** Nothing while the form is unfinished. */
  @property({ attribute: false }) result: Calibration | undefined;
  @property({ attribute: false }) points = "";
  @state() private fault: Label | undefined;
  @state() private undoRemoval: Change[] | undefined;

  private keep({ verdict, byOffset }: Calibration): void {
    const { hygrometerName, tolerance } = this.context.state;
    const check: Check = {
      version: 1,
      id: newId(),
      name: hygrometerName.trim(),
      date: today(),
      points: this.points,
      tolerance,
      offset: Number(byOffset.offset.toFixed(1)),
      verdict,
    };
    if (!check.name) this.fault = "plan.hygrometer.needsName";
    else this.fault = commit([storedChecks.put(check)]) ? undefined : "notebook.notKept";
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
      context.points(offset, true),
    );
    return html`
      <div class="kept-check">
        <button
          class="quiet"
          @click=${() => context.set({ checks: points, tolerance, hygrometerName: name })}
        >
          ${text}
        </button>
        <button
          class="quiet"
          aria-label=${say("plan.hygrometer.deleteNamed", { name: text })}
          @click=${() => Object.assign(this, { undoRemoval: commit([storedChecks.remove(id)]) })}
        >
          ${say("plan.hygrometer.delete")}
        </button>
      </div>
    `;
  }

  protected override render(): TemplateResult {
    const { result, points, undoRemoval } = this;
    const { say, wb, state } = this.context;
    const checks = checksByDate(wb).sort((a, b) => a.name.localeCompare(b.name));
    const isKept = checks.some(
      (check) => check.points === points && check.name === state.hygrometerName.trim(),
    );
    const undo = (): void => {
      commit(undoRemoval ?? []);
      this.undoRemoval = undefined;
    };
    return html`
      <div class="screen-only">
        <div class="buttons">
          ${
            result && !isKept
              ? html`
                  <button class="primary" @click=${() => this.keep(result)}>
                    ${say("plan.hygrometer.keep")}
                  </button>
                `
              : nothing
          }
          ${
            undoRemoval
              ? html`
                  <button class="quiet" @click=${undo}>${say("logger.keep.undo")}</button>
                `
              : nothing
          }
        </div>
        <div role="status">
          ${
            this.fault
              ? html`
                  <p class="message">${say(this.fault)}</p>
                `
              : isKept
                ? hint(say("plan.hygrometer.kept"))
                : nothing
          }
        </div>
        ${
          checks.length > 0
            ? html`
                <h2>${say("plan.hygrometer.keptChecks")}</h2>
              `
            : nothing
        }${checks.map((check) => this.renderCheck(check))}
      </div>
    `;
  }
}

define("wetbulb-kept-checks", KeptChecks);
