import { Parser } from "saxen";

export type Attributes = Record<string, string | undefined>;

/** Elements come by their names without a prefix, and attributes both with and without. */
interface Visitor {
  open?(name: string, attributes: () => Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

export function walk(xml: Uint8Array | undefined, visitor: Visitor): void {
  if (!xml) return;
  const parser = new Parser();
  parser.on("openTag", (name, attributes, decode) =>
    visitor.open?.(localName(name), () => {
      const found: Attributes = {};
      for (const [key, value = ""] of Object.entries(attributes())) {
        const text = value.includes("&") ? decode(value) : value;
        found[key] = text;
        found[localName(key)] ??= text;
      }
      return found;
    }),
  );
  parser.on("text", (text, decode) => visitor.text?.(text.includes("&") ? decode(text) : text));
  parser.on("cdata", (text) => visitor.text?.(text));
  parser.on("closeTag", (name) => visitor.close?.(localName(name)));
  parser.parse(new TextDecoder().decode(xml));
}

export function elements(xml: Uint8Array | undefined, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walk(xml, { open: (name, attributes) => name === wanted && found.push(attributes()) });
  return found;
}
