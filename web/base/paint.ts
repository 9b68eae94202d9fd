/** Sets custom properties on an element's `.app` through the style object, which a strict policy allows. */
export function paint(element: Element, colors: Record<string, string> = {}): void {
  const style = element.shadowRoot?.querySelector<HTMLElement>(".app")?.style;
  for (const name of Array.from(style ?? [])) style?.removeProperty(name);
  for (const [name, color] of Object.entries(colors)) style?.setProperty(`--${name}`, color);
}
