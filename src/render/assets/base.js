// Pointing at or focusing anything with a `data-span` marks that span in its block's listing.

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

{
  /** @param {Event} event */
  const point = (event) => {
    if (!(event.target instanceof Element) || !("highlights" in CSS)) return;
    const pointer = event.target.closest(".sem [data-span]") ?? document.activeElement?.closest(".sem [data-span]");
    const listing = pointer?.closest(".sem")?.querySelector(".sem-source");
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
