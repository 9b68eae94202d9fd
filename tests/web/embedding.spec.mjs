import {
  accessibilityFaults,
  button,
  download,
  embed,
  expect,
  field,
  labelFaults,
  menu,
  result,
  strictPolicy,
  test,
  unfold,
} from "./support.mjs";

const script = '<script src="wetbulb-element.js"></script>';

test("it works under a strict policy in a host that is not UTF-8, and leaves the host alone", async ({
  page,
  host,
}) => {
  const element = await embed(
    page,
    host,
    `${script}<button>Host</button><wetbulb-calculator method="karp" pressure="763"></wetbulb-calculator>`,
  );
  await expect(result(element)).toHaveText("62.2");
  await expect(element.locator(".entry .unit").first()).toHaveText("°C");
  await element.locator(".handle").press("ArrowRight");
  await unfold(element, "Save or print");
  expect((await download(page, button(element, "Save PNG"))).length).toBeGreaterThan(50000);
  expect(
    await page.evaluate(() => [
      window.violations,
      location.hash,
      document.title,
      localStorage.length,
    ]),
  ).toEqual([[], "", "Host", 0]);
  expect((await button(page, "Host").boundingBox()).height).toBeLessThan(30);
});

test("attributes set it up, take effect later, and each state is announced", async ({
  page,
  host,
}) => {
  const element = await embed(
    page,
    host,
    `${script}<wetbulb-calculator dry-bulb="68" wet-bulb="62" units="us" instrument="sling" theme="dark"></wetbulb-calculator>`,
  );
  await expect(result(element)).toHaveText(/^(70\.[5-9]|71\.[0-5])$/);
  await expect(element.locator(".app")).toHaveAttribute("data-theme", "dark");
  const set = (name, value) =>
    element.evaluate(
      (node, [key, text]) =>
        text === null ? node.removeAttribute(key) : node.setAttribute(key, text),
      [name, value],
    );
  await page.evaluate(() =>
    document.addEventListener("wetbulb-change", (event) =>
      Object.assign(window, { last: event.detail }),
    ),
  );
  await set("altitude", "2000 m");
  await expect.poll(() => page.evaluate(() => Math.round(window.last?.air.pressure))).toBe(79495);
  await set("pressure", "900 hPa");
  await expect.poll(() => page.evaluate(() => window.last.air.pressure)).toBe(90000);
  await set("pressure", null);
  await expect.poll(() => page.evaluate(() => Math.round(window.last.air.pressure))).toBe(79495);
  await set("relative-humidity", "40");
  await expect(field(element, "Relative humidity")).toHaveValue("40");
  await field(element, "Relative humidity").fill("140");
  expect(await page.evaluate(() => [window.last.air, window.last.error.field])).toEqual([
    null,
    "relativeHumidity",
  ]);
  await set("method", "guess");
  await expect(element.getByText(/“method” attribute was not used/)).toBeVisible();
});

test("two are independent and share one instance, though the script is loaded twice and one is moved", async ({
  page,
  host,
}) => {
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    window.instances = 0;
    WebAssembly.instantiate = (...args) => ++window.instances && instantiate(...args);
  });
  const elements = await embed(
    page,
    host,
    `${script}<wetbulb-calculator></wetbulb-calculator><wetbulb-calculator></wetbulb-calculator>${script}`,
  );
  await field(elements.first(), "Wet bulb").fill("20");
  await elements.first().evaluate((node) => document.body.append(node));
  await expect(result(elements)).toHaveText(["58.6", "100.0"]);
  await field(elements.last(), "Wet bulb").fill("15");
  await expect(elements.last().locator(".moving")).toContainText("58.6");
  expect(await page.evaluate(() => window.instances)).toBe(1);
});

test("it fits its container, resists the host's styles and takes its colours", async ({
  page,
  host,
}) => {
  await page.setViewportSize({ width: 1200, height: 800 });
  const css = `html { font-size: 62.5% } * { color: red; letter-spacing: 6px; text-transform: uppercase; line-height: 4; font-size: 30px }
    input, svg { display: none } aside { width: 300px; --wetbulb-accent: rgb(90, 0, 120) }`;
  const element = await embed(
    page,
    host,
    `${script}<aside><wetbulb-calculator></wetbulb-calculator></aside>`,
    { css },
  );
  await expect(element.locator(".cue")).toHaveCSS("color", "rgb(90, 0, 120)");
  await expect(element.locator(".headline .name").first()).toHaveCSS("letter-spacing", "normal");
  await expect(element.locator(".app")).toHaveCSS("font-size", "16px");
  expect(await element.locator(".app").evaluate((app) => app.scrollWidth)).toBe(300);
  expect(await element.locator(".layers").evaluate(labelFaults)).toEqual([]);
  await page.locator("aside").evaluate((aside) => aside.style.setProperty("width", "1100px"));
  await expect
    .poll(async () => (await element.locator(".base svg").boundingBox())?.width ?? 0)
    .toBeGreaterThan(550);
});

test("a policy that forbids WebAssembly is named, with the remedy", async ({ page, host }) => {
  const element = await embed(page, host, `${script}<wetbulb-calculator></wetbulb-calculator>`, {
    policy: "script-src 'self'",
  });
  await expect(element.getByRole("alert")).toContainText(
    /add 'wasm-unsafe-eval'.*Safari 15.*'unsafe-eval'/,
  );
});

test("a browser that cannot compile the core is not told to change a policy", async ({
  page,
  host,
}) => {
  await page.addInitScript(() => {
    const { compile, CompileError } = WebAssembly;
    WebAssembly.compile = (bytes) =>
      bytes.byteLength > 8 ? Promise.reject(new CompileError("invalid opcode")) : compile(bytes);
  });
  const element = await embed(page, host, `${script}<wetbulb-calculator></wetbulb-calculator>`);
  await expect(element.getByRole("alert")).toContainText("may be too old");
});

test("so is a browser with WebAssembly switched off", async ({ page, host }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(`${(await host()).url}site/`);
  await expect(page.getByRole("alert")).toContainText("WebAssembly is switched off");
});

test("the iframe route works in a sandbox, under the strict policy", async ({ page, host }) => {
  const frame =
    '<iframe sandbox="allow-scripts allow-same-origin" src="site/#method=karp&pressure=76300&views=measure&v=1"></iframe>';
  await embed(page, host, frame, { policy: `${strictPolicy}; frame-src 'self'` });
  await expect(result(page.frameLocator("iframe"))).toHaveText("62.2");
});

test("a part that leaves the page before its code has come is dropped quietly", async ({
  page,
  host,
}) => {
  const site = await host();
  await page.goto(`${site.url}site/#views=measure&v=1`);
  await page.locator(".layers").waitFor();
  await page.waitForLoadState("networkidle");
  await expect(result(page)).toHaveText("58.6");
});

test("the example host page works", async ({ page, host }) => {
  await page.goto(`${(await host()).url}example.html`);
  await expect(page.getByText(/at 430.m · Sling/)).toBeVisible();
  expect(await accessibilityFaults(page)).toEqual([]);
});

test("a coefficient needs no instrument, and an attribute that another overrides is named", async ({
  page,
  host,
}) => {
  const element = await embed(
    page,
    host,
    `${script}<wetbulb-calculator coefficient="0.000799" limits="bizot" max-humidity="50"></wetbulb-calculator>`,
  );
  await expect(result(element)).toHaveText("55.7");
  await expect(element.locator(".notice")).toHaveText([/“max-humidity” attribute was not used/]);
});

const calculator = (attributes = "") => `<wetbulb-calculator ${attributes}></wetbulb-calculator>`;
const assign = (element, properties) =>
  element.evaluate((node, values) => void Object.assign(node, values), properties);
const airOf = (element, quantity) => element.evaluate((node, name) => node.air?.[name], quantity);

test("a host's numbers are in its own units, whatever the visitor has chosen", async ({
  page,
  host,
}) => {
  const element = await embed(page, host, script + calculator());
  await unfold(element, "Settings");
  await menu(element, "Units").selectOption("us");
  await assign(element, { dryBulb: 22, wetBulb: 15.125, altitude: 430.125 });
  await expect(field(element, "Dry bulb")).toHaveValue("71.6");
  expect(await airOf(element, "wetBulb")).toBe(15.125);
  await expect(element.locator(".assumed")).toContainText(/1,?411.ft/);
  await expect(element.locator(".notices .notice")).toHaveCount(0);
  await assign(element, { altitude: "1.500" });
  await expect(element.getByText(/“altitude” attribute was not used/)).toBeVisible();
  await assign(element, { temperatureUnit: "K", dryBulb: 300 });
  await expect.poll(() => airOf(element, "dryBulb")).toBeCloseTo(26.85, 6);
});

test("removing own limits removes them, and a language may have its region", async ({
  page,
  host,
}) => {
  const own = 'dry-bulb="20" wet-bulb="15" max-humidity="50" min-humidity="30"';
  const element = await embed(page, host, script + calculator(own));
  await assign(element, { minHumidity: null });
  await expect(element.locator(".verdict")).toContainText("Too damp");
  await assign(element, { maxHumidity: null });
  await expect(element.locator(".verdict")).toContainText("No limits are chosen");
  await assign(element, { language: "de-DE" });
  await expect(result(element)).toHaveText("58,6");
  await expect(element.locator(".notices .notice")).toHaveCount(0);
});

for (const [attributes, paper, theme] of [
  ['background-color="#14213d" theme="light"', "rgb(20, 33, 61)", "dark"],
  ['style="--wetbulb-background: #fdf6e3; --wetbulb-accent: gold"', "rgb(253, 246, 227)", "light"],
  [
    'background-color="#767676" text-color="#888" accent-color="teal"',
    "rgb(118, 118, 118)",
    "light",
  ],
  ['text-color="ivory"', "rgb(18, 25, 27)", "dark"],
  ['accent-color="yellow" background-color="no colour"', "rgb(255, 255, 255)", "light"],
])
  test(`under the strict policy, with ${attributes} it can be read`, async ({ page, host }) => {
    const element = await embed(
      page,
      host,
      `${script}<html lang="en"><main><h1>Host</h1>${calculator(`dry-bulb="20" wet-bulb="15" limits="bizot" ${attributes}`)}</main>`,
    );
    await unfold(element, "Settings");
    await field(element, "Altitude").fill("high");
    await expect(element.locator(".app")).toHaveCSS("background-color", paper);
    await expect(element.locator(".app")).toHaveAttribute("data-theme", theme);
    expect(await accessibilityFaults(page)).toEqual([]);
  });

test("printing from an element prints it alone, and leaves the host as it was", async ({
  page,
  host,
}) => {
  await page.addInitScript(() => Object.assign(window, { print: () => {} }) && 0);
  const elements = await embed(
    page,
    host,
    `${script}<h1>Host</h1><div>Loose words<p>News</p>${calculator('views="plan" question="limits"')}${calculator()}</div>`,
    { css: "p { height: 3000px } div { display: flex; width: 250px }" },
  );
  const markup = () => page.evaluate(() => document.documentElement.outerHTML);
  const before = await markup();
  await button(elements.first(), "Print").click();
  await expect(page.getByText("News")).toBeVisible();
  expect((await page.pdf()).toString("latin1")).toContain("/Count 1\n");
  await page.emulateMedia({ media: "print" });
  await expect(elements.first().locator(".plan-answer")).toBeVisible();
  for (const other of [page.locator("h1"), page.getByText("News"), elements.last()])
    await expect(other).toBeHidden();
  await page.emulateMedia({ media: "screen" });
  await page.keyboard.press("Shift");
  expect(await markup()).toBe(before);
  expect(await page.evaluate(() => window.violations)).toEqual([]);
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true, isMobile: true });
  test("a Latin-1 page has its ± and its minus key", async ({ page, host }) => {
    const element = await embed(
      page,
      host,
      script + calculator('dry-bulb="20" relative-humidity="50"'),
    );
    await expect(element.locator(".dew .spread")).toHaveText(/^±\d/);
    await field(element, "Temperature").tap();
    await expect(button(element, "Change sign")).toHaveText("+/−");
    await button(element, "Change sign").tap();
    await expect.poll(() => airOf(element, "dryBulb")).toBe(-20);
  });
});
