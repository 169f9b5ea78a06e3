// Steps environment diagrams in a built book.

import assert from "node:assert/strict";
import { test } from "node:test";

import { buildBook, cli, openPage } from "./harness.mjs";

const scope = "decl é = 1 in\ndecl f = fun y -> é + y end in\ndecl é = 2 in f(3)";
const sum = "declrec sum = fun n -> if n = 0 then 0 else n + sum(n - 1) in sum(22)";
const fence = (options, program) => `\`\`\`calcf ${options}\n${program}\n\`\`\`\n`;
const book = buildBook({
  "src/before.md": `# Before\n\n${fence("show=env step=7", scope)}`,
  "src/pair.md": `# Pair\n\n${fence("show=env with=dynamic,static", scope)}`,
  "src/after.md": `# After\n\n${fence("show=env,ast,bindings", sum)}`,
});

const count = (figure) => figure.locator(".sem-env-count").textContent();
const press = (figure, name) => figure.getByRole("button", { name }).click({ force: true });
const captions = (figure) => figure.locator(".sem-env-captions p:visible").allTextContents();
const frames = (figure) => figure.locator(".as-outline:visible").count();

test("buttons, slider and keys step both diagrams without turning the page", async () => {
  const page = await openPage(book, "pair.html");
  assert.equal(await count(page), "Step 14 of 14");
  await press(page, "First step");
  assert.equal(await frames(page), 2);
  await press(page, "Next step");
  assert.deepEqual([await count(page), await frames(page)], ["Step 2 of 14", 4]);
  await page.getByRole("slider").fill("6");
  assert.deepEqual(await page.locator(".sem-env mark").allTextContents(), ["f"]);

  // A key that runs past either end must not reach mdBook either.
  for (const [key, step] of [["ArrowRight", 7], ["ArrowLeft", 6], ["End", 14], ["ArrowRight", 14], ["Home", 1], ["ArrowLeft", 1]]) {
    await page.keyboard.press(key);
    assert.equal(await count(page), `Step ${step} of 14`);
  }
  await press(page, "First divergence");
  assert.deepEqual(await captions(page), ["é is found in env3, past env4, and is 2.", "é is found in env1, past env4, and is 1."]);
  assert.deepEqual(await page.locator(".sem-env mark").allTextContents(), ["é"]);
  await page.locator(".sem-legend").click();
  await page.keyboard.press("ArrowRight");
  assert.equal(await count(page), "Step 9 of 14");
  assert.match(page.url(), /pair\.html$/);

  await page.locator("main").click({ position: { x: 600, y: 1 } });
  await page.keyboard.press("ArrowRight");
  await page.waitForURL(/after\.html$/);
  assert.deepEqual(page.problems, []);
});

test("nothing moves from step to step, and the listing keeps its text", async () => {
  const page = await openPage(book, "pair.html", { viewport: { width: 375, height: 800 } });
  const places = () =>
    page.locator(".sem-env").evaluate((figure) => {
      const { top } = figure.getBoundingClientRect();
      // A picture's box scrolls to follow the run.
      const parts = [...figure.querySelectorAll(".sem-drawing, input, .sem-line")].map((part) => {
        const { x, y, width, height } = part.getBoundingClientRect();
        return { x, y: y + (part.closest(".sem-scroll")?.scrollTop ?? 0), width, height };
      });
      return [figure.querySelector(".sem-source").textContent, ...parts.map((part) => [part.x, part.y - top, part.width, part.height].map(Math.round))];
    });
  await page.evaluate(() => document.fonts.ready);
  const last = await places();
  assert.equal(last[0], scope);
  for (let step = 1; step <= 14; step++) {
    await page.getByRole("slider").fill(String(step));
    assert.deepEqual(await places(), last);
  }
});

test("at 375 px the text is legible and stays in its frame", async () => {
  const page = await openPage(book, "after.html", { viewport: { width: 375, height: 800 } });
  assert.equal(await frames(page), 25);
  const { scale, strays } = await page.locator(".sem-scroll svg:visible").first().evaluate((svg) => {
    const boxes = (selector) => [...svg.querySelectorAll(`g:not([display]) > ${selector}`)].map((shape) => shape.getBBox());
    const holds = (frame, text) => frame.x < text.x && text.x + text.width < frame.x + frame.width && frame.y < text.y && text.y < frame.y + frame.height;
    return { scale: svg.getScreenCTM().a, strays: boxes("text").filter((text) => !boxes(".as-outline").some((frame) => holds(frame, text))).length };
  });
  assert.ok(scale * 13 >= 10, `the text is ${scale * 13} px`);
  assert.equal(strays, 0);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
});

test("without JavaScript the chosen step shows, and no control does", async () => {
  const page = await openPage(book, "before.html", { javaScriptEnabled: false });
  assert.deepEqual([await count(page), await frames(page)], ["Step 7 of 14", 5]);
  assert.deepEqual(await page.locator(".sem-env mark").allTextContents(), ["f(3)"]);
  assert.equal(await page.locator(".sem-env :is(button, input)").count(), 0);
});

test("each copy on the print page steps by itself, and so does a figure that arrives later", async () => {
  const page = await openPage(book, "print.html");
  const late = cli(["show", "env", "--lang", "calcf", "-e", "decl x = 1 in x", "--format", "html", "--fragment"]);
  await page.locator("main").evaluate((main, html) => {
    main.insertAdjacentHTML("beforeend", html);
    main.lastElementChild.dispatchEvent(new Event("sem-rendered", { bubbles: true }));
  }, late);
  const figures = page.locator(".sem-env");
  await press(figures.nth(1), "Previous step");
  await press(figures.nth(3), "Previous step");
  assert.deepEqual(await page.locator(".sem-env-count").allTextContents(), ["Step 7 of 14", "Step 13 of 14", "Step 140 of 140", "Step 4 of 5"]);
  assert.deepEqual(page.problems, []);
});
