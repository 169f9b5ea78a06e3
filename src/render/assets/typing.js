// In a proof tree, the arrow keys move between judgments, and an abbreviation shows its meaning.
{
  /** Those of a tree, and those of an outline. */
  const JUDGMENTS = ".sem-judgment, .sem-entry";
  /** @type {Record<string, number>} */
  const moves = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };

  document.addEventListener(
    "keydown",
    (event) => {
      const { target, key } = event;
      if (!(target instanceof HTMLElement && target.matches(JUDGMENTS) && key in moves)) return;
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      const judgments = [...(target.closest(".sem-sheet")?.querySelectorAll(JUDGMENTS) ?? [])];
      // An outline grows downwards.
      const isTurned = target.matches(".sem-entry") && ["ArrowUp", "ArrowDown"].includes(key);
      const next = judgments[judgments.indexOf(target) + (isTurned ? -moves[key] : moves[key])];
      if (next instanceof HTMLElement) next.focus();
      event.preventDefault();
      // Otherwise mdBook would turn the page.
      event.stopPropagation();
    },
    true,
  );

  document.addEventListener("pointerover", ({ target }) => {
    document.querySelector(".sem-definitions > .sem-pointed")?.classList.remove("sem-pointed");
    const name = target instanceof Element ? target.closest(".sem-sheet var") : null;
    const definition = name?.closest(".sem-sheet")?.querySelector(`[data-defines="${name.getAttribute("data-name")}"]`);
    if (!name || !definition) return;
    definition.classList.add("sem-pointed");
    name.setAttribute("title", definition.textContent ?? "");
  });
}
