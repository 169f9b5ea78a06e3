// How long a reader waits after pressing Run, over every block of the course.
// Usage: node benches/page.mjs, after `npm ci` and `cargo run --release -- build`. It needs Chromium.

import { pathToFileURL } from "node:url";

import { chromium } from "playwright-core";

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
const page = await browser.newPage();
const book = pathToFileURL("target/book/");
await page.goto(new URL("toc.html", book).href);
const chapters = await page.locator("a[href]").evaluateAll((links) => links.map((link) => link.href));

const firsts = [];
const reruns = [];
for (const chapter of chapters) {
  await page.goto(chapter);
  const times = await page.evaluate(async () => {
    const taken = [];
    for (const live of document.querySelectorAll(".sem-live")) {
      const start = performance.now();
      live.querySelector("button").click();
      const shown = new Promise((resolve) => live.addEventListener("sem-rendered", () => requestAnimationFrame(resolve)));
      live.querySelector("form").requestSubmit();
      await shown;
      taken.push(performance.now() - start);
    }
    return taken;
  });
  firsts.push(...times.slice(0, 1));
  reruns.push(...times.slice(1));
}
await browser.close();

const share = (times, part) => `${Math.round(times.toSorted((a, b) => a - b)[Math.floor((times.length - 1) * part)])} ms`;
console.log(`The first run on a page, which loads the engine: median ${share(firsts, 0.5)}.`);
console.log(`${reruns.length} later runs: median ${share(reruns, 0.5)}, 95th percentile ${share(reruns, 0.95)}.`);
