import { html, nothing, render } from "lit";
import type { Calculator } from "../app/calculator.js";
import { version } from "../base/version.js";
import type { Label } from "../base/words.js";
import { copyText, saveFile } from "../controls/save.js";
import { workOffline } from "./offline.js";

/** Returns a function that shows a line of status there. */
function addFooter(calculator: Calculator, writeLink: () => void): (status: Label) => void {
  const footer = document.querySelector("footer") as HTMLElement;
  const hosted = document.querySelector("link[rel=manifest]");
  const copyLink = async (): Promise<void> => {
    writeLink();
    report((await copyText(location.href)) ? "app.linkCopied" : "app.linkInAddress");
  };
  // A link that downloads would pass the service worker by, and so fail without a network.
  const saveCopy = async (): Promise<void> => {
    const response = await fetch("wetbulb.html").catch(() => undefined);
    if (response?.ok) saveFile("wetbulb.html", await response.blob());
    else report("app.copyNotSaved");
  };
  let status: Label | undefined;
  const report = (next = status): void => {
    status = next;
    render(
      html`
        <button @click=${copyLink}>${calculator.say("app.copyLink")}</button>
        ${
          hosted
            ? html`
                <button @click=${saveCopy}>${calculator.say("app.saveCopy")}</button>
                <a href="embed.html">${calculator.say("app.embed")}</a>
              `
            : nothing
        }
        <span>
          ${calculator.say("app.privacy")}
          <span role="status">${status && calculator.say(status)}</span>
        </span>
        <span class="version">Wetbulb ${version}</span>
      `,
      footer,
    );
  };
  // The language may have changed.
  let language = calculator.shownLanguage;
  calculator.addEventListener("wetbulb-change", () => {
    if (language !== calculator.shownLanguage) report();
    language = calculator.shownLanguage;
  });
  report();
  return report;
}

/** Adds the footer, and on the site makes the page work offline. */
export async function startFooter(calculator: Calculator, writeLink: () => void): Promise<void> {
  const report = addFooter(calculator, writeLink);
  if (document.querySelector("link[rel=manifest]"))
    await workOffline(calculator, writeLink, report);
}
