// Pointing at or focusing a position such as 2:16 marks that place in the program, or in the answer.
/* global listingOf, textRange */
{
  const POSITION = /(?<![\w:.])\d+:\d+(?!\w|[:.]\d)/g;
  const TOKEN = /^(?:[\p{L}\p{N}_']+|"[^"\n]*"|[-+*/%<>=!&|:]+|\S)/u;
  /** Our own sentences, as opposed to programs and their output. */
  const SENTENCES = ".sem :is(.sem-note, .sem-callout > .sem-label, .sem-counts td:first-child)";

  /**
   * The text that a sentence gives positions in.
   * @param {Element} part
   */
  const textFor = (part) => {
    const exercise = part.closest(".sem-marking")?.closest('[data-places="answer"]');
    return exercise ? exercise.querySelector(".sem-copy") : listingOf(part);
  };

  /**
   * Where a position is in a text, if it has such a place. One just past the end is its last character.
   * @param {string} text
   * @param {string} position
   */
  const offsetOf = (text, position) => {
    const [line, column] = position.split(":").map(Number);
    const lines = text.split("\n", line);
    const characters = [...(lines[line - 1] ?? "")];
    if (line < 1 || line > lines.length || column < 1 || column > characters.length + 1) return undefined;
    const before = [...lines.slice(0, -1), characters.slice(0, column - 1).join("")].join("\n");
    return Math.min(before.length, text.trimEnd().length - 1);
  };

  /** @param {Element} sentence */
  const linkPositions = (sentence) => {
    if (!sentence.textContent?.match(POSITION)) return;
    const text = textFor(sentence)?.textContent ?? "";
    const walker = document.createTreeWalker(sentence, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(/** @type {Text} */ (walker.currentNode));
    for (const node of nodes.filter((node) => !node.parentElement?.closest(".sem-code, .sem-place, a"))) {
      for (const { 0: position, index = 0 } of [...node.data.matchAll(POSITION)].reverse()) {
        if ((offsetOf(text, position) ?? -1) < 0) continue;
        const written = node.splitText(index);
        written.splitText(position.length);
        written.replaceWith(Object.assign(document.createElement("button"), { type: "button", className: "sem-place", textContent: position }));
      }
    }
  };

  /**
   * What a position names: the code that is quoted before it, if that stands there, or else one token.
   * @param {Element} place
   */
  const rangeOf = (place) => {
    const holder = textFor(place);
    const text = holder?.textContent ?? "";
    const start = offsetOf(text, place.textContent ?? "");
    if (!holder || start === undefined || start < 0) return undefined;
    const rest = text.slice(start);
    const before = place.previousElementSibling ?? place.closest(".sem-key")?.previousElementSibling;
    const quoted = before?.matches(".sem-code, .sem-key") ? (before.textContent ?? "") : "";
    const token = rest.match(TOKEN)?.[0] ?? " ";
    const length = Math.max(token.length, rest.startsWith(quoted) ? quoted.length : 0);
    return textRange(holder, start, start + length);
  };

  /** @param {EventTarget | null} target */
  const placeAt = (target) => {
    if (!(target instanceof Element)) return null;
    return target.closest(".sem-place") ?? target.closest(".sem-key")?.querySelector(".sem-place") ?? null;
  };

  /** @param {EventTarget | null} target */
  const mark = (target) => {
    if (!("highlights" in CSS)) return;
    const place = placeAt(target);
    const range = place && rangeOf(place);
    if (range) CSS.highlights.set("sem-place", new Highlight(range));
    else CSS.highlights.delete("sem-place");
  };

  document.addEventListener("pointerover", ({ target }) => mark(placeAt(target) ?? document.activeElement));
  document.addEventListener("focusin", ({ target }) => mark(target));
  document.addEventListener("focusout", () => mark(null));
  document.addEventListener("click", ({ target }) => {
    const place = placeAt(target);
    if (!(place instanceof HTMLElement)) return;
    place.focus({ preventScroll: true });
    const marked = rangeOf(place)?.startContainer.parentElement;
    const { top = 0, bottom = 0 } = marked?.getBoundingClientRect() ?? {};
    // mdBook's menu may cover the top of the window.
    marked?.scrollIntoView({ block: top < 60 || bottom > innerHeight ? "center" : "nearest" });
  });

  /** @param {Event} [event] */
  const linkAll = (event) => (event?.target instanceof Element ? event.target : document).querySelectorAll(SENTENCES).forEach(linkPositions);

  document.addEventListener("sem-rendered", linkAll);
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", linkAll);
  else linkAll();
}
