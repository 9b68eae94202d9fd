import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { test as base, expect } from "@playwright/test";
import { serve } from "./server.mjs";

export { expect };
export const singleFile = pathToFileURL("dist/wetbulb.html").href;
export const strictPolicy =
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'";

/** Every test also fails on an uncaught error, or on a request that leaves this machine's origin. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on(
      "request",
      (request) =>
        /^(file|blob|data):|^http:\/\/127\.0\.0\.1:/.test(request.url()) ||
        faults.push(request.url()),
    );
    await use(page);
    expect(faults).toEqual([]);
  },
  host: async ({ page: _ }, use) => {
    const sites = [];
    await use(async (settings) => sites[sites.push(await serve(settings)) - 1]);
    for (const site of sites) site.stop();
  },
});

export const open = (page, link) => page.goto(link ? `${singleFile}#${link}&v=1` : singleFile);
export const field = (scope, name) => scope.getByRole("textbox", { name, exact: true });
export const menu = (scope, name) => scope.getByRole("combobox", { name, exact: true });
export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const result = (scope, quantity = "relativeHumidity") =>
  scope.locator(`[data-result=${quantity}] .number`);
export const unfold = (scope, text) => scope.locator("summary", { hasText: text }).click();

export async function download(page, trigger) {
  const [file] = await Promise.all([page.waitForEvent("download"), trigger.click()]);
  return readFileSync(await file.path());
}

/** Runs in the page: the labels of one figure that are too small, cut off or on top of another. */
export function labelFaults(figure) {
  const frame = figure.querySelector("svg").getBoundingClientRect();
  // A label of the base that the moving layer has painted out whole is not there to be seen.
  const blanks = [...figure.querySelectorAll("[data-part=blanks] > *")].map((node) =>
    node.getBoundingClientRect(),
  );
  const isPaintedOut = (node) => {
    const { left, right, top, bottom } = node.getBoundingClientRect();
    const middle = (top + bottom) / 2;
    return (
      node.closest(".base") &&
      blanks.some(
        (blank) =>
          blank.left <= left + 1 &&
          blank.right >= right - 1 &&
          blank.top < middle &&
          blank.bottom > middle,
      )
    );
  };
  const labels = [...figure.querySelectorAll("text")]
    .filter((node) => !isPaintedOut(node))
    .map((node) => ({
      node,
      text: node.textContent,
      box: node.getBoundingClientRect(),
    }));
  const faults = labels.length < 6 ? ["too few labels"] : [];
  labels.forEach(({ node, text, box }, i) => {
    if (Number.parseFloat(getComputedStyle(node).fontSize) * node.getScreenCTM().a < 11)
      faults.push(`small: ${text}`);
    if (
      box.left < frame.left ||
      box.right > frame.right ||
      box.top < frame.top ||
      box.bottom > frame.bottom
    )
      faults.push(`cut: ${text}`);
    for (const other of labels.slice(0, i)) {
      const across = Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left);
      const down = Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top);
      if (across > 0 && down > 0) faults.push(`${text} over ${other.text}`);
    }
  });
  return faults;
}

/** Runs in the page: the words that go on in another line, other than at a soft hyphen. */
export function brokenWords() {
  const broken = new Set();
  const range = document.createRange();
  const visit = (node) => {
    if (["style", "script", "svg", "code", "textarea"].includes(node.localName)) return;
    const words =
      node.nodeType === Node.TEXT_NODE
        ? node.data.matchAll(/(?<!\u00ad)\p{L}+|(?<=\u00ad\p{L})\p{L}+/gu)
        : [];
    for (const { 0: word, index } of words) {
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      const lines = [...range.getClientRects()].filter(({ width }) => width > 0);
      const isSeen =
        node.parentElement?.checkVisibility() && !node.parentElement.closest(".unseen");
      if (isSeen && lines.some(({ top }) => top > lines[0].top + 4)) broken.add(word);
    }
    for (const child of [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes]) visit(child);
  };
  visit(document.body);
  return [...broken];
}

export async function accessibilityFaults(page) {
  // Figures are dimmed while they are out of date.
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0, { timeout: 30_000 });
  await drawn(page);
  await page.evaluate(readFileSync("node_modules/axe-core/axe.min.js", "utf8"));
  const { violations } = await page.evaluate(() =>
    window.axe.run({ rules: { "target-size": { enabled: true } } }),
  );
  return violations.map(
    ({ id, nodes }) => `${id}: ${nodes.map((node) => node.html.slice(0, 120)).join(" | ")}`,
  );
}

export const asFiles = (files) =>
  Object.entries(files).map(([name, text]) => ({
    name,
    mimeType: "text/csv",
    buffer: Buffer.from(text),
  }));
export const chooseLogs = (scope, files) =>
  scope.locator("wetbulb-rooms input[type=file]").setInputFiles(asFiles(files));

/** From the list of rooms or from "Add files", with all as it is proposed. */
export async function addLogs(scope, files) {
  await chooseLogs(scope, files);
  await button(scope, "Add").click();
  await scope.locator(".files").waitFor({ state: "detached" });
}

/** From the list of rooms. */
export async function openRoom(page, name, tab) {
  await page.locator(".room-lines").getByRole("button", { name, exact: true }).click();
  if (tab) await button(page, tab).click();
}

export async function toRooms(page) {
  await button(page, "Rooms").click();
  await page.locator(".rooms").waitFor();
  if (await button(page, "All rooms").isVisible()) await button(page, "All rooms").click();
}

export async function chooseFromMore(page, label) {
  await page.locator(".dropdown > summary", { hasText: /^More$/ }).click();
  await button(page.locator(".dropdown"), label).click();
}

/** Makes the round "Monday" by walking it with Enter, and ends at its table. */
export async function walkFirstRound(page, readings) {
  await toRooms(page);
  await button(page, "Walk a round").click();
  await field(page, "Round’s name").fill("Monday");
  await button(page, "Start a round").click();
  await expect(page.getByLabel("Room 1")).toBeFocused();
  for (const [room, [dry, wet]] of Object.entries(readings))
    await page.keyboard.type(`${room}\n${dry}\n${wet}\n`);
  await button(page, "Finish").click();
  await page.locator(".round-table").waitFor();
}

/** Opens a host page with this body, and gives its calculators. */
export async function embed(
  page,
  host,
  body,
  { policy = strictPolicy, css = "", pages: more } = {},
) {
  const pages = {
    "host.html": `<!doctype html><meta charset="windows-1252"><title>Host</title><link rel="stylesheet" href="host.css">${body}`,
    "host.css": css,
    ...more,
  };
  const site = await host({ pages, headers: { "content-security-policy": policy } });
  await page.addInitScript(() => {
    window.violations = [];
    addEventListener(
      "securitypolicyviolation",
      (event) =>
        event.blockedURI.endsWith("favicon.ico") || window.violations.push(event.violatedDirective),
    );
  });
  await page.goto(`${site.url}host.html`);
  return page.locator("wetbulb-calculator");
}

export const drawn = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );

/** Opens every fold of the view, and waits until what they hold is drawn. */
export async function unfoldAll(page) {
  await drawn(page);
  await page
    .locator("details")
    .evaluateAll((all) => all.map((details) => details.setAttribute("open", "")));
  await drawn(page);
}
