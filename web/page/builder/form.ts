import { html, nothing, type TemplateResult } from "lit";
import { languageMenu } from "../../common/language-menu.js";
import {
  checkbox,
  menu,
  messageFor,
  named,
  numberField,
  stateField,
  stateMenu,
  textField,
  textOf,
} from "../../controls/inputs.js";
import { actionButton, tabRow } from "../../controls/layout.js";
import { settingsLimitsForm } from "../../limits/limits-form.js";
import type { Context } from "../../state/context.js";
import type { State } from "../../state/state.js";
import { views } from "../../state/views.js";
import type { Choices, Colors } from "./snippet.js";

export type Choose = (change: Partial<Choices>) => void;

const usualColors = { accent: "#006b75", background: "#ffffff", text: "#1c2629" } as const;

export const isAgeUsable = (hours: number): boolean => hours >= 0.1 && hours <= 10_000;

function viewChoices({ say, state: chosen, set }: Context): unknown {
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

function calculatorFields(context: Context): TemplateResult {
  const { say, tables, state, set, error } = context;
  return html`
    ${viewChoices(context)}
    <div class="fields">
      ${stateField(context, "altitude", say("settings.fields.altitude"), messageFor(error, "altitude"))}
      <div class="wide">
        ${menu(
          say("settings.psychrometer"),
          [["", say("settings.methodsOwn")], ...named(tables.instruments)],
          state.instrument,
          (instrument) => set({ instrument } as Partial<State>),
        )}
      </div>
    </div>
  `;
}

function boardFields(context: Context, choices: Choices, choose: Choose): TemplateResult {
  const { say } = context;
  const ageFault = isAgeUsable(choices.maxAgeHours)
    ? ""
    : say("board.needsNumber", { least: 0.1, most: 10_000 });
  return html`
    <div class="fields">
      <label class="field wide">
        <span>${say("embed.board.files")}</span>
        <textarea
          rows="3"
          spellcheck="false"
          placeholder="/climate/wetbulb-board.json"
          .value=${choices.files}
          @change=${(event: Event) => choose({ files: textOf(event) })}
        ></textarea>
      </label>
      <p class="hint wide">${say("embed.board.filesHint")}</p>
      <div class="wide">
        ${textField(say("embed.board.contact"), choices.contact, (contact) => choose({ contact }))}
      </div>
      <div class="wide">
        ${numberField(context, say("embed.board.maxAge"), "plain", choices.maxAgeHours, (maxAgeHours) => choose({ maxAgeHours }), ageFault)}
      </div>
    </div>
  `;
}

function colorFields({ say }: Context, { colors }: Choices, choose: Choose): TemplateResult {
  const fields = (Object.keys(usualColors) as (keyof Colors)[]).map(
    (name) => html`
      <label class="field">
        <span>${say(`embed.colors.${name}`)}</span>
        <input
          type="color"
          .value=${colors[name] ?? usualColors[name]}
          @input=${(event: Event) => choose({ colors: { ...colors, [name]: textOf(event) } })}
        />
      </label>
    `,
  );
  const reset = { label: say("embed.usualColors"), run: () => choose({ colors: {} }) };
  return html`
    <div class="fields">${fields}</div>
    ${Object.keys(colors).length > 0 ? actionButton(reset, "quiet") : nothing}
  `;
}

/** `context` is in the editor's language, whichever is chosen for the page. */
export function choicesForm(context: Context, choices: Choices, choose: Choose): TemplateResult {
  const { say } = context;
  const kinds = (["calculator", "board"] as const).map((kind) => ({
    label: say(`embed.kinds.${kind}`),
    isOpen: kind === choices.kind,
    open: () => choose({ kind }),
  }));
  return html`
    ${tabRow("sub-tabs", say("embed.views"), kinds)}
    ${choices.kind === "board" ? boardFields(context, choices, choose) : calculatorFields(context)}
    <div class="fields">
      ${settingsLimitsForm(context)}
      ${stateMenu(context, "units", say("settings.units"), (system) => say(`settings.systems.${system}`))}
      ${stateMenu(context, "theme", say("settings.theme"), (theme) => say(`settings.themes.${theme}`))}
      ${languageMenu({ ...context, state: choices.state, language: choices.state.language || "en" })}
    </div>
    ${colorFields(context, choices, choose)}
  `;
}
