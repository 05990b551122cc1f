import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { HtmlValidate } from "html-validate";
import { buildAll, open, resize } from "./support.js";

const pagesOf = (site) => readdirSync(site.folder, { recursive: true }).filter((file) => file.endsWith(".html"));

for (const [name, site] of Object.entries(buildAll())) {
  test(`every page of ${name} is valid HTML`, async () => {
    const validator = new HtmlValidate({ root: true, extends: ["html-validate:standard"] });
    assert.equal((await validator.validateString("<p><div></div></p>")).valid, false);
    assert.ok(pagesOf(site).length > 20);
    const faults = [];
    for (const file of pagesOf(site)) {
      const { results } = await validator.validateFile(path.join(site.folder, file));
      faults.push(...results.flatMap((result) => result.messages).map(({ line, ruleId, message }) => `${file}:${line}: ${message} (${ruleId})`));
    }
    assert.deepEqual(faults, []);
  });

  test(`no page of ${name} scrolls sideways at 320 px, or at 1024`, async (t) => {
    const page = await open(t, `${site.url}index.html`);
    const tooWide = [];
    for (const file of pagesOf(site)) {
      await page.goto(site.url + file);
      for (const width of [320, 1024]) {
        await resize(page, { width, height: 700 });
        if (await page.evaluate(() => document.documentElement.scrollWidth) > width) tooWide.push(`${file} at ${width} px`);
      }
    }
    assert.deepEqual(tooWide, []);
  });
}
