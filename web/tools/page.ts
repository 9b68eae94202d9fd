import { readFileSync } from "node:fs";

export interface PageParts {
  release: string;
  head: string;
  scripts: string;
}

/** The HTML of the site's page or of the single file. */
export function page({ release, head, scripts }: PageParts): string {
  return readFileSync("web/page/index.html", "utf8")
    .replace("<!--head-->", () => `<meta name="version" content="${release}" />${head}`)
    .replace("<!--script-->", () => scripts);
}
