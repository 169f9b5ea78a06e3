// A page that `serve` shows follows its chapter.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { browser, cli, newFolder, repository } from "./harness.mjs";

const binary = process.env.MDBOOK_SEMANTICS_BINARY ?? path.join(repository, "target/debug/mdbook-semantics");

test("a page reloads itself, shows a fault, and recovers", async (context) => {
  const root = newFolder();
  cli(["init", root]);
  const server = spawn(binary, ["serve", root, "-p", "0"], { stdio: ["ignore", "pipe", "ignore"] });
  context.after(() => server.kill());
  const [said] = await once(server.stdout, "data");
  const page = await browser.newPage();
  await page.goto(`${String(said).match(/http:\/\/127\.0\.0\.1:\d+\//)[0]}scope.html`);
  const save = (program) => fs.writeFileSync(path.join(root, "src/scope.md"), `\`\`\`calcf\n${program}\n\`\`\`\n`);

  save("1000 + 234");
  await page.getByText("1234").first().waitFor();
  save("1000 +");
  assert.match(await page.locator(".sem-build-fault pre").innerText(), /scope\.md:2:7/);
  save("4000 + 321");
  await page.getByText("4321").first().waitFor();
  assert.equal(await page.locator(".sem-build-fault").count(), 0);
});
