import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Tab } from "./layout.js";
import { ignoreSecondTap } from "./second-tap.js";

export interface Chooser {
  /** Names the list, and the way back to it. */
  label: string;
  groups: { title: string; items: Tab[] }[];
  /** Nothing while the user has not chosen. A phone then shows the list. */
  back: (() => void) | undefined;
  /** Whether a phone shows `body` above the list, and not only the list, until then. */
  hasFrontPage?: boolean;
  actions?: unknown;
  body: unknown;
}

/** On a phone the button that was pressed leaves the screen, and the focus must go on from it. */
function goOn(event: Event, go: () => void, next: string): void {
  const button = event.currentTarget as HTMLElement;
  const whole = button.closest(".chooser");
  go();
  requestAnimationFrame(() => {
    if (button.offsetParent) return;
    whole?.querySelector<HTMLElement>(next)?.focus({ preventScroll: true });
    if ((whole?.getBoundingClientRect().top ?? 0) < 0) whole?.scrollIntoView();
  });
}

const item = ({ label, isOpen, open }: Tab): TemplateResult => html`
  <button
    class="opens"
    aria-current=${isOpen ? "page" : nothing}
    @click=${(event: Event) => goOn(event, open, ".chosen-title h2")}
  >
    ${label}
  </button>
`;

/** A list beside what is chosen from it. On a phone the list opens a page, with a way back. */
export function chooser({
  label,
  groups,
  back,
  hasFrontPage,
  actions,
  body,
}: Chooser): TemplateResult {
  const title = groups.flatMap(({ items }) => items).find(({ isOpen }) => isOpen)?.label;
  const backButton =
    back &&
    html`
      <button
        class="quiet to-list"
        aria-label=${label}
        @click=${(event: Event) => goOn(event, back, ".choices button")}
      ></button>
    `;
  const list = groups.map(
    (group) => html`
      <div role="group" aria-label=${group.title}>
        <p aria-hidden="true">${group.title}</p>
        ${group.items.map(item)}
      </div>
    `,
  );
  return html`
    <div class="chooser ${back ? "is-chosen" : ""} ${hasFrontPage ? "has-front-page" : ""}" @click=${ignoreSecondTap}>
      <div class="choices screen-only" role="group" aria-label=${label}>${list}</div>
      <div class="chosen">
        <div class="chosen-title">${backButton}<h2 tabindex="-1">${title}</h2></div>
        <div class="chosen-body">${keyed(title, body)}</div>
        <div class="buttons chosen-actions">${actions}</div>
      </div>
    </div>
  `;
}
