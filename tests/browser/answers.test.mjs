// A student's desk: the boxes for answers, worked solutions, and moving answers between browsers.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { buildBook, newFolder, openPage } from "./harness.mjs";

const predict = (program) => `kind = "predict"\nlanguage = "calcf"\nprogram = "${program}"\n`;
const EXERCISES = {
  scope: predict("decl k = 3 in decl f = fun n -> n * k in decl k = 5 in f(4)"),
  worked: `${predict("1234 + 4321")}reveal = true\nexplanation = "Add *them*."\n`,
  derive: 'kind = "derive"\nlanguage = "calcf"\nprogram = "x + 1"\ngiven = "x=2"\n',
  program: 'kind = "program"\nlanguage = "calcf"\ncases = [{ input = "1", output = "2" }]\n',
};
const book = buildBook({
  ...Object.fromEntries(
    Object.entries(EXERCISES).flatMap(([name, toml]) => [
      [`src/${name}.md`, `# ${name}\n\n{{#exercise ${name}}}\n`],
      [`exercises/${name}.toml`, toml],
    ]),
  ),
  "src/progress.md": "# Progress\n\n{{#progress}}\n",
});

const turnTo = (page, name) => page.goto(new URL(name, page.url()).href);
const verdict = (page, name) => page.locator(`.sem-badge[data-verdict=${name}]`).waitFor();
const marked = (page) =>
  page.evaluate(() => [...CSS.highlights.get("sem-place")].map((range) => [String(range), range.startContainer.parentElement.closest(".sem-mono, .sem-source").className]));

async function importFile(page, contents) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.getByRole("button", { name: "Import" }).click()]);
  await chooser.setFiles({ name: "answers.json", mimeType: "application/json", buffer: Buffer.from(contents) });
}

test("Enter checks a one-line answer, and a position in its feedback marks the program", async () => {
  const page = await openPage(book, "scope.html");
  await page.getByLabel("Your answer").fill("20");
  await page.keyboard.press("Enter");
  await verdict(page, "wrong");
  assert.equal(await page.getByLabel("Your answer").inputValue(), "20");
  await page.getByRole("button", { name: "1:37" }).focus();
  assert.deepEqual(await marked(page), [["k", "sem-source"]]);
});

test("a program's lines are numbered and keep their indentation, and feedback marks the answer", async () => {
  const page = await openPage(book, "program.html");
  await page.getByLabel("Your answer").click();
  await page.keyboard.type("fun n ->\n  n +\nthen");
  assert.equal(await page.getByLabel("Your answer").inputValue(), "fun n ->\n  n +\n  then");
  assert.equal(await page.locator(".sem-copy > span").count(), 3);
  await page.keyboard.press("Control+Enter");
  await page.getByRole("button", { name: "3:3" }).hover();
  assert.deepEqual(await marked(page), [["then", "sem-mono sem-copy"]]);
});

test("a derivation has its first line, is indented, and is drawn as it is typed", async () => {
  const page = await openPage(book, "derive.html");
  const box = page.getByLabel("Your answer");
  assert.equal(await box.inputValue(), "x : int |- x + 1 : ");
  await box.click();
  await page.keyboard.type("int\nG |- x : int\nG |- 1");
  await page.getByText("Line 3 is not drawn yet").waitFor();
  assert.equal(await page.locator(".sem-sketch .sem-judgment:visible").count(), 2);
  await page.keyboard.type(" : int");
  await page.locator(".sem-sketch .sem-judgment:visible").nth(2).waitFor();
  await page.keyboard.press("Tab");
  assert.ok((await box.inputValue()).endsWith("\n    G |- 1 : int"));
  for (const key of ["Shift+Tab", "Escape", "Tab", "Enter"]) await page.keyboard.press(key);
  await verdict(page, "correct");
  assert.deepEqual(page.problems, []);
});

test("a worked solution is computed in the page, where its author allows it", async () => {
  assert.ok(!fs.readFileSync(path.join(book, "worked.html"), "utf8").includes("5555"));
  const page = await openPage(book, "worked.html");
  await page.getByText("Worked solution").click();
  await page.locator(".sem-solution .sem-callout", { hasText: /5555\s*Add them/ }).waitFor();
  await page.locator(".sem-solution .sem-view-trace").waitFor();
  await turnTo(page, "scope.html");
  assert.equal(await page.getByText("Worked solution").count(), 0);
  assert.deepEqual(page.problems, []);
});

test("imported answers are marked, and no answer on either side is lost", async () => {
  const page = await openPage(book, "scope.html");
  await page.getByLabel("Your answer").fill("20");
  await turnTo(page, "worked.html");
  await page.getByLabel("Your answer").fill("5555");
  await page.keyboard.press("Enter");
  await verdict(page, "correct");
  await turnTo(page, "progress.html");
  const answers = { scope: "12", worked: "7", program: "fun n -> n", "of/another": "1" };
  await importFile(page, `\uFEFF${JSON.stringify({ format: 1, answers })}`);
  await page.getByText(/Answers read: 4\..*differ from those here: 2\..*of\/another/).waitFor();
  assert.equal(await page.locator(".sem-count").first().textContent(), "2 of 4");

  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: "Export" }).click()]);
  const file = path.join(newFolder(), "answers.json");
  await download.saveAs(file);
  assert.deepEqual(JSON.parse(fs.readFileSync(file, "utf8")).answers, { ...answers, worked: "5555" });

  await turnTo(page, "scope.html");
  await page.locator(".sem-marking", { hasText: "Correct" }).waitFor();
  const both = async () => [await page.getByLabel("Your answer").inputValue(), await page.locator(".sem-others .sem-mono").allTextContents()];
  assert.deepEqual(await both(), ["12", ["20"]]);
  await page.getByRole("button", { name: "Use this one" }).click();
  assert.deepEqual(await both(), ["20", ["12"]]);
  assert.deepEqual(page.problems, []);
});

test("a file that is not whole imports nothing, and says why", async () => {
  const page = await openPage(book, "progress.html");
  for (const [contents, told] of [
    ['{"format": 1, "answers": {"scope": "12"', "is not a file of exported answers"],
    ['{"format": 2, "answers": {"scope": "12"}}', "is in format 2"],
    ['{"format": 1, "answers": {"scope": "12", "worked": 5}}', "is not a file of exported answers"],
  ]) {
    await importFile(page, contents);
    await page.getByText(told).waitFor();
  }
  assert.equal(await page.locator(".sem-count").first().textContent(), "0 of 4");
});
