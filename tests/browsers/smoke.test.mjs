// Types a reading into the single file in Firefox and WebKit, and checks the RH, the chart, the
// equations and the store.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { findProgram, programs } from "../../web/tools/programs.mjs";
import { serve } from "../web/server.mjs";

// Karp's 20/15 °C at 763 hPa is 62.157 %. The 5 of "15" is left to be typed.
const link = "#dryBulb=20&wetBulb=1&method=karp&pressure=76300&v=1";
const singleFile = pathToFileURL("dist/wetbulb.html").href + link;
const root = 'document.querySelector("wetbulb-calculator").shadowRoot';
const wetBulb = `${root}?.querySelectorAll(".pair input")[1]`;
const shown = `[${root}.querySelector(".humidity .number").textContent, ${root}.querySelector(".moving [data-part=reading]")?.getBoundingClientRect().width > 50].join()`;

// Where MathML is not set, a numerator stands beside its denominator.
const stacked = `[...${root}.querySelectorAll(".steps > li > :not(details) mfrac")].map(({ children: [top, bottom] }) => top.getBoundingClientRect().bottom <= bottom.getBoundingClientRect().top && top.getBoundingClientRect().height > 5).join()`;

const listedRooms = `${root}.querySelectorAll(".room-lines li[aria-busy=false]").length`;

async function until(ask, accept = Boolean) {
  let last;
  for (let tries = 0; tries < 150; tries++) {
    last = await ask().catch((error) => void error);
    if (accept(last)) break;
    await pause(200);
  }
  return last;
}

async function typeReading({ go, evaluate, type }) {
  const site = await serve();
  try {
    for (const url of [singleFile, `${site.url}site/${link}`]) {
      await go(url);
      assert.equal(
        await until(
          () => evaluate(`${wetBulb}?.value`),
          (text) => text === "1",
        ),
        "1",
      );
      await evaluate(`(${wetBulb}.focus(), ${wetBulb}.setSelectionRange(1, 1))`);
      await type("5");
      assert.equal(
        await until(
          () => evaluate(shown),
          (text) => text === "62.2,true",
        ),
        "62.2,true",
      );
    }
    await go(
      singleFile
        .replace("&v=1", "&view=learn&topic=working&v=1")
        .replace("wetBulb=1", "wetBulb=15"),
    );
    assert.match(await until(() => evaluate(stacked)), /^true(,true)*$/);
    // The example goes into IndexedDB, and must come out of it in another page of that origin.
    await go(`${site.url}wetbulb.html#view=records&v=1`);
    assert.ok(await until(() => evaluate(`!${root}.querySelectorAll(".way button")[2].click()`)));
    const isAllListed = (count) => count === 7;
    assert.equal(await until(() => evaluate(listedRooms), isAllListed), 7);
    await go(`${site.url}site/#view=records&v=1`);
    assert.equal(await until(() => evaluate(listedRooms), isAllListed), 7);
  } finally {
    site.stop();
  }
}

test("Firefox", async (t) => {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findProgram(programs.firefox),
  });
  t.after(() => browser.close());
  const page = await browser.newPage();
  await typeReading({
    go: (url) => page.goto(url),
    evaluate: (code) => page.evaluate(code),
    type: (key) => page.keyboard.type(key),
  });
});

test("WebKit", async (t) => {
  const probe = await serve();
  const { port } = new URL(probe.url);
  probe.stop();
  const driver = spawn("xvfb-run", ["--auto-servernum", "WebKitWebDriver", `--port=${port}`], {
    detached: true,
    stdio: "ignore",
  });
  t.after(() => process.kill(-driver.pid));
  const send = async (path, body) => {
    const { value } = await (
      await fetch(
        `http://127.0.0.1:${port}/${path}`,
        body && { method: "POST", body: JSON.stringify(body) },
      )
    ).json();
    if (value?.error) throw new Error(value.message);
    return value;
  };
  assert.ok(await until(() => send("status")));
  const session = `session/${(await send("session", { capabilities: {} })).sessionId}`;
  await typeReading({
    go: (url) => send(`${session}/url`, { url }),
    evaluate: (code) => send(`${session}/execute/sync`, { script: `return ${code}`, args: [] }),
    type: (value) =>
      send(`${session}/actions`, {
        actions: [
          {
            type: "key",
            id: "keys",
            actions: [
              { type: "keyDown", value },
              { type: "keyUp", value },
            ],
          },
        ],
      }),
  });
});
