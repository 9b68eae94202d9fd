import { button, download, expect, field, result, singleFile, test } from "./support.mjs";

const release = (page) => page.locator("meta[name=version]").getAttribute("content");
const asNextRelease = (file, body) =>
  /\.(html|js|css)$/.test(file)
    ? String(body).replaceAll(/release-[0-9a-f]{12}/g, "release-next")
    : body;
const checkForUpdate = (page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const { installing } = registration;
    if (installing)
      await new Promise((settled) => installing.addEventListener("statechange", settled));
  });

async function visit(page, host) {
  const site = await host();
  await page.goto(`${site.url}site/`);
  await expect(page.getByText("Ready to work offline")).toBeVisible();
  return site;
}

test("after one visit under a sub-path, the site starts with the server gone", async ({
  page,
  host,
  context,
}) => {
  const site = await visit(page, host);
  const session = await context.newCDPSession(page);
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
  expect(
    String(await download(page, page.getByRole("link", { name: "Save as a single file" }))),
  ).toContain("<wetbulb-calculator>");
  site.stop();
  await session.send("Network.clearBrowserCache");
  await page.goto("about:blank");
  await session.send("ServiceWorker.enable");
  await session.send("ServiceWorker.stopAllWorkers");
  await page.goto(`${site.url}site/?from=home`);
  await field(page, "Wet bulb").fill("20");
  await expect(result(page)).toHaveText("100.0");
});

test("a new release waits, then replaces the old one whole and keeps the reading", async ({
  page,
  host,
}) => {
  const site = await visit(page, host);
  await field(page, "Wet bulb").fill("12,");
  site.edit = asNextRelease;
  await checkForUpdate(page);
  await expect(button(page, "Update now")).toBeVisible();
  await expect(field(page, "Wet bulb")).toHaveValue("12,");
  await expect(field(page, "Wet bulb")).toBeFocused();
  site.stop();
  await Promise.all([page.waitForEvent("load"), button(page, "Update now").click()]);
  expect(await release(page)).toBe("release-next");
  await expect(field(page, "Wet bulb")).toHaveValue("12");
  expect(await page.evaluate(() => caches.keys())).toEqual([
    expect.stringContaining("release-next"),
  ]);
});

test("a half-uploaded release is not installed", async ({ page, host }) => {
  const site = await visit(page, host);
  const old = await release(page);
  site.edit = (file, body) => (file.endsWith("page.js") ? body : asNextRelease(file, body));
  await checkForUpdate(page);
  expect(await page.evaluate(() => caches.keys())).toEqual([expect.stringContaining(old)]);
  await page.reload();
  expect(await release(page)).toBe(old);
  await expect(result(page)).toHaveText("58.6");
});

test("without service workers, as on plain http, it is still a working page", async ({
  page,
  host,
}) => {
  await page.addInitScript(() => {
    for (const feature of ["serviceWorker", "clipboard", "storage"])
      delete Navigator.prototype[feature];
  });
  await page.goto(`${(await host()).url}site/`);
  await expect(result(page)).toHaveText("58.6");
  await button(page, "Copy link").click();
  await expect(page.getByText("from the address bar")).toBeVisible();
});

test("the page starts in a browser that cannot unpack the core by itself", async ({ page }) => {
  await page.addInitScript(() => {
    delete window.DecompressionStream;
    delete Uint8Array.fromBase64;
  });
  await page.goto(singleFile);
  await expect(result(page)).toHaveText("58.6");
});
