// What the tests in a browser share: the program, built sites, a server under a base path, and Chromium.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import { after } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const repository = fileURLToPath(new URL("..", import.meta.url));
export const hardProject = path.join(repository, "browser", "project");
export const program = path.join(repository, "node_modules", ".cache", "mapdoc"); // "npm test" builds it first

export const desktop = { width: 1280, height: 800 };
export const phone = { width: 390, height: 800 };

const scratch = mkdtempSync(path.join(tmpdir(), "mapdoc-browser-"));
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM || "/usr/bin/chromium",
  chromiumSandbox: process.getuid?.() !== 0, // the sandbox refuses to run as root
  args: ["--disable-background-networking", "--disable-component-update", "--disable-domain-reliability", "--disable-sync", "--no-pings", "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--disable-gpu", "--disable-software-rasterizer"],
});
const servers = [];

after(async () => {
  await browser.close();
  for (const server of servers) server.close();
  rmSync(scratch, { recursive: true });
});

export const newFolder = () => mkdtempSync(path.join(scratch, "folder-"));

/**
 * Runs the program, demands an exit status, and returns what it printed.
 * @param {string[]} args
 */
export function mapdoc(args, status = 0) {
  const result = spawnSync(program, args, { encoding: "utf8" });
  assert.equal(result.status, status, result.error?.message ?? result.stderr);
  return result.stdout;
}

/**
 * Builds a project. The site's `url` is a file:// address that ends in a slash.
 * @param {string} project
 * @param {string[]} flags
 */
export function build(project, ...flags) {
  const folder = newFolder();
  mapdoc(["-C", project, "build", "--out", folder, ...flags]);
  return { folder, url: `${pathToFileURL(folder)}/` };
}

/** Builds the examples, with a report on their records as report.html, and the hard project. */
export function buildAll() {
  const examples = build(repository);
  mapdoc(["-C", repository, "validate", "fhsu-core", "records/fhsu-core.csv", "--format", "html", "-o", path.join(examples.folder, "report.html")], 3);
  return { examples, hard: build(hardProject) };
}

/**
 * Serves a site under a base path, with its 404 page for all else, as GitHub Pages does. It returns the site's address.
 * @param {string} folder
 */
export async function host(folder) {
  const base = "/library/profiles/";
  const types = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml" };
  const server = createServer((request, response) => {
    const address = new URL(request.url, "http://127.0.0.1").pathname.replace(/\/$/, "/index.html");
    try {
      assert.ok(address.startsWith(base));
      const data = readFileSync(path.join(folder, address.slice(base.length)));
      response.writeHead(200, { "content-type": types[path.extname(address)] ?? "application/octet-stream" }).end(data);
    } catch {
      response.writeHead(404, { "content-type": "text/html" }).end(readFileSync(path.join(folder, "404.html")));
    }
  });
  servers.push(server.listen(0, "127.0.0.1"));
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}${base}`;
}

/** A new window costs more than most tests do, so those of a file share one, and another that has no JavaScript. */
const windows = new Map();

/**
 * Opens an address for a test, which fails if a script throws, a dialog opens, or the page asks for anything from elsewhere.
 * @param {import("node:test").TestContext} t
 * @param {string} url
 * @returns {Promise<import("playwright-core").Page>}
 */
export async function open(t, url, { viewport = desktop, colorScheme = "light", javaScriptEnabled = true } = {}) {
  if (!windows.has(javaScriptEnabled)) {
    windows.set(javaScriptEnabled, await browser.newPage({ javaScriptEnabled, permissions: ["clipboard-read", "clipboard-write"] }));
  }
  const page = windows.get(javaScriptEnabled);
  await page.setViewportSize(viewport);
  await page.emulateMedia({ colorScheme, media: "screen" });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("dialog", (dialog) => {
    if (dialog.type() === "prompt") return; // the test answers it
    faults.push(`a dialog opened: ${dialog.message()}`);
    dialog.dismiss();
  });
  page.on("request", (request) => /^(file:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || faults.push(`asked for ${request.url()}`));
  t.after(async () => {
    await page.goto("about:blank");
    await page.unrouteAll();
    for (const event of ["pageerror", "dialog", "request"]) page.removeAllListeners(event);
    assert.deepEqual(faults, []);
  });
  await page.goto(url);
  return page;
}

/**
 * Returns the text of what a reader can see, among the things that a selector finds.
 * @param {import("playwright-core").Page} page
 * @param {string} selector
 */
export const shown = (page, selector) => page.locator(selector).filter({ visible: true }).allTextContents();

const axe = readFileSync(fileURLToPath(import.meta.resolve("axe-core/axe.min.js")), "utf8");

/**
 * Demands that axe-core finds nothing, at both widths and in both colour schemes. Its rules are WCAG 2.1 AA's and its best practices.
 * @param {import("playwright-core").Page} page
 */
export async function assertAccessible(page) {
  await page.evaluate(axe);
  const violations = [];
  for (const viewport of [desktop, phone]) {
    await resize(page, viewport);
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      const runOnly = colorScheme === "dark" ? ["color-contrast", "link-in-text-block"] : undefined; // dark mode changes nothing but colours
      const found = await page.evaluate(async (runOnly) => {
        const results = await window.axe.run({ runOnly, resultTypes: ["violations"], preload: false });
        return results.violations.map(({ id, nodes }) => `${id} at ${nodes[0].target}: ${nodes[0].failureSummary}`);
      }, runOnly);
      violations.push(...found.map((violation) => `${viewport.width} px, ${colorScheme}: ${violation}`));
    }
  }
  assert.deepEqual(violations, []);
}

/**
 * Changes the window's size, and waits until the page's scripts have seen it.
 * @param {import("playwright-core").Page} page
 * @param {{width: number, height: number}} viewport
 */
export async function resize(page, viewport) {
  await page.setViewportSize(viewport);
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
}
