import { html, type TemplateResult } from "lit";
import { whileOpen } from "./while-open.js";

function close(details: HTMLDetailsElement): void {
  const hadFocus = details.matches(":focus-within");
  details.open = false;
  if (hadFocus) details.querySelector("summary")?.focus({ preventScroll: true });
}

/** Closes it again on Escape, on a press elsewhere, and once one of its actions is chosen. */
function watch(event: Event): void {
  const details = event.currentTarget as HTMLDetailsElement;
  if (!details.open) return;
  const done = new AbortController();
  const { signal } = done;
  const isAction = (target: EventTarget | null): boolean =>
    (target as Element).matches(".dropdown > div > button");
  details.addEventListener("toggle", () => done.abort(), { signal });
  details.addEventListener("keydown", ({ key }) => key === "Escape" && close(details), { signal });
  details.addEventListener("click", ({ target }) => isAction(target) && close(details), {
    signal,
    capture: true,
  });
  document.addEventListener(
    "pointerdown",
    (press) => press.composedPath().includes(details) || close(details),
    { signal },
  );
  requestAnimationFrame(() => details.lastElementChild?.scrollIntoView({ block: "nearest" }));
}

/** For a toolbar: rare actions, or a few options, that drop down under `label`. */
export const dropdown = (label: string, body: () => unknown): TemplateResult => html`
  <details class="dropdown" name="dropdown" @toggle=${watch}>
    <summary>${label}</summary>
    ${whileOpen(() => html`<div>${body()}</div>`)}
  </details>
`;
