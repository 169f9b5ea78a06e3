// Figures among mdBook's own features: its themes, printing, search, keys and text direction.

import assert from "node:assert/strict";
import { test } from "node:test";

import { buildBook, openPage } from "./harness.mjs";

const SCOPE = "```calcf show=compare,env\ndecl k = 3 in\ndecl f = fun n -> n * k in\ndecl k = 5 in\nf(4)\n```\n";
const FILES = {
  "src/part/first.md": `# First\n\n${SCOPE}\n\`\`\`calcf show=cil\n(fun a -> a)(1)\n\`\`\`\n\n{{#progress}}\n\n{{#exercise one}}\n`,
  "src/part/second.md": "# Second\n\n{{#exercise one}}\n",
  "exercises/one.toml": 'kind = "predict"\nlanguage = "calcf"\nprompt = "מה הערך של `10 - 3`?"\nprogram = "10 - 3"\n',
};
const book = buildBook(FILES);

const style = (page, selector, property) => page.locator(selector).first().evaluate((found, name) => getComputedStyle(found)[name], property);
const colours = async (page) => [await style(page, ".sem[data-language]", "backgroundColor"), await style(page, ".sem-k", "color")];
const LIGHT = ["rgb(255, 255, 255)", "rgb(111, 47, 176)"];

test("a dark theme prints in the light palette", async () => {
  const page = await openPage(book, "part/first.html", { theme: "navy" });
  assert.notDeepEqual(await colours(page), LIGHT);
  await page.emulateMedia({ media: "print" });
  assert.deepEqual(await colours(page), LIGHT);
});

test("without JavaScript the palette follows the system, as mdBook's does", async () => {
  const dark = await openPage(book, "part/first.html", { javaScriptEnabled: false, colorScheme: "dark" });
  assert.equal((await colours(dark))[1], "rgb(211, 174, 255)");
  const navy = buildBook({ ...FILES, "book.toml": '[output.html]\ndefault-theme = "navy"\n' });
  assert.deepEqual(await colours(await openPage(navy, "part/first.html", { javaScriptEnabled: false })), LIGHT);
});

test("dismissing a search's highlights leaves the figures' own marks", async () => {
  const page = await openPage(book, "part/first.html");
  const fills = () => page.locator(".sem-mark").evaluateAll((marks) => marks.map((mark) => getComputedStyle(mark).backgroundColor));
  const before = await fills();
  await page.goto(`${page.url()}?highlight=static`);
  await page.locator("mark[data-markjs]:visible").first().click();
  await page.waitForFunction(() => !document.querySelector("mark[data-markjs]") && document.getAnimations().length === 0);
  assert.ok(before.length > 2);
  assert.deepEqual(await fills(), before);
});

test("the arrows scroll a wide box, and turn the page elsewhere", async () => {
  const page = await openPage(book, "part/first.html", { viewport: { width: 360, height: 800 } });
  await page.locator(".sem-cil-runtime summary").click();
  await page.locator(".sem-cil-runtime .sem-scroll").focus();
  await page.keyboard.press("ArrowRight");
  await page.waitForFunction(() => document.activeElement.scrollLeft > 0);
  assert.match(page.url(), /first/);
  await page.locator("h1 a").last().focus();
  await page.keyboard.press("ArrowRight");
  await page.waitForURL(/second/);
});

test("programs read from left to right in a right-to-left book", async () => {
  const page = await openPage(buildBook({ ...FILES, "book.toml": '[book]\nlanguage = "he"\n' }), "part/second.html");
  assert.equal(await style(page, "main", "direction"), "rtl");
  for (const selector of [".sem-line", ".sem-note .sem-code"]) {
    const lefts = await page.locator(selector).first().evaluate((code) => {
      const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
      const found = [];
      while (walker.nextNode()) {
        for (const digit of walker.currentNode.data.matchAll(/\d/g)) {
          const range = new Range();
          range.setStart(walker.currentNode, digit.index);
          range.setEnd(walker.currentNode, digit.index + 1);
          found.push(range.getBoundingClientRect().left);
        }
      }
      return found;
    });
    assert.ok(lefts.length === 3 && lefts[0] < lefts[1] && lefts[1] < lefts[2], selector);
  }
  assert.equal(await style(page, ".sem textarea", "direction"), "ltr");
});

test("the links of a progress list stay in the book on every page that has it", async () => {
  for (const name of ["index.html", "part/first.html"]) {
    const page = await openPage(book, name);
    const links = await page.locator(".sem-progress a").evaluateAll((all) => all.map((link) => link.pathname));
    assert.deepEqual(links, [`${book}/${name}`, `${book}/part/second.html`]);
  }
});
