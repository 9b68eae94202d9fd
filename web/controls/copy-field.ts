import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Say } from "../base/words.js";
import { copyText } from "./save.js";

/** Text to take away. Where the clipboard is refused, it is selected for the user to copy. */
export function copyField(say: Say, label: string, text: string): TemplateResult {
  const copy = async (event: Event): Promise<void> => {
    const whole = (event.currentTarget as Element).closest(".copy-field");
    const shown = whole?.querySelector("code");
    if (shown) getSelection()?.selectAllChildren(shown);
    const isCopied = await copyText(text);
    const status = whole?.querySelector("[role=status]");
    if (status) status.textContent = say(isCopied ? "app.copied" : "app.copyByHand");
  };
  return html`
    ${keyed(
      text,
      html`
        <div class="copy-field">
          <p class="field">
<span>${label}</span>
<code translate="no">${text}</code>
</p>
          <button @click=${copy}>${say("app.copyLink")}</button>
          <p class="hint" role="status"></p>
        </div>
      `,
    )}
  `;
}
