import { noChange } from "lit";
import { type ChildPart, Directive, directive } from "lit/directive.js";
import { unsafeSVG } from "lit/directives/unsafe-svg.js";

/** Each opening tag of the core's markup, with the text that follows it. */
const tagPattern = /<\w+([^>]*)>([^<]*)/g;
const attributePattern = /([\w-]+)="([^"]*)"/g;

const unescaped = (text: string): string =>
  text.replace(/&#(\d+);/g, (_, code: string) => String.fromCharCode(Number(code)));

class PatchedSvg extends Directive {
  /** The markup without its values and texts. */
  private shape = "";
  private tags: RegExpMatchArray[] = [];

  render(markup: string): unknown {
    return unsafeSVG(markup);
  }

  override update(part: ChildPart, [markup]: [string]): unknown {
    const [shapeBefore, tagsBefore] = [this.shape, this.tags];
    this.shape = markup.replace(/"[^"]*"|>[^<]+</g, "");
    this.tags = [...markup.matchAll(tagPattern)];
    if (this.shape !== shapeBefore) return this.render(markup);
    (part.parentNode as Element).querySelectorAll("*").forEach((element, i) => {
      const [, attributes = "", text = ""] = this.tags[i] ?? [];
      const [, attributesBefore = "", textBefore] = tagsBefore[i] ?? [];
      if (text !== textBefore) (element.firstChild as Text).data = unescaped(text);
      if (attributes === attributesBefore) return;
      for (const [whole, name = "", value = ""] of attributes.matchAll(attributePattern))
        if (!attributesBefore.includes(` ${whole}`)) element.setAttribute(name, value);
    });
    return noChange;
  }
}

/** The core's markup as all that is in an `<svg>`. While its shape stays, only attributes change. */
export const patchedSvg = directive(PatchedSvg);
