import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { assertAccessible, newFolder, open, program, shown } from "./support.js";

const profile = (label, obligation = "required") => `title: Maps\nelements:\n  - label: ${label}\n    obligation: ${obligation}\n`;

/** Runs "mapdoc serve" on a project of one profile, for the length of a test. */
async function serve(t, text) {
  const project = newFolder();
  const file = path.join(project, "profiles", "maps.yaml");
  mkdirSync(path.dirname(file));
  writeFileSync(file, text);
  const server = spawn(program, ["-C", project, "serve", "--addr", "127.0.0.1:0"]);
  const ended = once(server, "exit");
  const stop = () => (server.kill(), ended);
  t.after(stop);
  const url = await new Promise((resolve, reject) => {
    let said = "";
    server.stderr.on("data", (data) => {
      const found = /Previewing at (\S+) /.exec(said += data);
      if (found) resolve(found[1]);
    });
    ended.then(() => reject(new Error(said)));
  });
  return { url, project, file, stop };
}

test("the page reloads on a save, a save by renaming, and a new template", async (t) => {
  const { url, project, file } = await serve(t, profile("Title"));
  const page = await open(t, `${url}maps/elements.html`);
  writeFileSync(file, profile("Scale"));
  await page.getByRole("heading", { name: "Scale" }).waitFor();
  writeFileSync(`${file}~`, profile("Relief"));
  renameSync(`${file}~`, file);
  await page.getByRole("heading", { name: "Relief" }).waitFor();
  mkdirSync(path.join(project, "templates"));
  writeFileSync(path.join(project, "templates", "footer.html"), "<footer>The map room</footer>");
  await page.getByText("The map room").waitFor();
});

test("an error shows over the last good site, as text, until it is mended", async (t) => {
  const { url, file, stop } = await serve(t, profile("Title"));
  const page = await open(t, `${url}maps/elements.html`);
  writeFileSync(file, profile("Scale", "<b>requird</b>"));
  await page.getByRole("alert").getByText('profiles/maps.yaml:4:17: error: unknown obligation "<b>requird</b>"').waitFor();
  await page.reload();
  await page.getByRole("alert").waitFor();
  assert.deepEqual(await shown(page, "main .name"), ["Title"]);
  await assertAccessible(page);

  writeFileSync(file, profile("Scale"));
  await page.getByRole("heading", { name: "Scale" }).waitFor();
  assert.deepEqual(await shown(page, "#_problems"), []);
  writeFileSync(file, `${profile("Scale")}    definition: See [Area](#area).\n`);
  await page.getByRole("alert").getByText("The site was built, with warnings.").waitFor();
  await stop();
  await page.getByRole("alert").getByText("The preview has stopped.").waitFor();
});

test("a project that starts with an error shows it, and then the site", async (t) => {
  const { url, file } = await serve(t, profile("Title", "requird"));
  const page = await open(t, url);
  await page.getByRole("alert").getByText('did you mean "required"?').waitFor();
  await assertAccessible(page);
  writeFileSync(file, profile("Title"));
  await page.getByRole("link", { name: "Maps" }).waitFor();
});
