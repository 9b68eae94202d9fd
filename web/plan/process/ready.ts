import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { define, Part } from "../../base/define.js";
import { fieldsOf } from "../../common/moved-reading.js";
import { readyChains } from "../../common/ready-chains.js";
import { dropdown } from "../../controls/dropdown.js";
import { actionButton, notice } from "../../controls/layout.js";
import type { Context } from "../../state/context.js";
import { changedKeys, type State } from "../../state/state.js";
import { forgetRange } from "./run.js";
import { mostSteps, newSteps, stepsOf } from "./steps.js";

const keysOf = <Key extends string>(table: Record<Key, unknown>): Key[] =>
  Object.keys(table) as Key[];

/** Adds a step, or takes a ready chain. That replaces the reading too, so it can be undone. */
export class ChainActions extends Part {
  @property({ attribute: false }) context!: Context;
  @state() private last: { own: Partial<State>; taken: Partial<State> } | undefined;

  /** What the user had, for as long as the ready chain is unchanged. */
  private get own(): Partial<State> | undefined {
    const { state: now } = this.context;
    const isAsTaken = changedKeys({ ...now, ...this.last?.taken }, now).length === 0;
    return isAsTaken ? this.last?.own : undefined;
  }

  private show(patch: Partial<State>): void {
    forgetRange(this.context);
    this.context.set(patch);
  }

  private take(taken: Partial<State>): void {
    const { state: now } = this.context;
    this.last = { own: this.own ?? { ...fieldsOf(now), processSteps: now.processSteps }, taken };
    this.show(taken);
  }

  private undo(own: Partial<State>): void {
    this.last = undefined;
    this.show(own);
  }

  protected override render(): TemplateResult {
    const { own } = this;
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
      ${
        own
          ? notice(say("plan.process.replaced"), {
              label: say("changes.undo"),
              run: () => this.undo(own),
            })
          : nothing
      }
    `;
  }
}

define("wetbulb-chain-actions", ChainActions);
