// Blocks that hide their results, and positions that mark their places.

import assert from "node:assert/strict";
import { test } from "node:test";

import { buildBook, openPage } from "./harness.mjs";

const SCOPE = "decl k = 3 in\ndecl f = fun n -> n * k in\ndecl k = 5 in f(4)";
const fence = (info, program) => `\`\`\`${info}\n${program}\n\`\`\`\n`;
const book = buildBook({
  "src/scope.md": `# Scope\n\n${fence("calcf hide with=static,dynamic", SCOPE)}`,
  "src/others.md": `# Others\n\n${[
    fence("blaise hide show=env", 'program p; begin write(1, " ", 2) end.'),
    fence("cil hide fails", "ldc.i4 1\nadd"),
  ].join("\n")}`,
  "src/fault.md": `# Fault\n\n${fence("calcf show=type", "1 + true")}`,
  "src/open.md": `# Open\n\n${fence("calcf with=static,dynamic", `// é😀\n${SCOPE}`)}\n${fence("calcf show=env with=static,dynamic step=divergence", SCOPE)}`,
});

const marked = (page) => page.evaluate(() => [...(CSS.highlights.get("sem-place") ?? [])].map(String));
const visible = (page, selector) => page.locator(`${selector}:visible`).count();

test("without JavaScript the results and their marks wait for a click, and print", async () => {
  const page = await openPage(book, "scope.html", { javaScriptEnabled: false });
  const seen = async () => [await visible(page, ".sem-source"), await visible(page, ".sem-mark"), await visible(page, ".sem-result")];
  assert.deepEqual(await seen(), [1, 0, 0]);
  await page.emulateMedia({ media: "print" });
  assert.deepEqual(await seen(), [1, 3, 2]);
  await page.emulateMedia({ media: "screen" });
  await page.getByText("Show the answer").click();
  assert.deepEqual(await seen(), [1, 3, 2]);
});

test("a guess is told whose answer it was", async () => {
  const page = await openPage(book, "scope.html");
  await page.getByLabel("Guess the result").fill("The result is 20.");
  await page.getByText("Show the answer").click();
  await page.getByText("That is the result under dynamic scope, and not under static scope.").waitFor();
  for (const [guess, told] of [["7", "No semantics that is shown here"], ["12 or 20", "cannot be read"], ["k is unbound", "is what"]]) {
    await page.getByLabel("Guess the result").fill(guess);
    await page.keyboard.press("Enter");
    await page.locator(".sem-guessed", { hasText: told }).waitFor();
  }
  assert.deepEqual(page.problems, []);
});

test("a diagram and a fault are hidden too, and an edit shows its results at once", async () => {
  const page = await openPage(book, "others.html");
  assert.deepEqual([await visible(page, ".sem-source"), await visible(page, ".sem-env"), await visible(page, ".sem-fault")], [2, 0, 0]);
  await page.getByLabel("Guess the result").first().fill("1, 2");
  await page.keyboard.press("Enter");
  await page.getByText("Your guess is right").waitFor();
  assert.deepEqual([await visible(page, ".sem-source"), await visible(page, ".sem-env")], [2, 1]);
  await page.getByRole("button", { name: "Edit" }).last().click();
  await page.getByLabel(/^Program/).fill("ldc.i4 4321");
  await page.keyboard.press("Control+Enter");
  await page.locator(".sem-view-cil .sem-callout", { hasText: "4321" }).waitFor();
  assert.deepEqual(page.problems, []);
});

test("pointing at a position, or focusing it, marks its place", async () => {
  const page = await openPage(book, "open.html");
  await page.getByRole("button", { name: "3:23" }).hover();
  assert.deepEqual(await marked(page), ["k"]);
  await page.mouse.move(0, 0);
  assert.deepEqual(await marked(page), []);
  await page.getByRole("button", { name: "4:6" }).focus();
  const line = await page.evaluate(() => [...CSS.highlights.get("sem-place")][0].startContainer.parentElement.closest(".sem-line").textContent);
  assert.equal(line, "decl k = 5 in f(4)");
});

test("a position may stand before a colon", async () => {
  const page = await openPage(book, "fault.html");
  await page.getByRole("button", { name: "1:5" }).hover();
  assert.deepEqual(await marked(page), ["true"]);
});

test("an edit that removes the divergence keeps the diagram, and says that the semantics agree", async () => {
  const page = await openPage(book, "open.html");
  await page.getByRole("button", { name: "Edit" }).last().click();
  await page.getByLabel(/^Program/).fill("decl k = 3 in k");
  await page.keyboard.press("Control+Enter");
  await page.getByText("These semantics agree").first().waitFor();
  assert.equal(await visible(page, ".sem-env-run"), 2);
});
