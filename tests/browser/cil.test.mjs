// Steps through a listing in a built book, and links it with its source.

import assert from "node:assert/strict";
import { test } from "node:test";

import { buildBook, openPage } from "./harness.mjs";

const book = buildBook({
  "src/listing.md": "# Listing\n\n```calcf show=cil\ndecl é = 4 in (é + 1) * 3\n```\n",
  "src/after.md": "# After\n",
});

const shown = (page, name) => page.locator(`[data-shows="${name}"] > div`).allTextContents();
const marked = (page) => page.locator(".sem-cil-within b").allTextContents();
const pointed = (page) => page.evaluate(() => String([...(CSS.highlights.get("sem-pointed") ?? [])][0]));

test("buttons and keys step the machine without turning the page", async () => {
  const page = await openPage(book, "listing.html");
  await page.getByRole("button", { name: "Step to" }).click();
  for (let step = 0; step < 4; step++) await page.keyboard.press("ArrowRight");
  assert.deepEqual([await shown(page, "stack"), await shown(page, "variables")], [["1", "4"], ["é = 4"]]);
  assert.equal(await page.locator(".sem-cil [aria-current] b").textContent(), "add");
  assert.match(await pointed(page), /é \+ 1/);
  await page.getByRole("button", { name: "Back" }).click();
  assert.deepEqual(await shown(page, "stack"), ["4"]);
  await page.getByRole("button", { name: "Finish" }).click();
  assert.deepEqual(await shown(page, "output"), ["15"]);
  await page.getByRole("button", { name: "Reset the run" }).click();
  assert.equal(await page.locator(".sem-cil [aria-current], .sem-cil-state:visible").count(), 0);
  assert.ok(page.url().endsWith("listing.html"));
  assert.deepEqual(page.problems, []);
});

test("pointing and focusing link code and source, both ways", async () => {
  const page = await openPage(book, "listing.html");
  await page.locator(".sem-cil b", { hasText: "add" }).hover();
  assert.deepEqual(await marked(page), ["ldloc", "ldc.i4", "add"]);
  await page.locator(".sem-source .sem-n", { hasText: "3" }).hover();
  assert.deepEqual(await marked(page), ["ldc.i4"]);
  await page.getByRole("group", { name: "The listing" }).focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  assert.deepEqual([await pointed(page), await marked(page)], ["é = 4", ["ldc.i4", "stloc"]]);
});

test("without JavaScript the listing and its result are whole, and there are no dead buttons", async () => {
  const page = await openPage(book, "listing.html", { javaScriptEnabled: false });
  assert.equal(await page.locator(".sem-cil b:visible").count(), 9);
  assert.equal(await page.locator(".sem-cil-stepper:visible").count(), 0);
  assert.match(await page.locator(".sem-callout").textContent(), /prints 15/);
});
