// Keeps the host's page off the paper while an element prints. Nothing changes on screen.

import { ancestorsOf } from "./surroundings.js";

const [around, printed] = ["data-wetbulb-around", "data-wetbulb-printed"];

const rules = `@media print {
  [${around}] {
    all: unset !important;
    display: block !important;
    visibility: hidden !important;
    font-size: 0 !important;
  }
  [${around}]::before, [${around}]::after, [${around}] > :not([${around}], [${printed}]) {
    display: none !important;
  }
  [${printed}] { display: block !important; width: auto !important; visibility: visible !important; }
}`;

/** Returns how to take them away again. */
function addRules(root: Document | ShadowRoot): () => void {
  if (root.adoptedStyleSheets) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(rules);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    return () => {
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
    };
  }
  const style = Object.assign(document.createElement("style"), { textContent: rules });
  (root instanceof Document ? root.head : root).append(style);
  return () => style.remove();
}

let release: (() => void) | undefined;

export function isolate(element: Element): () => void {
  release?.();
  const chain = [...ancestorsOf(element)];
  const markOf = (node: Element): string => (node === element ? printed : around);
  const roots = new Set(chain.map((node) => node.getRootNode() as Document | ShadowRoot));
  const removals = [...roots].map(addRules);
  for (const node of chain) node.setAttribute(markOf(node), "");
  release = () => {
    for (const remove of removals.splice(0)) remove();
    for (const node of chain.splice(0)) node.removeAttribute(markOf(node));
  };
  return release;
}
