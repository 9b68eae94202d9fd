// Runs the JavaScript of the manual. A comment that is a value states the value of its line.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { load } from "../../dist/wetbulb.mjs";

const pages = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);
const AsyncFunction = (async () => {}).constructor;

for (const page of pages) {
  const text = readFileSync(page, "utf8");
  const code = [...text.matchAll(/```js\n([\s\S]*?)```/g)].map((block) => block[1]).join("");
  const claims = /^(.*); \/\/ (-?[\d.]+|NaN|true|".*")$/gm;
  if (code) {
    test(`the examples in ${page} give what they say`, async () => {
      let checked = 0;
      const check = (actual, printed) => {
        const decimals = printed.split(".")[1]?.length ?? 0;
        assert.equal(
          typeof actual === "number" ? actual.toFixed(decimals) : JSON.stringify(actual),
          printed,
        );
        checked++;
      };
      const program = code
        .replace('import { load } from "wetbulb";', "")
        .replace(claims, (_, value, printed) => `check(${value}, ${JSON.stringify(printed)});`);
      await new AsyncFunction("load", "check", program)(load, check);
      assert.equal(checked, code.match(claims).length);
    });
  }

  test(`the links in ${page} lead somewhere`, () => {
    const broken = [...text.matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      if (!existsSync(target)) return true;
      const heading = new RegExp(`^#+ ${anchor.replaceAll("-", "[ -]")}$`, "im");
      return anchor && target.endsWith(".md") && !heading.test(readFileSync(target, "utf8"));
    });
    assert.deepEqual(
      broken.map(([link]) => link),
      [],
    );
  });
}

test("the manual names every member of the API", async () => {
  const text = readFileSync("docs/javascript.md", "utf8");
  const missing = Object.keys(await load()).filter(
    (name) => !new RegExp(`(\`|wb\\.)${name}\\b`).test(text),
  );
  assert.deepEqual(missing, []);
});
