// What an element takes from the page around it.

import { ambientLanguage, darkScheme } from "../base/browser.js";
import { isDark, opaqueColor } from "./color.js";

/** Those that it is drawn inside, through slots and shadow roots, the nearest first. */
export function* ancestorsOf(element: Element): Generator<Element> {
  const parentOf = (node: Element): Element | undefined =>
    node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host;
  for (let node: Element | undefined = element; node; node = parentOf(node)) yield node;
}

/** By the nearest opaque background, or else the host's colour scheme. */
export function isOnDark(element: Element): boolean {
  for (const node of ancestorsOf(element)) {
    const background = opaqueColor(getComputedStyle(node).backgroundColor);
    if (background) return isDark(background);
  }
  const own = getComputedStyle(element).colorScheme;
  const scheme =
    own && own !== "normal"
      ? own
      : (document.querySelector<HTMLMetaElement>("meta[name=color-scheme]")?.content ?? "");
  return scheme.includes("dark") && (darkScheme.matches || !scheme.includes("light"));
}

const colorAttributes = ["accent-color", "background-color", "text-color"];

export function hostLanguage(element: Element): string {
  const nearest = [...ancestorsOf(element)].find((node) => node.getAttribute("lang"));
  return ambientLanguage(nearest?.getAttribute("lang") ?? "");
}

/** Calls `changed` when the host may have switched its theme or language. Returns how to stop. */
export function watchSurroundings(element: Element, changed: () => void): () => void {
  const watcher = new MutationObserver(changed);
  for (const node of ancestorsOf(element))
    watcher.observe(
      node,
      node === element
        ? { attributeFilter: ["lang", "class", "style", ...colorAttributes] }
        : { attributes: true },
    );
  darkScheme.addEventListener("change", changed);
  // A host may fade from one theme to the other, and its style sheets may come late.
  const events = ["transitionend", "load"];
  for (const type of events) window.addEventListener(type, changed);
  return () => {
    watcher.disconnect();
    darkScheme.removeEventListener("change", changed);
    for (const type of events) window.removeEventListener(type, changed);
  };
}
