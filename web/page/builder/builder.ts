import { html, LitElement, nothing, type TemplateResult, unsafeCSS } from "lit";
import { state } from "lit/decorators.js";
import type { Wetbulb } from "../../../wasm/api/index.js";
import { ambientLanguage } from "../../base/browser.js";
import { define } from "../../base/define.js";
import { supply } from "../../base/supply.js";
import type { Label } from "../../base/words.js";
import { languageMenu } from "../../common/language-menu.js";
import { hint } from "../../controls/hint.js";
import {
  checkbox,
  menu,
  messageFor,
  nameIn,
  stateField,
  stateMenu,
  textOf,
} from "../../controls/inputs.js";
import { settingsLimitsForm } from "../../limits/limits-form.js";
import { type Context, makeContext } from "../../state/context.js";
import { initialState, type State } from "../../state/state.js";
import { views } from "../../state/views.js";
import sharedStyles from "../../styles/calculator.css";
import ownStyles from "./builder.css";
import { attributesOf, type Colors, frameSnippet, tagSnippet } from "./snippet.js";

const usualColors = { accent: "#006b75", background: "#ffffff", text: "#1c2629" } as const;

/** Lets an editor set the calculator up, see it live, and copy it. */
export class SnippetBuilder extends LitElement {
  static override styles = unsafeCSS(sharedStyles + ownStyles);

  @state() private wb: Wetbulb | undefined;
  @state() private chosen: State = { ...initialState, views: "measure" };
  @state() private colors: Colors = {};
  @state() private status: Label | undefined;

  protected override async firstUpdated(): Promise<void> {
    await supply.words("en", "all");
    this.wb = await supply.wholeCore();
  }

  private contextOf(wb: Wetbulb): Context {
    const set = (patch: Partial<State>): unknown =>
      Object.assign(this, { chosen: { ...this.chosen, ...patch }, status: undefined });
    return makeContext(wb, this.chosen, {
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
    });
  }

  private renderViews({ say, state: chosen, set }: Context): unknown {
    const shown = chosen.views.split(",");
    const toggle = (name: string, isOn: boolean): void =>
      set({
        views:
          views
            .map((view) => view.name)
            .filter((other) => (other === name ? isOn : shown.includes(other)))
            .join() || "measure",
      });
    return html`
      <fieldset>
        <legend>${say("embed.views")}</legend>
        <div class="wide">
          ${checkbox(say("embed.compact"), Boolean(chosen.compact), (isOn) =>
            set({ compact: isOn ? "1" : "", views: "measure" }),
          )}
        </div>
        ${
          chosen.compact
            ? nothing
            : views.map(({ name, label }) =>
                checkbox(say(label), shown.includes(name), (isOn) => toggle(name, isOn)),
              )
        }
      </fieldset>
    `;
  }

  private renderForm(context: Context): TemplateResult {
    const { say, tables } = context;
    const instrumentName = (id: string): string =>
      id ? nameIn(tables.instruments, id) : say("settings.methodsOwn");
    const colors = (Object.keys(usualColors) as (keyof Colors)[]).map(
      (name) => html`
        <label class="field">
          <span>${say(`embed.colors.${name}`)}</span>
          <input
            type="color"
            value=${usualColors[name]}
            @input=${(event: Event) =>
              Object.assign(this, { colors: { ...this.colors, [name]: textOf(event) } })}
          />
        </label>
      `,
    );
    return html`
      <div class="fields">
        ${stateField(
          context,
          "altitude",
          say("settings.fields.altitude"),
          messageFor(context.error, "altitude"),
        )}
        ${stateMenu(context, "units", say("settings.units"), (system) =>
          say(`settings.systems.${system}`),
        )}
        <div class="wide">
          ${menu(
            say("settings.psychrometer"),
            ["", ...tables.instruments.map(({ id }) => id)].map((id) => [id, instrumentName(id)]),
            context.state.instrument,
            (instrument) => context.set({ instrument } as Partial<State>),
          )}
        </div>
        ${settingsLimitsForm(context)}${languageMenu(context)}${stateMenu(
          context,
          "theme",
          say("settings.theme"),
          (theme) => say(`settings.themes.${theme}`),
        )}
      </div>
      ${this.renderViews(context)}
      <div class="fields">${colors}</div>
    `;
  }

  private renderSnippet({ say }: Context, kind: "tag" | "frame", text: string): TemplateResult {
    const copy = async (): Promise<void> => {
      this.status = await Promise.resolve()
        .then(() => navigator.clipboard.writeText(text))
        .then(
          (): Label => "app.copied",
          (): Label => "app.copyByHand",
        );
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

  /** A new element for each choice, so that it shows just what the snippet will. */
  private preview(): unknown {
    const element = document.createElement("wetbulb-calculator");
    const attributes = attributesOf(this.chosen);
    for (const [name, value] of attributes) element.setAttribute(name, value);
    for (const [name, color] of Object.entries(this.colors))
      element.style.setProperty(`--wetbulb-${name}`, color);
    return element;
  }

  protected override render(): unknown {
    if (!this.wb) return nothing;
    const context = this.contextOf(this.wb);
    const { say } = context;
    document.title = say("embed.title");
    document.documentElement.lang = context.language;
    return html`
      <div class="app">
        <div class="view builder">
          <div>
            <h1>${say("embed.title")}</h1>
            ${this.renderForm(context)}${this.renderSnippet(
              context,
              "tag",
              tagSnippet(this.chosen, this.colors, say("embed.fallback")),
            )}
            ${this.renderSnippet(context, "frame", frameSnippet(this.chosen, say("app.title")))}
            <p role="status">${this.status && say(this.status)}</p>
          </div>
          <section
            class=${this.chosen.compact ? "preview narrow" : "preview"}
            aria-label=${say("embed.preview")}
          >
            ${this.preview()}
          </section>
        </div>
      </div>
    `;
  }
}

define("wetbulb-snippet-builder", SnippetBuilder);
