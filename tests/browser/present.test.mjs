// Figures on a projector, and on a phone.

import assert from "node:assert/strict";
import { test } from "node:test";

import { buildBook, openPage } from "./harness.mjs";

const SCOPE = "decl k = 3 in\ndecl f = fun n -> n * k in\ndecl k = 5 in f(4)";
const BLOCKS = {
  steps: ["calcf show=steps", SCOPE],
  type: ["calcf show=type", SCOPE],
  env: ["calcf show=env with=static,dynamic", SCOPE],
  cil: ["calcf show=cil", SCOPE],
  hidden: ["calcf hide", SCOPE],
  count: ["calcf count with=static,static:name,static:need", "(fun a, b -> a + a)(20 * 20 + 1000 * 1000 + 1 + 2, 100 / 5)"],
  aliases: ["obj show=env", "decl c = [n = 0] in decl d = c, e = c in 1"],
};
const chapters = Object.entries(BLOCKS).map(([name, [info, program]]) => [`src/${name}.md`, `# ${name}\n\n\`\`\`${info}\n${program}\n\`\`\`\n`]);
const book = buildBook(Object.fromEntries(chapters));
const PHONE = { viewport: { width: 375, height: 667 } };

async function present(name, folder = book) {
  const page = await openPage(folder, `${name}.html`, { viewport: { width: 1920, height: 1080 } });
  await page.getByRole("button", { name: "Present" }).click();
  await page.waitForFunction(() => document.fullscreenElement);
  return page;
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test("a presented figure fills the screen, in type of at least 24 px", async () => {
  for (const name of ["steps", "env", "cil", "count"]) {
    const page = await present(name);
    const size = await page.locator(".sem-stage .sem-source").evaluate((code) => parseFloat(getComputedStyle(code).fontSize) * code.currentCSSZoom);
    assert.ok(size >= 24, `${name}: ${size}`);
    assert.ok((await page.locator(".sem-stage > .sem").boundingBox()).width > 1800, name);
    assert.deepEqual(page.problems, []);
    await page.close();
  }
});

test("a reduction and a derivation come a line at a time, and are whole afterwards", async () => {
  for (const [name, line] of [["steps", ".sem-steps tr:visible"], ["type", ".sem-judgment:visible"]]) {
    const page = await present(name);
    const count = () => page.locator(line).count();
    assert.equal(await count(), 1);
    await press(page, "PageDown", "PageDown", "ArrowRight", "PageUp");
    assert.equal(await count(), 3);
    await page.getByRole("button", { name: "Close" }).click();
    await page.locator("dialog").waitFor({ state: "detached" });
    assert.ok((await count()) > 4);
    assert.equal(await page.evaluate(() => document.activeElement.textContent), "Present");
    assert.ok(page.url().endsWith(`${name}.html`));
  }
});

test("PageDown steps a diagram from its start, steps a listing, and shows hidden results", async () => {
  const diagram = await present("env");
  await press(diagram, "PageDown", "PageDown", "PageUp");
  assert.match(await diagram.locator(".sem-env-count").textContent(), /^Step 2 of/);
  const listing = await present("cil");
  await press(listing, "PageDown", "PageDown");
  assert.match(await listing.locator(".sem-cil-controls [role=status]").textContent(), /^2 of/);
  const puzzle = await present("hidden");
  assert.equal(await puzzle.locator(".sem-result:visible").count(), 0);
  await press(puzzle, "PageDown");
  assert.equal(await puzzle.locator(".sem-result:visible").count(), 3);
});

test("a book that is not editable can be presented", async () => {
  const toml = '[book]\ntitle = "T"\n[preprocessor.semantics]\neditable = false\n';
  const page = await present("steps", buildBook({ ...Object.fromEntries(chapters.slice(0, 1)), "book.toml": toml }));
  assert.equal(await page.locator(".sem-steps tr:visible").count(), 1);
});

test("on a phone every count is in view", async () => {
  const page = await openPage(book, "count.html", PHONE);
  const edges = await page.locator(".sem-counts td").evaluateAll((cells) => cells.map((cell) => cell.getBoundingClientRect().right));
  assert.equal(edges.length, 8);
  assert.ok(Math.max(...edges) <= 375);
});

test("on a phone a tree that would fall into parts is one outline", async () => {
  const page = await openPage(book, "type.html", PHONE);
  assert.deepEqual([await page.locator(".sem-part:visible").count(), await page.locator(".sem-entry:visible").count()], [0, 12]);
});

test("on a phone a stepper keeps what each run changes on the screen", async () => {
  const page = await openPage(book, "env.html", { ...PHONE, reducedMotion: "reduce" });
  await page.getByRole("button", { name: "First step" }).click();
  for (let step = 0; step < 10; step += 1) {
    await page.getByRole("button", { name: "Next step" }).click();
    const seen = await page.locator(".sem-env-run").evaluateAll((runs) =>
      runs.map((run) => {
        const shapes = [".as-glow", ".as-ring"].flatMap((look) => [...run.querySelectorAll(look)]);
        const { x, y, width, height } = shapes.map((shape) => shape.getBoundingClientRect()).find((box) => box.width > 0);
        return run.contains(document.elementFromPoint(x + width / 2, y + height / 2));
      }),
    );
    assert.deepEqual(seen, [true, true], `step ${step + 2}`);
  }
});

test("pointers to one frame keep apart, and the one pointed at stands out", async () => {
  const page = await openPage(book, "aliases.html");
  const pointers = page.locator(".sem-env-run svg:visible g.in-green:has(> circle):visible");
  const tips = await pointers.locator("polygon").evaluateAll((heads) => heads.map((head) => head.getAttribute("points")));
  assert.ok(tips.length >= 3);
  assert.equal(new Set(tips).size, tips.length);
  await pointers.first().locator("text").last().hover();
  const opacities = await pointers.locator("path").evaluateAll((paths) => paths.map((path) => getComputedStyle(path).opacity));
  assert.deepEqual(opacities.slice(0, 2), ["1", "0.25"]);
});
