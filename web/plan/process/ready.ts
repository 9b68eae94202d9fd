import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { define, Part } from "../../base/define.js";
import { readyChains } from "../../common/ready-chains.js";
import { dropdown } from "../../controls/dropdown.js";
import { actionButton, notice } from "../../controls/layout.js";
import type { Context } from "../../state/context.js";
import { pick, type State } from "../../state/state.js";
import { forgetRange } from "./run.js";
import { startText } from "./start.js";
import { mostSteps, newSteps, stepsOf } from "./steps.js";

const keysOf = <Key extends string>(table: Record<Key, unknown>): Key[] =>
  Object.keys(table) as Key[];

/** What each calculator's user had before the first example. It outlasts the projector. */
const ownChains = new WeakMap<object, Partial<State>>();

/** Adds a step, or takes a ready chain. That replaces the user's steps, so it can be undone. */
export class ChainActions extends Part {
  @property({ attribute: false }) context!: Context;

  private show(patch: Partial<State>): void {
    forgetRange(this.context);
    this.context.set(patch);
  }

  private take(example: Partial<State>): void {
    const { state: now, calculator } = this.context;
    if (!now.processStart) ownChains.set(calculator, pick(now, ["processStart", "processSteps"]));
    this.show({ processStart: startText(example), processSteps: example.processSteps });
  }

  private renderOwnStart(): TemplateResult {
    const { say, calculator } = this.context;
    const own = ownChains.get(calculator);
    return notice(
      say("plan.process.ownStart"),
      { label: say("plan.process.fromReading"), run: () => this.show({ processStart: "" }) },
      own && { label: say("changes.undo"), run: () => this.show(own) },
    );
  }

  protected override render(): TemplateResult {
    const { say, set, state: now } = this.context;
    const adding = (): unknown =>
      keysOf(newSteps).map((kind) =>
        actionButton({
          label: say(`plan.process.kinds.${kind}`),
          run: () =>
            set({ processSteps: [now.processSteps, newSteps[kind]].filter(Boolean).join(";") }),
          isDisabled: stepsOf(now.processSteps).length >= mostSteps,
        }),
      );
    const ready = (): unknown =>
      keysOf(readyChains).map((name) =>
        actionButton({
          label: say(`plan.process.ready.${name}`),
          run: () => this.take(readyChains[name]),
        }),
      );
    return html`
      <div class="toolbar">
        ${dropdown(say("plan.process.add"), adding)}
        ${dropdown(say("plan.process.examples"), ready)}
      </div>
      ${now.processStart ? this.renderOwnStart() : nothing}
    `;
  }
}

define("wetbulb-chain-actions", ChainActions);
