import { html, nothing, type TemplateResult } from "lit";
import type { Concern } from "../../wasm/api/index.js";
import type { Say } from "../base/words.js";

export interface Status {
  concern: Concern;
  /** A few words, without a full stop. */
  headline: string;
  detail?: string | undefined;
}

const mark = html`<span class="mark" aria-hidden="true"></span>`;

/** The answer at a glance. With `open`, it leads to the full one. */
export function verdict(
  say: Say,
  { concern, headline, detail }: Status,
  open?: (event: Event) => void,
): TemplateResult {
  const words = html`
    ${mark}
    <span><strong>${say("app.headline", { headline })}</strong> ${detail ?? nothing}</span>
  `;
  return open
    ? html`<button class="verdict concern-${concern}" @click=${open}>${words}</button>`
    : html`<p class="verdict concern-${concern}">${words}</p>`;
}

/** The same where the answer is a whole sentence, and `more` goes on from it. */
export const spokenVerdict = (concern: Concern, lead: string, more = ""): TemplateResult => html`
  <p class="verdict concern-${concern}">${mark}<span><strong>${lead}</strong> ${more}</span></p>
`;

/** The same in a list or a table. */
export const chip = ({ concern, headline }: Status): TemplateResult =>
  html`<span class="chip concern-${concern}">${mark}${headline}</span>`;
