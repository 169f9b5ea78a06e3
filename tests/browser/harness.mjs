// Builds books with the command under test, and opens them in Chromium.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import { after } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";

import { chromium } from "playwright-core";

export const repository = fileURLToPath(new URL("../..", import.meta.url));
const binary = process.env.MDBOOK_SEMANTICS_BINARY ?? path.join(repository, "target/debug/mdbook-semantics");
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "semantics-"));

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(path.delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));
assert.ok(executablePath, "Chromium is not on the path; name it in CHROMIUM");

export const browser = await chromium.launch({
  executablePath,
  args: ["--disable-gpu", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
});

after(async () => {
  await browser.close();
  fs.rmSync(scratch, { recursive: true });
});

/** Runs the command, and gives its output. */
export const cli = (args, options = {}) => execFileSync(binary, args, { encoding: "utf8", maxBuffer: 1 << 28, ...options });

export const newFolder = () => fs.mkdtempSync(path.join(scratch, "folder-"));

/** Builds a book of `files` (path: text), whose chapters are its `src/*.md` in order. Gives the built folder. */
export function buildBook(files, title = "Test") {
  const root = newFolder();
  const chapters = Object.keys(files).filter((name) => /^src\/.*\.md$/.test(name));
  const summary = chapters.map((name) => `- [${path.basename(name, ".md")}](${name.slice(4)})\n`).join("");
  const all = { "book.toml": `[book]\ntitle = "${title}"\n`, "src/SUMMARY.md": summary, ...files };
  for (const [name, text] of Object.entries(all)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), text);
  }
  cli(["install", root]);
  cli(["build", root]);
  return path.join(root, "book");
}

/** Opens a built page from disk. `page.problems` collects console errors and network requests. */
export async function openPage(folder, name, { theme, ...options } = {}) {
  const context = await browser.newContext({ viewport: { width: 1100, height: 800 }, ...options });
  const page = await context.newPage();
  page.problems = [];
  page.on("console", (message) => message.type() === "error" && page.problems.push(message.text()));
  page.on("pageerror", (error) => page.problems.push(error.message));
  page.on("request", (request) => /^https?:/.test(request.url()) && page.problems.push(request.url()));
  await page.goto(pathToFileURL(path.join(folder, name)).href);
  if (theme) {
    // Not in an init script: Chromium may give a file that touches storage so early an empty one, and keep nothing of it.
    await page.evaluate((chosen) => localStorage.setItem("mdbook-theme", chosen), theme);
    await page.reload();
    assert.equal(await page.locator(`html.${theme}`).count(), 1, `the ${theme} theme is not in use`);
  }
  return page;
}

/** Serves a built folder under a sub-path on this machine, while `use` has a page and that path's address. */
export async function serving(folder, headers, use) {
  const server = http.createServer((request, response) => {
    const name = new URL(request.url, "http://localhost").pathname.match(/^\/courses\/spring\/(.*)/)?.[1];
    const file = path.join(folder, name ?? "absent");
    const type = { ".html": "text/html", ".css": "text/css" }[path.extname(file)] ?? "text/javascript";
    if (fs.existsSync(file)) response.writeHead(200, { ...headers, "Content-Type": type }).end(fs.readFileSync(file));
    else response.writeHead(404).end();
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    await use(await browser.newPage(), `http://127.0.0.1:${server.address().port}/courses/spring/`);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}
