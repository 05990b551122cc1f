import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { build, hardProject, host, newFolder, open, phone, repository, resize, shown } from "./support.js";

const site = build(hardProject, "--pages-only");
const hosted = await host(site.folder);

const markup = "<img src=x onerror=alert(1)>";
const labels = async (page) => (await shown(page, "main .name")).map((name) => name.replace(/^\d+\. /, ""));
const focused = (page) => page.evaluate(() => document.activeElement.ariaLabel ?? (document.activeElement.name || document.activeElement.textContent));

/** Reports whether nothing, such as a bar that stays in view, lies over the start of an element. */
const isUncovered = (locator) => locator.evaluate((node) => {
  const { left, top } = node.getClientRects()[0];
  return node.contains(document.elementFromPoint(left + 3, top + 3));
});

for (const [layout, file, required] of [
  ["quick look", "maps/quick-look.html", ["Area", "Title"]],
  ["tables", "maps/elements.html", ["Title", "Area"]],
  ["grid", "charts/elements.html", ["Title", "Scale", "Area"]],
]) {
  test(`${layout}: filters by obligation and by text`, async (t) => {
    const page = await open(t, site.url + file);
    const all = await labels(page);
    await page.selectOption("[name=obligation]", "required");
    assert.deepEqual(await labels(page), required);
    assert.deepEqual(await shown(page, ".filter p"), [`${required.length} of 6 shown`]);
    await page.fill("[name=text]", "SHEET name");
    assert.deepEqual(await labels(page), ["Title"]);
    assert.equal((await shown(page, "[data-group-heading]")).length, 1);
    await page.fill("[name=text]", "editeur");
    assert.deepEqual(await shown(page, ".filter p"), ["No element matches."]);
    await page.selectOption("[name=obligation]", "");
    assert.deepEqual(await labels(page), ["Éditeur"]);
    await page.fill("[name=text]", "definition"); // a row's heading is not an element's text
    assert.deepEqual(await labels(page), []);
    await page.fill("[name=text]", "");
    assert.deepEqual(await labels(page), all);
  });

  test(`${layout}: sorts by name, and back again`, async (t) => {
    const page = await open(t, site.url + file);
    const published = await shown(page, "[data-group-heading], main .name");
    await page.selectOption("[name=sort]", "label");
    assert.deepEqual((await labels(page)).slice(0, 3), [markup, "Area", "Éditeur"]);
    assert.deepEqual(await shown(page, "[data-group-heading]"), []);
    await page.selectOption("[name=sort]", "");
    assert.deepEqual(await shown(page, "[data-group-heading], main .name"), published);
  });

  test(`${layout}: copies a link to an element`, async (t) => {
    const page = await open(t, hosted + file);
    await page.getByRole("button", { name: "Copy a link to Scale" }).click();
    await page.getByText("Link copied").waitFor();
    const link = await page.evaluate(() => navigator.clipboard.readText());
    assert.equal(link, `${hosted}${file.split("/")[0]}/elements.html#scale`);
  });
}

test("elements sort by obligation, and then by name", async (t) => {
  const page = await open(t, `${site.url}maps/elements.html`);
  await page.selectOption("[name=sort]", "obligation");
  assert.deepEqual(await labels(page), ["Area", "Title", "Scale", "Éditeur", "Relief", markup]);
});

test("without a clipboard, the link is offered to copy by hand", async (t) => {
  const page = await open(t, `${site.url}maps/elements.html`);
  await page.evaluate(() => delete Navigator.prototype.clipboard);
  const offered = new Promise((resolve) => page.once("dialog", (dialog) => dialog.dismiss().then(() => resolve(dialog.defaultValue()))));
  await page.getByRole("button", { name: "Copy a link to Title" }).click();
  assert.equal(await offered, `${site.url}maps/elements.html#title`);
});

test("a link to an element that the filter hides shows it", async (t) => {
  const page = await open(t, `${site.url}maps/elements.html`);
  for (const time of ["with a new address", "with the same address"]) {
    await page.fill("[name=text]", "sheet");
    assert.deepEqual(await shown(page, ".contents a"), ["Descriptive", "1. Title"], time);
    await page.locator("#title td").getByRole("link", { name: "scale" }).click();
    await page.locator("#scale").waitFor();
    assert.equal(await page.inputValue("[name=text]"), "", time);
  }
});

test("the keyboard reaches the content, the filters and an element's link", async (t) => {
  const page = await open(t, `${hosted}maps/quick-look.html`);
  await page.keyboard.press("Tab");
  assert.ok(await isUncovered(page.getByRole("link", { name: "Skip to the content" })));
  await page.keyboard.press("Enter");
  const stops = [];
  for (const keys of [["s", "h", "e", "e", "t"], ["ArrowDown"], [], [], ["Enter"]]) {
    await page.keyboard.press("Tab");
    stops.push(await focused(page));
    assert.notEqual(await page.locator(":focus").evaluate((node) => getComputedStyle(node).outlineStyle), "none");
    for (const key of keys) await page.keyboard.press(key);
  }
  assert.deepEqual(stops, ["text", "obligation", "sort", "Title", "Copy a link to Title"]);
  await page.getByText("Link copied").waitFor();
});

test("a table is a stop for the keyboard only while it scrolls", async (t) => {
  const page = await open(t, `${site.url}maps/index.html`);
  await page.locator(".scroll:not([tabindex])").waitFor();
  await resize(page, phone);
  await page.locator(".scroll[tabindex]").press("ArrowRight");
  await page.waitForFunction(() => document.querySelector(".scroll").scrollLeft > 0);
});

test("the versions open by keyboard, close on Escape, and lead to the same page of a release", async (t) => {
  const examples = build(repository, "--pages-only");
  const page = await open(t, `${examples.url}fhsu-core/crosswalk.html`);
  await page.locator(".versions summary").press("Enter");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Escape");
  assert.deepEqual(await shown(page, ".versions a"), []);
  await page.keyboard.press("Enter");
  await page.getByRole("link", { name: "Version 2.0" }).click();
  await page.waitForURL(`${examples.url}fhsu-core/v/2.0/crosswalk.html`);
});

for (const folder of ["maps", "charts"]) {
  for (const [device, options] of Object.entries({ desktop: {}, phone: { viewport: phone } })) {
    test(`${folder} on a ${device}: the contents lead to an element, and nothing covers it`, async (t) => {
      const page = await open(t, `${site.url}${folder}/elements.html`, options);
      const beside = folder === "maps" && device === "desktop";
      if (!beside) await page.locator(".contents summary").click();
      await page.locator(".contents").getByRole("link", { name: "Éditeur" }).click();
      assert.ok(await isUncovered(page.locator(":target .name")));
      assert.equal(await page.locator(".contents details").evaluate((details) => details.open), beside);
      if (beside) await page.locator(".contents [aria-current]", { hasText: "Éditeur" }).waitFor();
      if (device === "desktop") await page.locator(".banner").getByText(folder === "maps" ? "Maps and Plans" : "Nautical Charts").waitFor();
    });
  }
}

test("a grid that is wider than the window scrolls by itself", async (t) => {
  const page = await open(t, `${site.url}charts/elements.html`);
  await resize(page, { width: 1024, height: 700 });
  assert.deepEqual(await page.evaluate(() => [document.documentElement, document.querySelector(".scroll")].map((box) => box.scrollWidth > 1024)), [false, true]);
});

test("a long address in a cell does not widen the grid", async (t) => {
  const project = newFolder();
  mkdirSync(`${project}/profiles`);
  writeFileSync(`${project}/profiles/a.yaml`, `title: A\ndisplay:\n  layout: grid\nelements:\n  - label: Title\n    definition: See https://example.org/${"long".repeat(60)}\n`);
  const page = await open(t, `${build(project, "--pages-only").url}a/elements.html`);
  assert.ok(await page.locator(".scroll").evaluate((box) => box.scrollWidth <= box.clientWidth));
});

test("a phone loses no cell of the quick look or the grid", async (t) => {
  for (const file of ["maps/quick-look.html", "charts/elements.html"]) {
    const page = await open(t, site.url + file);
    const cells = await shown(page, "main td:not(:empty)");
    await resize(page, phone);
    assert.deepEqual(await shown(page, "main td:not(:empty)"), cells);
  }
});

test("without JavaScript every page shows the same content, and no control that needs it", async (t) => {
  const scripted = await open(t, `${site.url}index.html`);
  const plain = await open(t, `${site.url}index.html`, { javaScriptEnabled: false });
  const content = ".notice, main :is(h1, h2, h3, p, li, th, td, dd):not(.filter *)";
  for (const file of ["index", "charts/elements", ...["index", "quick-look", "vocabularies", "crosswalk", "matrix", "changes", "elements"].map((name) => `maps/${name}`)]) {
    await Promise.all([scripted, plain].map((page) => page.goto(`${site.url}${file}.html`)));
    assert.deepEqual(await shown(plain, content), await shown(scripted, content), file);
    assert.deepEqual(await shown(plain, "input, select, button"), [], file);
  }
  await plain.locator(".contents").getByRole("link", { name: "Relief" }).click();
  await plain.locator(":target td").getByRole("link", { name: "Relief" }).click();
  await plain.waitForURL(`${site.url}maps/vocabularies.html#_vocabulary-relief`);
});

test("a printed page is dark on white, has no controls, and says when it is filtered", async (t) => {
  const page = await open(t, `${site.url}maps/elements.html`, { colorScheme: "dark" });
  const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  assert.notEqual(await paper(), "rgb(255, 255, 255)");
  await page.selectOption("[name=obligation]", "required");
  await page.emulateMedia({ media: "print" });
  assert.equal(await paper(), "rgb(255, 255, 255)");
  assert.deepEqual(await shown(page, "nav, input, select, button, footer"), []);
  assert.deepEqual(await shown(page, ".profile-title, .filter p"), ["Maps and Plans", "2 of 6 shown"]);
});

test("the 404 page keeps its looks at any depth", async (t) => {
  const page = await open(t, `${hosted}gone/v/3/elements.html`);
  assert.deepEqual(await shown(page, "h1"), ["Page not found"]);
  assert.equal(await page.locator(".banner").evaluate((banner) => getComputedStyle(banner).backgroundColor), "rgb(255, 204, 0)");
});
