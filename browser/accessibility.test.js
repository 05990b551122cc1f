import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, buildAll, open } from "./support.js";

const sites = buildAll();

const kinds = {
  examples: [
    "index.html", "404.html", "report.html", "carnegie-hall/index.html", "carnegie-hall/quick-look.html", "carnegie-hall/vocabularies.html",
    "fhsu-rare-books/elements.html", "oregon-athletics/elements.html", "fhsu-core/crosswalk.html", "fhsu-core/matrix.html",
    "fhsu-rare-books/changes.html", "fhsu-core/v/2.0/index.html", "fhsu-core/v/2.1/changes.html",
  ],
  hard: ["maps/index.html", "maps/elements.html", "maps/matrix.html", "charts/elements.html", "manuscripts/quick-look.html"],
};

for (const [site, files] of Object.entries(kinds)) {
  for (const file of files) {
    test(`axe-core finds nothing in ${site}: ${file}`, async (t) => assertAccessible(await open(t, sites[site].url + file)));
  }
}

test("axe-core finds nothing with the search results open", async (t) => {
  const page = await open(t, `${sites.hard.url}maps/changes.html`);
  await page.getByRole("combobox").fill("title");
  await page.locator("#_result-0").waitFor();
  await page.keyboard.press("ArrowDown");
  await assertAccessible(page);
});

test("axe-core finds nothing with the versions open", async (t) => {
  const page = await open(t, `${sites.examples.url}fhsu-core/changes.html`);
  await page.locator(".versions summary").click();
  await assertAccessible(page);
});

test("axe-core finds nothing when elements are filtered and sorted", async (t) => {
  const page = await open(t, `${sites.hard.url}maps/elements.html`);
  await page.selectOption("[name=obligation]", "required");
  await page.selectOption("[name=sort]", "label");
  await assertAccessible(page);
});

test("axe-core does find a fault that is put in", async (t) => {
  const page = await open(t, `${sites.hard.url}404.html`);
  await page.addStyleTag({ content: "@media (prefers-color-scheme: dark) and (max-width: 400px) { h1 { color: #222 } }" });
  await assert.rejects(assertAccessible(page), /390 px, dark: color-contrast/);
});
