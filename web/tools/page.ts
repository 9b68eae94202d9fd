import { readFileSync } from "node:fs";
import { earlyForm } from "./early-form.js";

export interface PageParts {
  release: string;
  head: string;
  /** The calculator's, as a `<style>` or a `<link>`. */
  styles: string;
  scripts: string;
}

/** The HTML of the site's page or of the single file. */
export function page({ release, head, styles, scripts }: PageParts): string {
  return readFileSync("web/page/index.html", "utf8")
    .replace("<!--head-->", () => `<meta name="version" content="${release}" />${head}`)
    .replace("<!--form-->", () => earlyForm(styles))
    .replace("<!--script-->", () => scripts);
}
