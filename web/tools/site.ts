// Writes the offline site to dist/site/.

import { createHash } from "node:crypto";
import { copyFileSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { coreBinary, type EditionName, editions, packedCore } from "../../wasm/tools/editions.js";
import {
  isForFirstResult,
  translatedLanguages,
  translationText,
} from "../../wasm/tools/words-module.js";
import { page } from "./page.js";
import { bundle, siteScripts, styleSheet } from "./script.js";

const digestOf = (edition: EditionName): Buffer =>
  createHash("sha256").update(coreBinary(edition)).digest();
const coreFile = (edition: EditionName): string =>
  `${edition}-${digestOf(edition).toString("hex").slice(0, 12)}.wasm`;
const textModule = (text: string): string => `export const text=${JSON.stringify(text)};`;

/** `copies` are the single file and the element's scripts, by their names. */
export async function writeSite(release: string, copies: Record<string, string>): Promise<void> {
  rmSync("dist/site", { recursive: true, force: true });
  cpSync("web/page/static", "dist/site", { recursive: true });
  const write = (name: string, content: string | Buffer): void =>
    writeFileSync(`dist/site/${name}`, content);
  // Each file carries the release as code, since a server that minifies drops comments.
  const writeScript = (name: string, code: string): void =>
    write(name, `${code}self.wetbulbRelease="${release}";\n`);
  const writeStyles = async (name: string, source: string): Promise<void> =>
    write(name, `${await styleSheet(source)}html{--release:"${release}"}\n`);

  const files = await siteScripts(release, {
    measure: coreFile("measure"),
    whole: coreFile("whole"),
  });
  for (const code of translatedLanguages()) {
    files.set(`words-${code}.js`, textModule(translationText(code)));
    files.set(`words-${code}-first.js`, textModule(translationText(code, isForFirstResult)));
  }
  for (const [name, code] of files) writeScript(name, code);
  for (const edition of editions) {
    write(coreFile(edition), coreBinary(edition));
    writeScript(`core-${edition}.js`, textModule(packedCore(edition)));
  }
  for (const [name, text] of Object.entries(copies)) write(name, text);
  await writeStyles("page.css", "web/page/page.css");
  await writeStyles("calculator.css", "web/entries/first-screen.css");
  await writeStyles("views.css", "web/entries/later-views.css");

  const head = [
    '<link rel="manifest" href="manifest.webmanifest" crossorigin="use-credentials" />',
    '<link rel="icon" href="icon.svg" />',
    '<link rel="apple-touch-icon" href="icon-192.png" />',
    `<link rel="stylesheet" href="page.css?${release}" />`,
    `<link rel="preload" href="${coreFile("measure")}" as="fetch" crossorigin />`,
  ];
  write(
    "index.html",
    page({
      release,
      head: head.join(""),
      styles: `<link rel="stylesheet" href="calculator.css?${release}" />`,
      scripts: `<script defer charset="utf-8" src="page.js?${release}"></script>`,
    }),
  );

  const cores = editions.map((edition) => ({
    file: coreFile(edition),
    integrity: `sha256-${digestOf(edition).toString("base64")}`,
    script: `core-${edition}.js`,
  }));
  const define = {
    RELEASE: JSON.stringify(release),
    CORES: JSON.stringify(cores),
    NEEDED: JSON.stringify([
      "index.html",
      "page.css",
      "calculator.css",
      "views.css",
      ...files.keys(),
    ]),
    OPTIONAL: JSON.stringify([
      "embed.html",
      "wetbulb-element.js",
      "wetbulb.html",
      ...readdirSync("web/page/static"),
    ]),
  };
  write(
    "service-worker.js",
    await bundle("web/service-worker/service-worker.ts", { define, banner: {} }),
  );
  copyFileSync("dist/LICENSES.txt", "dist/site/LICENSES.txt");
  const embed = readFileSync("web/page/embed.html", "utf8");
  write("embed.html", embed.replace("<!--head-->", `<meta name="version" content="${release}" />`));
}
