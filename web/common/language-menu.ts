import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { languages } from "../../wasm/api/languages.js";
import { languageNames } from "../../wasm/generated/language-names.js";
import { supply } from "../base/supply.js";
import { sayIn } from "../base/words.js";
import { textOf } from "../controls/inputs.js";
import type { MeasureContext } from "../state/context.js";

/** Each language is named in itself, so that a reader finds theirs from any other. */
export function languageMenu({
  say,
  state,
  language,
  ambientLanguage,
  commit,
}: MeasureContext): TemplateResult {
  const choices = languages().map(
    (code) => html`
      <option value=${code} lang=${code} .selected=${live(code === state.language)}>
        ${languageNames[code] ?? sayIn(code)("settings.languageName")}
      </option>
    `,
  );
  const choose = async (event: Event): Promise<void> => {
    const chosen = textOf(event);
    // Without its words the choice still holds, and they come with the next start.
    await supply.words(chosen || ambientLanguage, "all").catch(() => {});
    commit({ language: chosen });
  };
  const modelMade = say("settings.modelMade", { file: `core/languages/${language}.txt` });
  return html`
    <label class="field">
      <span>${say("settings.language")}</span>
      <select aria-label=${say("settings.language")} @change=${choose}>
        <option value="" .selected=${live(!state.language)}>
          ${say("settings.automaticLanguage")}
        </option>
        ${choices}
      </select>
    </label>
    ${language === "en" ? nothing : html`<p class="hint wide">${modelMade}</p>`}
  `;
}
