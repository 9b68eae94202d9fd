import { html, nothing, type TemplateResult } from "lit";
import { actionButton, notice } from "../../controls/layout.js";
import type { Context } from "../../state/context.js";
import { progressBar } from "../parts.js";
import type { LogSession } from "./session.js";

/** How the work on a logger's rows goes. It lies over the page, so that nothing jumps. */
export function workStatus({ say }: Context, session: LogSession): TemplateResult {
  const { progress, cancelled, error } = session;
  const working = (share: number): TemplateResult => html`
    <div class="buttons working">
      ${progressBar(say, share)}
      ${actionButton({ label: say("logger.cancel"), run: () => session.cancel() })}
    </div>
  `;
  const stopped = notice(say("logger.cancelled"), {
    label: say("logger.resume"),
    run: () => session.resume(),
  });
  return html`
    <div role="status" class="screen-only">
      ${progress !== undefined ? working(progress) : cancelled ? stopped : nothing}
      ${
        error
          ? html`
              <p class="message">${error}</p>
            `
          : nothing
      }
    </div>
  `;
}
