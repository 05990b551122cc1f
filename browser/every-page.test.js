import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { HtmlValidate } from "html-validate";
import { buildAll, open } from "./support.js";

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

  test(`no page of ${name} scrolls sideways at 320 px`, async (t) => {
    const page = await open(t, "about:blank", { viewport: { width: 320, height: 700 } });
    const tooWide = [];
    for (const file of pagesOf(site).filter((file) => !file.includes("/v/") || file.endsWith("index.html"))) { // releases repeat the rest
      await page.goto(site.url + file);
      if (await page.evaluate(() => document.documentElement.scrollWidth) > 320) tooWide.push(file);
    }
    assert.deepEqual(tooWide, []);
  });
}
