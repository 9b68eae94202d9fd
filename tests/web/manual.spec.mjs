// The manual's HTML, links and stored formats, in the built page.
import { readFileSync } from "node:fs";
import { button, expect, result, singleFile, test } from "./support.mjs";

const blocks = (page, language) =>
  [
    ...readFileSync(`docs/${page}.md`, "utf8").matchAll(
      new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, "g"),
    ),
  ].map((block) => block[1]);

test("the examples of embedding work", async ({ page, host }) => {
  const [element, event, frame] = blocks("offline-and-embedding", "html");
  const { url } = await host({
    pages: { "element.html": element, "event.html": event, "frame.html": frame },
  });
  await page.goto(`${url}element.html`);
  await expect(page.locator(".assumed").first()).toContainText(/at 430.m · Sling/);
  await expect(page.locator(".tabs button")).toHaveText(["Measure", "Plan"]);
  await expect(page.locator(".notice")).toHaveCount(0);
  await page.goto(`${url}event.html`);
  await expect(page.locator("#humidity")).toHaveText("58.6");
  await page.goto(`${url}frame.html`);
  await expect(page.frameLocator("iframe").getByText(/at 430.m/)).toBeVisible();
});

test("settings and a notebook entry of format 1 open as documented", async ({ page }) => {
  await page.addInitScript(
    ([settings, entry]) => {
      localStorage.setItem("wetbulb.settings", settings);
      localStorage.setItem(`wetbulb.notebook.${JSON.parse(entry).id}`, entry);
    },
    blocks("formats", "json"),
  );
  await page.goto(singleFile);
  await expect(page.locator(".assumed").first()).toContainText(/at 430.m · Sling/);
  for (const name of ["Rooms", "Store 2"]) await button(page, name).click();
  await expect(page.locator("wetbulb-readings li")).toContainText(/Store 2.*58\.6/s);
});

test("the teacher's guide names the page's lessons, and the paper's result", async ({ page }) => {
  const guide = readFileSync("docs/teaching.md", "utf8");
  await page.goto(`${singleFile}#view=learn&topic=lessons&v=1`);
  const titles = page.locator(".lesson h3");
  await expect(titles).toHaveCount(4);
  for (const title of await titles.allTextContents()) expect(guide).toContain(title.trim());
  await page.goto(`${singleFile}#method=corpart&v=1`);
  await expect(result(page)).toHaveText("60.2");
});

test("the foot of the page has the package's version", async ({ page }) => {
  await page.goto(singleFile);
  const { version } = JSON.parse(readFileSync("package.json"));
  await expect(page.locator("footer")).toContainText(`Wetbulb ${version}`);
});
