import { html, nothing, type TemplateResult } from "lit";

export interface Frame {
  classes: string;
  /** Nothing where it is not yet known, and the system's holds. */
  theme?: string;
  language: string;
  tabs: unknown;
  notices?: unknown;
  view: unknown;
  /** What is printed in place of the view. */
  sheet?: unknown;
}

/** What stands around every view. */
export const frame = ({
  classes,
  theme,
  language,
  tabs,
  notices,
  view,
  sheet,
}: Frame): TemplateResult => html`
  <div class="app ${classes}" data-theme=${theme ?? "system"} lang=${language}>
    <div class="top ${tabs === nothing ? "" : "has-tabs"}">
      <div class="bar">
        <span class="drop"></span>
        <slot name="title"></slot>
        ${tabs}
      </div>
    </div>
    <div class="notices" role="status">${notices}</div>
    <div class="view">${view}</div>
    <div class="sheet">${sheet}</div>
  </div>
`;
