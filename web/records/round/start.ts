import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { define, Part } from "../../base/define.js";
import { dotted } from "../../base/words.js";
import { assumptions } from "../../common/assumptions.js";
import { settingsPanel } from "../../common/settings/panel.js";
import { hint } from "../../controls/hint.js";
import { textField } from "../../controls/inputs.js";
import { actionButton, card } from "../../controls/layout.js";
import { contextWith } from "../../state/context.js";
import type { State } from "../../state/state.js";
import { allWalks, rounds } from "../../storage/queries.js";
import type { RoomsContext } from "../context.js";
import { timeOf } from "../readings/words.js";
import { type Quantities, quantitiesMenu } from "./more.js";

const pageSize = 10;

/** The rounds that can be walked, a new one, and the walks so far. */
export class RoundStart extends Part {
  @property({ attribute: false }) context!: RoomsContext;
  @state() private name = "";
  @state() private quantities: Quantities | undefined;
  @state() private shown = pageSize;

  private renderNew(isOnly: boolean): TemplateResult {
    const { context } = this;
    const { say, desk } = context;
    const { first, second } = this.quantities ?? context.state;
    const start = (): unknown =>
      desk.walker.start(context, this.name.trim() || say("round.defaultName"), { first, second });
    return html`
      ${hint(say("round.about"))}
      <div class="fields roomy">
        ${textField(say("round.name"), this.name, (name) => Object.assign(this, { name }))}
        ${quantitiesMenu(context, { first, second }, (quantities) =>
          Object.assign(this, { quantities }),
        )}
      </div>
      ${settingsPanel(context, assumptions(contextWith(context, { first, second } as Partial<State>)))}
      ${actionButton({ label: say("round.startNew"), run: start }, isOnly ? "primary" : "")}
    `;
  }

  private renderWalks(): unknown {
    const { context } = this;
    const { say, records, go } = context;
    const walks = allWalks(records);
    const lines = walks.slice(0, this.shown).map(
      (walk) => html`
        <li>
          ${actionButton(
            { label: dotted(walk.name, timeOf(context, walk)), run: () => go({ round: walk.id }) },
            "quiet",
          )}
        </li>
      `,
    );
    const more = actionButton({
      label: say("readings.more"),
      run: () => Object.assign(this, { shown: this.shown + pageSize }),
    });
    return walks.length > 0
      ? card(
          html`
            <ul class="entries">
              ${lines}
            </ul>
            ${walks.length > this.shown ? more : nothing}
          `,
          { title: say("round.earlier") },
        )
      : nothing;
  }

  protected override render(): TemplateResult {
    const { context } = this;
    const { say, records, desk } = context;
    const known = rounds(records).map(({ name }, i) =>
      actionButton(
        { label: say("round.start", { name }), run: () => desk.walker.start(context, name) },
        i === 0 ? "primary" : "",
      ),
    );
    return html`
      ${context.offer(context)}
      <div class="buttons">${known}</div>
      ${card(this.renderNew(known.length === 0), { title: say("round.new") })} ${this.renderWalks()}
    `;
  }
}

define("wetbulb-round-start", RoundStart);
