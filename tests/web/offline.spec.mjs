import {
  button,
  chooseLogs,
  download,
  expect,
  field,
  result,
  singleFile,
  strictPolicy,
  test,
  unfold,
} from "./support.mjs";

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
  await expect(page.getByText(/^Ready to work offline/)).toBeVisible();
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
  site.stop();
  await session.send("Network.clearBrowserCache");
  await page.goto("about:blank");
  await session.send("ServiceWorker.enable");
  await session.send("ServiceWorker.stopAllWorkers");
  await page.goto(`${site.url}site/?from=home`);
  await field(page, "Wet bulb").fill("20");
  await expect(result(page)).toHaveText("100.0");
  const file = await download(page, button(page, "Save as a single file"));
  expect(String(file)).toContain("<wetbulb-calculator");
  await page.getByRole("link", { name: "Put it on your own page" }).click();
  await expect(page.locator("textarea").first()).toHaveValue(/<wetbulb-calculator/);
  await page.goto(`${site.url}site/#view=plan&question=mould&v=1`);
  await expect(page.locator(".plan-answer")).toBeVisible();
});

async function expectStartWithout(page, site) {
  site.stop();
  await page.goto("about:blank");
  await page.goto(`${site.url}site/`);
  await expect(result(page)).toHaveText("58.6");
}

const emptyCaches = (page) =>
  page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));

test("an emptied cache is filled again", async ({ page, host }) => {
  const site = await visit(page, host);
  await emptyCaches(page);
  await page.reload();
  await expect(page.getByText(/^Ready to work offline/)).toBeVisible();
  await expectStartWithout(page, site);
});

test("an emptied cache that cannot be filled is not called ready", async ({ page, host }) => {
  const site = await visit(page, host);
  site.stop();
  await emptyCaches(page);
  await page.evaluate(() => dispatchEvent(new Event("online")));
  await expect(page.locator("footer")).toContainText("Not ready to work offline");
});

const awkwardServers = {
  "refuses the manifest": { refuses: /webmanifest$/ },
  "strips comments": {
    edit: (file, body) =>
      file.endsWith(".css") ? String(body).replaceAll(/\/\*.*?\*\//gs, "") : body,
  },
  "refuses .wasm files": { refuses: /\.wasm$/ },
  "does not know the type of .wasm files": { types: { ".wasm": "text/plain" } },
  "sends Vary: *": { headers: { vary: "*" } },
};
for (const [habit, settings] of Object.entries(awkwardServers))
  test(`it installs from a server that ${habit}`, async ({ page, host }) => {
    await expectStartWithout(page, await visit(page, () => host(settings)));
  });

async function withoutWorker(page, host, settings) {
  await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
  const site = await host(settings);
  const files = [];
  page.on("request", (request) => files.push(new URL(request.url()).pathname.split("/").pop()));
  return { site, files };
}

test.describe("in German", () => {
  test.use({ locale: "de-DE" });
  test("Measure needs only the small core, as a .wasm file, and one language", async ({
    page,
    host,
  }) => {
    const { site, files } = await withoutWorker(page, host);
    await page.goto(`${site.url}site/`);
    await expect(result(page)).toHaveText("58,6");
    await expect(page.locator("wetbulb-chart svg").first()).toBeVisible();
    await expect(page.locator("footer button").first()).toHaveText("Link kopieren");
    expect(files.filter((file) => /^(measure|whole|core)-/.test(file))).toEqual([
      expect.stringMatching(/^measure-.*\.wasm$/),
    ]);
    expect(files.filter((file) => file.startsWith("words-"))).toEqual([
      "words-de-first.js",
      "words-de.js",
    ]);
  });
});

test("the site starts under a policy that allows only its scripts and styles", async ({
  page,
  host,
}) => {
  const { site } = await withoutWorker(page, host, {
    headers: { "content-security-policy": strictPolicy },
  });
  await page.goto(`${site.url}site/#view=plan&question=mould&v=1`);
  await expect(page.locator(".plan-answer")).toBeVisible();
});

test("the form is there before the script, without a number, and what is typed into it counts", async ({
  page,
  host,
}) => {
  const { site } = await withoutWorker(page, host);
  await page.addInitScript(() =>
    localStorage.setItem("wetbulb.settings", '{"version":1,"settings":{"units":"us"}}'),
  );
  let release;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(/\.wasm/, (route) => held.then(() => route.continue()));
  await page.goto(`${site.url}site/`, { waitUntil: "commit" });
  await field(page, "Dry bulb").fill("59");
  await expect(page.locator(".app")).not.toContainText(/\d|°/);
  release();
  // The example's wet bulb is 15 °C, which is 59 °F.
  await expect(result(page)).toHaveText("100.0");
  await expect(field(page, "Dry bulb")).toBeFocused();
});

test("a view that fails to load says so, and comes when the network returns", async ({
  page,
  host,
  context,
}) => {
  const { site } = await withoutWorker(page, host);
  await page.goto(`${site.url}site/#dryBulb=21&wetBulb=16&v=1`);
  await expect(button(page, "Save reading")).toBeVisible();
  await expect(page.locator("footer button").first()).toBeVisible();
  await context.setOffline(true);
  await button(page, "Plan").click();
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await button(page, "Try again").click();
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await context.setOffline(false);
  await button(page, "Is it a risk?").click();
  await expect(page.locator(".solved")).toContainText("21.0");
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
  await expect
    .poll(() => page.evaluate(() => caches.keys()))
    .toEqual([expect.stringContaining("release-next")]);
});

test("“Update now” in one tab leaves the views of another working", async ({
  page,
  host,
  context,
}) => {
  const site = await visit(page, host);
  const other = await context.newPage();
  await other.goto(`${site.url}site/#language=de&v=1`);
  await expect(other.locator("footer [role=status]")).toHaveText(/offline/i);
  // A real release has other parts.
  site.edit = (file, body) =>
    file.endsWith("service-worker.js")
      ? asNextRelease(file, body).replace(/"part-\w+\.js",?/g, "")
      : asNextRelease(file, body);
  await checkForUpdate(page);
  await Promise.all([page.waitForEvent("load"), button(page, "Update now").click()]);
  await expect(page.getByText(/^Ready to work offline/)).toBeVisible();
  site.stop();
  await other.locator(".tabs button").last().click();
  await expect(other.locator(".lesson")).toHaveCount(4);
  await expect(other.locator(".lessons")).toHaveCSS("display", "grid");
});

test("behind a login the manifest is fetched with the visitor's cookie", async ({
  page,
  host,
  context,
}) => {
  const site = await host({ admits: ({ headers }) => headers.cookie === "staff=1" });
  await context.addCookies([{ name: "staff", value: "1", url: site.url }]);
  await page.goto(`${site.url}site/`);
  await expect(page.getByText(/^Ready to work offline/)).toBeVisible();
  const session = await context.newCDPSession(page);
  expect((await session.send("Page.getAppManifest")).data).toContain("Wetbulb");
});

test("“Update now” asks before it drops a typed note or files that are not added", async ({
  page,
  host,
}) => {
  const site = await visit(page, host);
  await unfold(page, "Add a room or a note");
  await field(page, "Note").fill("Leak");
  site.edit = asNextRelease;
  await checkForUpdate(page);
  await button(page, "Update now").dblclick();
  await expect(page.getByText("Updating now would lose it")).toBeVisible();
  await expect(field(page, "Note")).toHaveValue("Leak");
  await field(page, "Note").fill("");
  await button(page, "Rooms").click();
  await chooseLogs(page, { "Hall.csv": "Time,Temp (°C),RH (%)\n2025-01-13 10:00,20,50" });
  await button(page, "Add").waitFor();
  const isGuarded = () => !window.dispatchEvent(new Event("beforeunload", { cancelable: true }));
  expect(await page.evaluate(isGuarded)).toBe(true);
  await Promise.all([page.waitForEvent("load"), button(page, "Update and lose it").click()]);
  expect(await release(page)).toBe("release-next");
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
  await expect(page.getByText(/offline/).first()).toBeVisible();
  await expect(button(page, "Save as a single file")).toBeVisible();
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
