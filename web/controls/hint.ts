import { html, nothing, type TemplateResult } from "lit";

export const hint = (text: string | undefined): TemplateResult | typeof nothing =>
  text
    ? html`
        <p class="hint">${text}</p>
      `
    : nothing;
