import { html, type TemplateResult } from "lit";
import type { LimitScale } from "../../wasm/api/index.js";

/** A reading on a bar with its limits. The verdict beside it says the same in words. */
export function limitScale({
  quantity,
  reading,
  limits: [low, high],
  lowText,
  highText,
}: LimitScale): TemplateResult {
  // Through the style property, which a policy without 'unsafe-inline' still allows.
  return html`
    <div class="scale of-${quantity}" aria-hidden="true" .style=${`--low:${low}%;--high:${high}%`}>
      <span class="low">${lowText}</span>
      <span class="high">${highText}</span>
      <span class="point" .style=${`left:${reading.toFixed(1)}%`}></span>
    </div>
  `;
}
