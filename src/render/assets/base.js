// Pointing at or focusing anything with a `data-span` marks that span in its block's listing.
{
  /**
   * The range of a listing between two offsets, which count UTF-8 bytes.
   * @param {Element} listing
   * @param {number[]} offsets
   * @returns {Range}
   */
  const rangeOf = (listing, offsets) => {
    const bytes = new TextEncoder().encode(listing.textContent ?? "");
    const [start, end] = offsets.map((offset) => new TextDecoder().decode(bytes.subarray(0, offset)).length);
    const range = new Range();
    const walker = document.createTreeWalker(listing, NodeFilter.SHOW_TEXT);
    let passed = 0;
    for (let node = walker.nextNode(); node && passed < end; node = walker.nextNode()) {
      const length = node.nodeValue?.length ?? 0;
      if (passed <= start && start < passed + length) range.setStart(node, start - passed);
      if (end <= passed + length) range.setEnd(node, end - passed);
      passed += length;
    }
    return range;
  };

  /** @param {Event} event */
  const point = (event) => {
    if (!(event.target instanceof Element) || !("highlights" in CSS)) return;
    const pointer = event.target.closest(".sem [data-span]");
    const listing = pointer?.closest(".sem")?.querySelector(".sem-source");
    const offsets = pointer?.getAttribute("data-span")?.split("-").map(Number);
    if (listing && offsets) CSS.highlights.set("sem-pointed", new Highlight(rangeOf(listing, offsets)));
    else CSS.highlights.delete("sem-pointed");
  };

  document.addEventListener("pointerover", point);
  document.addEventListener("focusin", point);
}
