import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { languages } from "../../wasm/api/languages.js";
import { sayIn } from "../base/words.js";
import { textOf } from "../controls/inputs.js";
import type { MeasureContext } from "../state/context.js";

/** Each language is named in itself, so that a reader finds theirs from any other. */
export function languageMenu({ say, state, language, set }: MeasureContext): TemplateResult {
  const choices = languages().map(
    (code) =>
      html`<option value=${code} lang=${code} .selected=${live(code === state.language)}>${sayIn(code)("settings.languageName")}</option>`,
  );
  return html`
    <label class="field">
      <span>${say("settings.language")}</span>
      <select aria-label=${say("settings.language")} @change=${(event: Event) => set({ language: textOf(event) })}>
        <option value="" .selected=${live(!state.language)}>${say("settings.automaticLanguage")}</option>
        ${choices}
      </select>
    </label>
    ${language === "en" ? nothing : html`<p class="hint wide">${say("settings.modelMade", { file: `core/languages/${language}.txt` })}</p>`}
  `;
}
