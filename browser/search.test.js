import assert from "node:assert/strict";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { build, hardProject, host, mapdoc, newFolder, open, repository, shown } from "./support.js";

const site = build(hardProject, "--pages-only");
const places = { "from files": site.url, "under a base path": await host(site.folder) };

const box = (page) => page.locator(".search input");

/** Returns the labels that a query finds, best first. */
async function search(page, query) {
  await box(page).fill("");
  await page.locator(".results p:empty").waitFor({ state: "attached" });
  await box(page).fill(query);
  await page.locator(".results p", { hasText: /[^…]$/ }).waitFor(); // "Loading the index…" is no answer yet
  return shown(page, ".results strong");
}

for (const [place, url] of Object.entries(places)) {
  test(`search works ${place}, and loads its index once, when it is used`, async (t) => {
    const page = await open(t, `${url}index.html`);
    const loads = [];
    page.on("request", (request) => request.url().includes("search-index") && loads.push(request.url()));
    await page.goto(`${url}maps/quick-look.html`);
    await box(page).focus();
    assert.deepEqual(loads, []);
    await search(page, "title");
    assert.deepEqual(await search(page, "soundings"), ["Soundings"]);
    assert.deepEqual(loads, [`${url}_mapdoc/search-index.js`]);
    await page.locator("#_result-0").click();
    await page.waitForURL(`${url}charts/elements.html#soundings`);
  });
}

test("search finds labels, previous labels, mappings, text and terms, whatever their case and accents", async (t) => {
  const page = await open(t, `${site.url}maps/index.html`);
  for (const [query, first] of Object.entries({
    "editeur": "Éditeur", "ÉDITEUR": "Éditeur", "E\u0301diteur": "Éditeur", "tïtle": "Title", "lodz kobenhavn": "Éditeur",
    "printing house": "Éditeur", "dcterms:publisher": "Éditeur", "245 $a": "Title", "ratio dist": "Scale",
    "hachures": "Relief", "nautical": "Nautical Charts", "map room": "Maps and Plans", "الناسخ": "الناسخ",
  })) {
    assert.equal((await search(page, query))[0], first, query);
  }
  assert.deepEqual(await search(page, "ratio zeppelin"), []);
  assert.deepEqual(await shown(page, ".results p"), ["Nothing was found."]);
});

test("labels come before text, and this profile before others", async (t) => {
  const page = await open(t, `${site.url}maps/index.html`);
  assert.deepEqual(await search(page, "title"), ["Title", "Title", "Scale", "Scale"]);
  assert.deepEqual((await shown(page, ".results small")).slice(0, 2), ["Maps and Plans", "Nautical Charts"]);
  assert.deepEqual(await shown(page, ".results mark"), ["title.", "title."]);
  await page.goto(`${site.url}charts/index.html`);
  await search(page, "title");
  assert.equal((await shown(page, ".results small"))[0], "Nautical Charts");
});

test("search covers every part of a large site's index", async (t) => {
  const project = newFolder();
  mkdirSync(path.join(project, "profiles"));
  for (let i = 0; i < 60; i++) writeFileSync(path.join(project, "profiles", `p${i}.yaml`), `title: Profile ${i}\nelements:\n  - label: Shelf mark\n`);
  const page = await open(t, `${build(project, "--pages-only").url}index.html`);
  await search(page, "shelf");
  assert.match((await shown(page, ".results p"))[0], /\b60\b/);
});

test("a slow index is announced, and what was typed meanwhile is found", async (t) => {
  const page = await open(t, `${places["under a base path"]}index.html`);
  const held = new Promise((resolve) => page.route("**/search-index.js", resolve));
  await box(page).fill("sca");
  await page.getByText("Loading the index…").waitFor();
  await box(page).fill("soundings");
  await (await held).continue();
  await page.getByText("Found: 1").waitFor();
  assert.deepEqual(await shown(page, ".results strong"), ["Soundings"]);
});

test("markup in a result stays text", async (t) => {
  const page = await open(t, `${site.url}index.html`);
  assert.equal((await search(page, "<script>"))[0], "<img src=x onerror=alert(1)>");
  assert.equal(await page.locator(".results :is(img, script)").count(), 0);
});

test("search works by keyboard alone", async (t) => {
  const page = await open(t, `${site.url}maps/index.html`);
  const chosen = () => box(page).getAttribute("aria-activedescendant");
  await page.keyboard.press("Control+k");
  await page.keyboard.type("editeur");
  await page.locator("#_result-1").waitFor();
  for (const [key, expected] of [["ArrowDown", "_result-0"], ["ArrowDown", "_result-1"], ["ArrowDown", "_result-0"], ["ArrowUp", "_result-1"], ["Escape", null]]) {
    await page.keyboard.press(key);
    assert.equal(await chosen(), expected, key);
  }
  assert.equal(await box(page).getAttribute("aria-expanded"), "false");
  assert.equal(await box(page).inputValue(), "editeur");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("Enter");
  await page.waitForURL(`${site.url}charts/elements.html#%C3%A9diteur`);
  assert.deepEqual(await shown(page, ":target .name"), ["2. Éditeur"]);
});

test("searching keeps the reader's place in a long page", async (t) => {
  const page = await open(t, `${site.url}maps/elements.html#scale`);
  const place = await page.evaluate(() => scrollY);
  assert.ok(place > 500);
  await page.keyboard.press("Control+k");
  await page.keyboard.type("title");
  await page.locator("#_result-0").waitFor();
  await page.keyboard.press("ArrowDown");
  assert.equal(await page.evaluate(() => scrollY), place);
});

test("search from a release leads to the current version, and says when it shows only the best", async (t) => {
  const examples = build(repository, "--pages-only");
  const page = await open(t, `${examples.url}fhsu-core/v/2.0/elements.html`);
  assert.equal((await search(page, "e")).length, 30);
  assert.match((await shown(page, ".results p"))[0], /^Found: \d{3}\. The best 30 are shown\.$/);
  await search(page, "date");
  assert.deepEqual(await shown(page, ".results a:nth-child(-n + 2) strong"), ["Date", "Date Digital"]); // before other profiles' Date
  await search(page, "steward");
  await page.keyboard.press("Enter");
  await page.waitForURL(`${examples.url}fhsu-core/elements.html#steward`);
});

test("the scripts speak the site's language, and say so when the index is missing", async (t) => {
  const project = newFolder();
  mkdirSync(path.join(project, "profiles"));
  writeFileSync(path.join(project, "profiles", "cartes.yaml"), "title: Cartes\nelements:\n  - label: Titre\n  - label: Échelle\n");
  writeFileSync(path.join(project, "mapdoc.yaml"), `language: fr\n${mapdoc(["wording", "--language", "fr"])}`);
  const french = build(project, "--pages-only");
  const page = await open(t, `${await host(french.folder)}cartes/elements.html`);
  await search(page, "echelle");
  assert.deepEqual(await shown(page, ".results p"), ["Résultats\u00a0: 1"]);
  await search(page, "zeppelin");
  assert.deepEqual(await shown(page, ".results p"), ["Aucun résultat."]);
  await page.fill("[name=text]", "zeppelin");
  assert.deepEqual(await shown(page, ".filter p"), ["Aucun élément ne correspond."]);
  await page.fill("[name=text]", "titre");
  assert.deepEqual(await shown(page, ".filter p"), ["1 sur 2"]);
  await page.getByRole("button", { name: "Copier le lien vers Titre" }).click();
  await page.getByText("Lien copié").waitFor();

  rmSync(path.join(french.folder, "_mapdoc", "search-index.js"));
  await page.reload();
  await search(page, "titre");
  assert.deepEqual(await shown(page, ".results p"), ["L’index de recherche n’a pas pu être chargé."]);
});
