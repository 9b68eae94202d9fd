import { html, LitElement, nothing, type TemplateResult, unsafeCSS } from "lit";
import { state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import type { Wetbulb } from "../../../wasm/api/index.js";
import { ambientLanguage } from "../../base/browser.js";
import { define } from "../../base/define.js";
import { supply } from "../../base/supply.js";
import type { Label } from "../../base/words.js";
import { sayIn } from "../../base/words.js";
import { hint } from "../../controls/hint.js";
import { checkbox } from "../../controls/inputs.js";
import { copyText } from "../../controls/save.js";
import { type Context, makeContext } from "../../state/context.js";
import { areSettingsSound } from "../../state/sound-settings.js";
import { changedKeys, initialState, type State } from "../../state/state.js";
import { storedLanguage } from "../../storage/stored-settings.js";
import sharedStyles from "../../styles/calculator.css";
import ownStyles from "./builder.css";
import { choicesForm, isAgeUsable } from "./form.js";
import { previewOf } from "./preview.js";
import {
  type Choices,
  frameSnippet,
  scriptOf,
  stateInUse,
  tagSnippet,
  usualMaxAge,
} from "./snippet.js";

/** Lets an editor set an element up, see it live, and copy it. */
export class SnippetBuilder extends LitElement {
  static override styles = unsafeCSS(sharedStyles + ownStyles);

  @state() private wb: Wetbulb | undefined;
  @state() private choices: Choices = {
    kind: "calculator",
    state: { ...initialState, views: "measure" },
    colors: {},
    hasOwnCopy: false,
    files: "",
    contact: "",
    maxAgeHours: usualMaxAge,
    ...history.state?.choices,
  };
  @state() private status: Label | undefined;

  protected override async firstUpdated(): Promise<void> {
    await supply.words("en", "all");
    this.wb = await supply.wholeCore();
  }

  private readonly choose = (change: Partial<Choices>): void => {
    this.choices = { ...this.choices, ...change };
    this.status = undefined;
    try {
      history.replaceState({ choices: this.choices }, "");
    } catch {
      // Safari limits how often it may be done. The next change is kept again.
    }
  };

  private contextOf(wb: Wetbulb): Context {
    const set = (patch: Partial<State>): void =>
      this.choose({ state: { ...this.choices.state, ...patch } });
    return makeContext(
      wb,
      { ...this.choices.state, language: storedLanguage() },
      {
        ambientLanguage: ambientLanguage(),
        set,
        restate: set,
        commit: set,
        example: [],
        redraw: () => {},
        print: () => {},
        calculator: this,
        isOwnPage: false,
        offer: () => nothing,
      },
    );
  }

  private renderSnippet({ say }: Context, kind: "tag" | "frame", text: string): TemplateResult {
    const copy = async (): Promise<void> => {
      this.status = (await copyText(text)) ? "app.copied" : "app.copyByHand";
    };
    return html`
      <label class="field">
        <span>${say(`embed.${kind}.label`)}</span>
        <textarea
          readonly
          rows="5"
          .value=${text}
          @focus=${(event: Event) => (event.target as HTMLTextAreaElement).select()}
        ></textarea>
      </label>
      <div class="buttons">
        <button class=${kind === "tag" ? "primary" : ""} @click=${copy}>
          ${say(`embed.${kind}.copy`)}
        </button>
      </div>
      ${hint(say(`embed.${kind}.hint`))}
    `;
  }

  private renderSnippets(context: Context): TemplateResult {
    const { choices } = this;
    const { say } = context;
    const isBoard = choices.kind === "board";
    const script = scriptOf(choices);
    const fallback = sayIn(choices.state.language || context.language)("embed.fallback");
    if (isBoard && !choices.files.trim())
      return html`<p class="notice">${say("embed.board.needsFiles")}</p>`;
    return html`
      ${this.renderSnippet(context, "tag", tagSnippet(choices, isBoard ? choices.contact : fallback))}
      ${isBoard ? hint(say("embed.board.policy")) : nothing}
      ${checkbox(say("embed.ownCopy"), choices.hasOwnCopy, (hasOwnCopy) => this.choose({ hasOwnCopy }))}
      <p><a href=${script} download>${say("embed.download", { file: script })}</a></p>
      ${isBoard ? nothing : this.renderSnippet(context, "frame", frameSnippet(stateInUse(choices), say("app.title")))}
    `;
  }

  protected override render(): unknown {
    const { wb, choices } = this;
    if (!wb) return nothing;
    const context = this.contextOf(wb);
    const { say } = context;
    const used = stateInUse(choices);
    const isSound =
      areSettingsSound(wb, used, changedKeys(used)) &&
      (choices.kind !== "board" || isAgeUsable(choices.maxAgeHours));
    document.title = say("embed.title");
    document.documentElement.lang = context.language;
    return html`
      <div class="app">
        <div class="view builder">
          <div>
            <h1>${say("embed.title")}</h1>
            ${choicesForm(context, choices, this.choose)}
            ${isSound ? this.renderSnippets(context) : html`<p class="notice">${say("embed.unsound")}</p>`}
            <p role="status">${this.status && say(this.status)}</p>
          </div>
          <section class=${used.compact ? "preview narrow" : "preview"} aria-label=${say("embed.preview")}>
            ${isSound ? guard([choices], () => previewOf(context, choices)) : nothing}
          </section>
        </div>
      </div>
    `;
  }
}

define("wetbulb-snippet-builder", SnippetBuilder);
