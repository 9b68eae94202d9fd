import { html, nothing, render } from "lit";
import { words } from "../wording/app.js";

/** Returns a function that shows a line of status there. */
export function addFooter(writeLink: () => void): (status: string) => void {
  const footer = document.querySelector("footer") as HTMLElement;
  const hosted = document.querySelector("link[rel=manifest]");
  const copyLink = async (): Promise<void> => {
    writeLink();
    try {
      await navigator.clipboard.writeText(location.href);
      report(words.linkCopied);
    } catch {
      report(words.linkInAddress);
    }
  };
  const report = (status: string): void => {
    render(
      html`<button @click=${copyLink}>${words.copyLink}</button>
        ${hosted ? html`<a href="wetbulb.html" download>${words.saveCopy}</a>` : nothing}
        <span>${words.privacy} <span role="status">${status}</span></span>`,
      footer,
    );
  };
  report("");
  return report;
}
