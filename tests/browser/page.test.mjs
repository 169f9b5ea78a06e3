// The book in a reader's hands: editing blocks, answering exercises and sharing programs.

import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";

import { buildBook, cli, newFolder, openPage, serving } from "./harness.mjs";

const SCOPE = "decl k = 3 in decl f = fun n -> n * k in decl k = 5 in f(4)";
const FILES = {
  "src/part/blocks.md": `# Blocks\n\n\`\`\`calcf expect=3\n1 + 2\n\`\`\`\n\n\`\`\`blaise input=4\nprogram p; var n: Integer; begin read(n); write(n * n) end.\n\`\`\`\n`,
  "src/exercise.md": "# Exercise\n\n{{#exercise scope}}\n",
  "src/progress.md": "# Progress\n\n{{#progress}}\n",
  "src/playground.md": "# Playground\n\n{{#playground}}\n",
  "exercises/scope.toml": `kind = "predict"\nlanguage = "calcf"\nprogram = "${SCOPE}"\nhints = ["First.", "Second."]\n`,
};
const book = buildBook(FILES);

async function edit(page, index = 0) {
  const live = page.locator(".sem-live").nth(index);
  await live.getByRole("button", { name: "Edit" }).click();
  const run = async (program) => {
    await live.getByLabel(/^Program/).fill(program);
    await page.keyboard.press("Control+Enter");
  };
  return { live, run, shows: (text) => live.locator(".sem[data-language]", { hasText: text }).waitFor() };
}

async function answer(page, text, verdict) {
  await page.getByLabel("Your answer").fill(text);
  await page.getByRole("button", { name: "Check" }).click();
  await page.locator(`.sem-badge[data-verdict=${verdict}]`).waitFor();
}

const turnTo = (page, name) => page.goto(new URL(name, page.url()).href);

test("a block is edited, run and reset, and the engine loads only then", async () => {
  const page = await openPage(book, "part/blocks.html");
  assert.equal(await page.evaluate(() => typeof window.semanticsEngine), "undefined");
  const { live, run, shows } = await edit(page);
  await run(SCOPE);
  await shows("is 3 under static scope");
  assert.match(await live.getByRole("status").textContent(), /dynamic: 20/);

  const native = cli(["show", "compare", "--lang", "calcf", "-e", SCOPE, "--format", "html", "--fragment"]);
  const [ours, built] = await live.locator(".sem[data-language]").evaluate(
    (block, html) => [block.innerHTML.replace(/<button type="button" class="sem-place">(.*?)<\/button>/g, "$1"), new DOMParser().parseFromString(html, "text/html").querySelector(".sem").innerHTML],
    native,
  );
  assert.equal(ours, built);

  await live.getByLabel("env", { exact: true }).check();
  await live.getByLabel("flat", { exact: true }).check();
  await run(SCOPE);
  await shows("one flat table");
  await live.getByRole("slider").waitFor();

  await run("decl k = in k");
  await shows("syntax error at 1:10");
  await live.getByRole("button", { name: "Reset" }).click();
  await shows("1 + 2");
  assert.equal(await live.getByLabel(/^Program/).inputValue(), "1 + 2");
  assert.deepEqual(page.problems, []);
});

test("endless and deep programs end in a result, and never hold up the page", async () => {
  const page = await openPage(book, "part/blocks.html");
  const { live, run, shows } = await edit(page);
  await run("(fun w -> w(w))(fun w -> w(w))");
  await shows("limit");
  await live.getByLabel("Other options").fill("steps=1000000000000");
  await run("declrec f = fun n -> if n < 1 then 0 else f(n - 1) + f(n - 1) in f(99)");
  await live.getByText("Running…").waitFor();
  await run("declrec f = fun n -> if n < 1 then 0 else 1 + f(n - 1) in f(100000) + 1");
  await shows("100001");
  await run(`${"(".repeat(1000)}7${")".repeat(1000)}${" + 1".repeat(9999)}`);
  await shows("10006");
  assert.deepEqual(page.problems, []);
});

test("an O-Blaise block has an input box, and takes the deepest nesting", async () => {
  const page = await openPage(book, "part/blocks.html");
  const { live, run, shows } = await edit(page, 1);
  await live.getByLabel("Input").fill("12");
  await live.getByRole("button", { name: "Run" }).click();
  await shows("144");
  await live.getByLabel("cil", { exact: true }).first().check();
  await run(`program p; begin ${"begin ".repeat(490)}write(${"1 + (".repeat(490)}7${")".repeat(490)})${" end".repeat(490)} end.`);
  await shows(/497.*497/s);
  assert.deepEqual(page.problems, []);
});

test("typing never sets off mdBook's shortcuts", async () => {
  const page = await openPage(book, "part/blocks.html");
  const { live } = await edit(page);
  const address = page.url();
  await page.keyboard.type("s/?");
  await page.keyboard.press("ArrowRight");
  assert.match(await live.getByLabel(/^Program/).inputValue(), /s\/\?/);
  await live.getByLabel("flat", { exact: true }).focus();
  for (const key of ["ArrowRight", "s", "?"]) await page.keyboard.press(key);
  assert.equal(await page.evaluate(() => document.activeElement.value), "flat");
  assert.equal(page.url(), address);
});

test("answers are marked as in the terminal, persist, feed the progress page and are exported", async () => {
  const page = await openPage(book, "exercise.html");
  await answer(page, "20", "wrong");
  assert.match(await page.locator(".sem-marking").textContent(), /20 is what dynamic scope gives/);
  await page.getByText("Hint 1 of 2").click();
  assert.deepEqual([await page.getByText("First.").isVisible(), await page.getByText("Second.").isVisible()], [true, false]);
  await answer(page, "12", "correct");
  await page.reload();
  assert.equal(await page.getByLabel("Your answer").inputValue(), "12");
  await page.locator(".sem-marking", { hasText: "Correct" }).waitFor();

  await turnTo(page, "progress.html");
  assert.equal(await page.locator(".sem-count").first().textContent(), "1 of 1");
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: "Export" }).click()]);
  const file = path.join(newFolder(), "answers.json");
  await download.saveAs(file);
  assert.match(cli(["check", file], { cwd: path.dirname(book) }), /1 of 1 solved/);

  await page.goto(`file://${buildBook(FILES, "Another")}/progress.html`);
  assert.equal(await page.locator(".sem-count").first().textContent(), "0 of 1");
  assert.deepEqual(page.problems, []);
});

test("an unreadable retry does not erase a correct verdict, and a wrong one does", async () => {
  const page = await openPage(book, "exercise.html");
  const verdict = () => page.locator(".sem-badge").getAttribute("data-verdict");
  await answer(page, "12", "correct");
  await page.getByLabel("Your answer").fill("12 ?!");
  await page.getByRole("button", { name: "Check" }).click();
  await page.getByText("still counts").waitFor();
  assert.equal(await verdict(), "correct");
  await page.reload();
  await page.getByText("still counts").waitFor();
  assert.deepEqual([await verdict(), await page.getByLabel("Your answer").inputValue()], ["correct", "12 ?!"]);
  await turnTo(page, "progress.html");
  assert.equal(await page.locator(".sem-count").first().textContent(), "1 of 1");
  await turnTo(page, "exercise.html");
  await answer(page, "20", "wrong");
  await answer(page, "12 ?!", "unreadable");
});

test("a Portuguese book has Portuguese controls, and its engine has the teacher's words", async () => {
  const toml = '[book]\ntitle = "T"\nlanguage = "pt"\n';
  const own = "page_run = Correr\ndid_you_mean = será `{ $choice }`?\n";
  const page = await openPage(buildBook({ ...FILES, "book.toml": toml, "locale/pt.ftl": own }), "part/blocks.html");
  await page.getByRole("button", { name: "Editar" }).first().click();
  await page.getByLabel("Outras opções").fill("stesp=5");
  await page.getByRole("button", { name: "Correr" }).click();
  await page.getByText("será steps?").waitFor();
  assert.deepEqual(page.problems, []);
});

test("answers are marked where storage is unavailable", async () => {
  const page = await openPage(book, "exercise.html");
  await page.addInitScript(() => {
    Storage.prototype.getItem = Storage.prototype.setItem = () => {
      throw new Error("denied");
    };
  });
  await page.reload();
  await answer(page, "12", "correct");
  assert.ok(await page.getByRole("button", { name: "Export" }).isVisible());
});

test("a shared link runs its program, and whatever it holds stays text", async () => {
  const markup = `"><img src=x onerror="window.attacked=1"><script>window.attacked=1</script>`;
  const page = await openPage(book, "playground.html");
  await page.getByLabel("Language").selectOption("blaise");
  await page.getByLabel(/^Program/).fill(`program p; begin write("<b>" + "bold</b>") end. // ${markup}`);
  await page.getByRole("button", { name: "Run" }).click();
  await page.locator(".sem-output", { hasText: "<b>bold</b>" }).waitFor();
  const link = await page.getByRole("link", { name: "Link to this program" }).evaluate((anchor) => anchor.href);
  await turnTo(page, "progress.html");
  await page.goto(link);
  await page.locator(".sem-output", { hasText: "<b>bold</b>" }).waitFor();

  await turnTo(page, `#${new URLSearchParams({ language: "calcf", options: `given='${markup}' ${markup}`, program: markup })}`);
  await page.getByText("there is no option").first().waitFor();
  assert.equal(await page.locator("main img, main b").count(), 0);
  assert.equal(await page.evaluate(() => window.attacked), undefined);
  assert.deepEqual(page.problems, []);
});

test("it works when served under a sub-path", () =>
  serving(book, {}, async (page, address) => {
    await page.addInitScript(() => (window.print = () => {}));
    for (const name of ["part/blocks.html", "index.html", "print.html"]) {
      await page.goto(address + name);
      const { run, shows } = await edit(page);
      await run("6 * 7");
      await shows("42");
    }
  }));

test("it works under the policy that the manual gives, and says so at once under a stricter one", async () => {
  const policy = (scripts, workers) => ({
    "Content-Security-Policy": `default-src 'self'; script-src 'self' 'unsafe-inline' ${scripts}; worker-src 'self' ${workers}`,
  });
  await serving(book, policy("'wasm-unsafe-eval'", "blob:"), async (page, address) => {
    await page.goto(`${address}exercise.html`);
    await answer(page, "12", "correct");
  });
  for (const strict of [policy("", ""), policy("", "blob:"), policy("'wasm-unsafe-eval'", "")]) {
    await serving(book, strict, async (page, address) => {
      await page.goto(`${address}exercise.html`);
      await page.getByLabel("Your answer").fill("12");
      await page.waitForFunction(() => window.semanticsEngine);
      await page.getByRole("button", { name: "Check" }).click();
      await page.locator(".sem-marking", { hasText: "Content Security Policy" }).waitFor({ timeout: 20_000 });
    });
  }
});
