// What the figures' scripts share, and what serves every figure.
/* global WORDS */
/* exported listingOf, say, zoomOf */

/**
 * A message of the book's catalogue.
 * @param {string} id
 * @param {Record<string, string | number>} values Its arguments.
 * @returns {string}
 */
function say(id, values = {}) {
  // @ts-expect-error The build declares `WORDS` at the top of the script.
  const words = /** @type {string} */ (WORDS[id]);
  return words.replace(/\{(\w+)\}/g, (whole, name) => String(values[name] ?? whole));
}

/**
 * The characters of an element's text from `start` up to `end`.
 * @param {Element} holder
 * @param {number} start
 * @param {number} end
 * @returns {Range}
 */
function textRange(holder, start, end) {
  const range = new Range();
  const walker = document.createTreeWalker(holder, NodeFilter.SHOW_TEXT);
  let passed = 0;
  for (let node = walker.nextNode(); node && passed < end; node = walker.nextNode()) {
    const length = node.nodeValue?.length ?? 0;
    if (passed <= start && start < passed + length) range.setStart(node, start - passed);
    if (end <= passed + length) range.setEnd(node, end - passed);
    passed += length;
  }
  return range;
}

/**
 * The listing that a part of a figure speaks of: the nearest one that shows.
 * @param {Element} part
 * @returns {Element | undefined}
 */
function listingOf(part) {
  for (let holder = part.parentElement; holder?.closest(".sem"); holder = holder.parentElement) {
    if (!holder.matches(".sem, .sem-env, .sem-witness")) continue;
    const listings = [...holder.querySelectorAll(".sem-source")];
    if (listings.length > 0) return listings.find((listing) => listing.getClientRects().length > 0) ?? listings[0];
  }
  return undefined;
}

/**
 * The pixels of the screen in one of a box's own. A figure that is presented is enlarged.
 * @param {Element} box
 * @returns {number}
 */
function zoomOf(box) {
  return Number(getComputedStyle(box).getPropertyValue("--sem-zoom")) || 1;
}

// Pointing at or focusing anything with a `data-span` marks that span in its block's listing.
{
  /** @param {Event} event */
  const point = (event) => {
    if (!(event.target instanceof Element) || !("highlights" in CSS)) return;
    const pointer = event.target.closest(".sem [data-span]") ?? document.activeElement?.closest(".sem [data-span]");
    const listing = pointer && listingOf(pointer);
    const offsets = pointer?.getAttribute("data-span")?.split("-").map(Number);
    CSS.highlights.delete("sem-pointed");
    if (!listing || !offsets) return;
    // A span counts UTF-8 bytes.
    const bytes = new TextEncoder().encode(listing.textContent ?? "");
    const [start, end] = offsets.map((offset) => new TextDecoder().decode(bytes.subarray(0, offset)).length);
    CSS.highlights.set("sem-pointed", new Highlight(textRange(listing, start, end)));
  };

  document.addEventListener("pointerover", point);
  document.addEventListener("focusin", point);
}

// The left and right arrows scroll a box that is too wide. mdBook would turn the page.
document.addEventListener(
  "keydown",
  (event) => {
    if (!["ArrowLeft", "ArrowRight"].includes(event.key) || !(event.target instanceof Element)) return;
    for (let box = /** @type {Element | null} */ (event.target); box?.closest(".sem"); box = box.parentElement) {
      if (box.scrollWidth > box.clientWidth && getComputedStyle(box).overflowX === "auto") event.stopPropagation();
    }
  },
  true,
);

// Hidden results print open. The style sheet sees to that alone where it has `::details-content`.
addEventListener("beforeprint", () => {
  if (CSS.supports("selector(::details-content)")) return;
  const closed = document.querySelectorAll(".sem-reveal:not([open])");
  closed.forEach((results) => results.setAttribute("open", ""));
  addEventListener("afterprint", () => closed.forEach((results) => results.removeAttribute("open")), { once: true });
});
