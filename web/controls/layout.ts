import { html, nothing, type TemplateResult } from "lit";

/** A framed piece of a screen. `kind` is a further class. */
export const card = (
  body: unknown,
  { title, kind = "" }: { title?: string; kind?: string } = {},
): TemplateResult => html`
  <section class="card ${kind}">
    ${title ? html`<h2>${title}</h2>` : nothing} ${body}
  </section>
`;

/** A row of actions, after the screen's title if it has one. At most one of them is primary. */
export const toolbar = (actions: unknown, title?: string): TemplateResult => html`
  <div class="toolbar">${title ? html`<h2 tabindex="-1">${title}</h2>` : nothing} ${actions}</div>
`;

export interface Tab {
  label: string;
  isOpen: boolean;
  open(): void;
}

/** The page's own tabs, or a screen's sub-tabs. */
export function tabRow(kind: "tabs" | "sub-tabs", label: string, tabs: Tab[]): TemplateResult {
  const buttons = tabs.map(
    (tab) => html`
      <button aria-current=${tab.isOpen ? "page" : nothing} @click=${tab.open}>${tab.label}</button>
    `,
  );
  return html`<div class=${kind} role="group" aria-label=${label}>${buttons}</div>`;
}

export interface Action {
  label: string;
  run(event: MouseEvent): unknown;
  isDisabled?: boolean;
}

export const actionButton = (
  { label, run, isDisabled = false }: Action,
  kind = "",
): TemplateResult => html`
  <button class=${kind} ?disabled=${isDisabled} @click=${run}>${label}</button>
`;

/** What has happened, and what can be done about it, such as Undo. */
export const notice = (text: string, ...actions: (Action | undefined)[]): TemplateResult => html`
  <div class="notice screen-only">
    <p>${text}</p>
    <div>${actions.map((action) => action && actionButton(action, "quiet"))}</div>
  </div>
`;
