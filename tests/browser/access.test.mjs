// Every kind of view passes axe-core in each theme, and fits a phone.

import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";

import axe from "axe-core";

import { buildBook, cli, openPage } from "./harness.mjs";

const SCOPE = "decl k = 3 in // outer\ndecl f = fun n -> n * k in\ndecl k = 5 in f(4)";
const CLASS = "program p; var n: Integer;\nclass C function get(): Integer begin result := n end; begin end;\nbegin n := 1 + 2; writeln((new C).get()) end.";
const BLOCKS = [
  ["calcf show=compare with=subst,dynamic,static,isolated,snapshot count", SCOPE],
  ...["diff", "bindings", "steps", "trace", "env with=dynamic,static", "ast", "type", "cil"].map((view) => [`calcf show=${view}`, SCOPE]),
  ['calcf show=subst replace=a by="b + 1"', "fun b -> a * b"],
  ['calcf show=alpha other="fun b -> b"', "fun a -> b"],
  ["calcf show=type,compare", "if true then 1 else 1 + false"],
  ["akat show=rules", ""],
  ["calcf show=search with=dynamic,static", ""],
  ["blaise show=desugar", CLASS],
  ["blaise show=peephole", CLASS],
  ["tally show=grammar", ""],
  ["calcf show=equations", "fun n -> n + 1"],
  ["calcf hide", SCOPE],
  ["calcf fails", "Decl a = 1 in a"],
];
const exercise = 'kind = "program"\nlanguage = "calcf"\nhints = ["A hint."]\ncases = [{ input = "1", output = "2" }]\n';
const book = buildBook({
  "src/views.md": `# Views\n\n${BLOCKS.map(([info, program]) => `\`\`\`${info}\n${program}\n\`\`\`\n`).join("\n")}
{{#exercise right}}\n\n{{#exercise wrong}}\n\n{{#progress}}\n\n{{#playground}}\n`,
  "src/languages/tally.sem": fs.readFileSync(new URL("../languages/tally.sem", import.meta.url), "utf8"),
  "exercises/right.toml": exercise,
  "exercises/right.answer": "fun n -> 2",
  "exercises/wrong.toml": exercise,
  "exercises/wrong.answer": "fun n -> n",
});

test("the page shows every view", async () => {
  const page = await openPage(book, "views.html");
  const names = cli(["show", "--help"]).split("Views:")[1].split("Examples:")[0].trim().split("\n").map((line) => line.trim().split(" ")[0]);
  assert.ok(names.length >= 15);
  for (const name of names) assert.ok(await page.locator(`.sem-view-${name}`).count(), name);
});

test("pointing at a judgment marks its source", async () => {
  const page = await openPage(book, "views.html");
  await page.locator(".sem-view-type .sem-judgment:visible", { hasText: /n \* k/ }).last().focus();
  const marked = await page.evaluate(() => [...CSS.highlights.get("sem-pointed")][0].toString());
  assert.equal(marked, "n * k");
});

for (const [theme, width] of [["light", 1100], ["navy", 1100], ["rust", 1100], ["coal", 375], ["ayu", 375]]) {
  test(`axe finds nothing in the ${theme} theme at ${width} px`, async () => {
    const page = await openPage(book, "views.html", { theme, viewport: { width, height: 800 } });
    await page.getByRole("button", { name: "Edit" }).first().click();
    await page.locator(".sem-live fieldset").first().waitFor();
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run(".sem", { preload: false }));
    const found = violations.flatMap(({ id, nodes }) => nodes.slice(0, 4).map((node) => `${id}: ${node.html.slice(0, 90)} ${node.any[0]?.message ?? ""}`));
    assert.deepEqual(found, []);
    const spilling = await page.locator("main .sem").evaluateAll((blocks) => blocks.filter((block) => block.scrollWidth > block.clientWidth + 1).map((block) => block.id));
    assert.deepEqual(spilling, []);
    assert.deepEqual(page.problems, []);
  });
}
