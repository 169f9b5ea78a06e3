// Links a CIL listing with its source, and steps through a run that the build recorded.
// Every listener is on the document, so that a block which is rendered again needs no setting up.
/* global say, zoomOf */
{
  /**
   * @typedef {object} Moment The machine's state before an instruction.
   * @property {string} row
   * @property {string[]} stack Bottom first.
   * @property {[string, string][]} [variables] Left out where nothing changed.
   * @property {string} [prints]
   */

  document.documentElement.classList.add("sem-cil-live");

  /** @param {Element} run */
  const spanOf = (run) => (run.getAttribute("data-span") ?? "").split("-").map(Number);

  /** @param {Element | null | undefined} within */
  const runsIn = (within) => [...(within?.querySelectorAll(".sem-cil tbody[data-span]:not(.sem-cil-heading)") ?? [])];

  /**
   * Marks all the code of a run's source: that run, and those of its parts.
   * @param {Element | null | undefined} chosen
   */
  const markCode = (chosen) => {
    for (const run of document.querySelectorAll(".sem-cil-within")) run.classList.remove("sem-cil-within");
    if (!chosen) return;
    const [start, end] = spanOf(chosen);
    for (const run of runsIn(chosen.closest(".sem"))) {
      const [from, to] = spanOf(run);
      if (start <= from && to <= end) run.classList.add("sem-cil-within");
    }
  };

  /**
   * The run of the smallest piece of source under the pointer.
   * @param {Element} source
   * @param {PointerEvent} event
   */
  const runUnder = (source, event) => {
    const caret = document.caretPositionFromPoint?.(event.clientX, event.clientY);
    if (!caret || !source.contains(caret.offsetNode)) return undefined;
    const before = new Range();
    before.setStart(source, 0);
    before.setEnd(caret.offsetNode, caret.offset);
    const offset = new TextEncoder().encode(before.toString()).length;
    const length = (/** @type {Element} */ run) => spanOf(run)[1] - spanOf(run)[0];
    const around = runsIn(source.closest(".sem")).filter((run) => spanOf(run)[0] <= offset && offset <= spanOf(run)[1]);
    return around.sort((a, b) => length(a) - length(b))[0];
  };

  /** @param {Event} event */
  const link = (event) => {
    if (!(event.target instanceof Element)) return;
    const source = event.target.closest(".sem:has(.sem-cil):not(:has(> .sem-reveal:not([open]))) .sem-source");
    if (source && event instanceof PointerEvent) markCode(runUnder(source, event));
    else markCode(event.target.closest(".sem-cil tbody[data-span]"));
  };

  /**
   * @param {Element} stepper
   * @param {string} name
   * @param {string[]} lines
   */
  const fill = (stepper, name, lines) => {
    const rows = lines.map((textContent) => Object.assign(document.createElement("div"), { textContent }));
    const panel = stepper.querySelector(`[data-shows="${name}"]`);
    panel?.replaceChildren(...rows);
    panel?.setAttribute("data-empty", say(name === "stack" ? "page_cil_no_stack" : "page_cil_none"));
  };

  /**
   * Points at the next instruction, in the listing and in the source.
   * @param {Element} listing
   * @param {Element | null} row
   */
  const pointAt = (listing, row) => {
    listing.querySelector("[aria-current]")?.removeAttribute("aria-current");
    (row ?? listing).dispatchEvent(new Event("pointerover", { bubbles: true }));
    if (!row) return;
    row.setAttribute("aria-current", "step");
    const offset = (row.getBoundingClientRect().top - listing.getBoundingClientRect().top) / zoomOf(listing);
    if (offset < listing.clientHeight * 0.15 || offset > listing.clientHeight * 0.75) {
      listing.scrollTop += offset - listing.clientHeight * 0.3;
    }
  };

  /**
   * @param {Element} stepper
   * @param {string} move `next`, `back`, `end` or `reset`
   */
  const step = (stepper, move) => {
    /** @type {Moment[]} */
    const moments = JSON.parse(stepper.getAttribute("data-moments") ?? "[]");
    const [listing, status] = [stepper.nextElementSibling, stepper.querySelector('[role="status"]')];
    if (!listing || !status) return;
    const [was, last] = [Number(stepper.getAttribute("data-at") ?? -1), moments.length - 1];
    const at = Math.min({ next: was + 1, back: was - 1, end: last }[move] ?? -1, last);
    stepper.querySelector(".sem-cil-state")?.toggleAttribute("hidden", at < 0);
    if (at < 0) {
      // The other buttons are about to be hidden.
      stepper.querySelector("button")?.focus();
      stepper.removeAttribute("data-at");
      status.textContent = say("page_cil_start");
      pointAt(listing, null);
      return;
    }
    stepper.setAttribute("data-at", String(at));
    const [past, stack] = [moments.slice(0, at + 1), [...moments[at].stack].reverse()];
    const variables = past.filter((moment) => moment.variables).pop()?.variables ?? [];
    const output = moments.slice(0, at).map((moment) => moment.prints ?? "").join("");
    fill(stepper, "stack", stack);
    fill(stepper, "variables", variables.map(([name, value]) => `${name} = ${value}`));
    fill(stepper, "output", output ? [output.trimEnd()] : []);
    const row = listing.querySelector(`[data-row="${moments[at].row}"]`);
    pointAt(listing, row);
    const spoken = Object.assign(document.createElement("span"), { className: "sem-hidden" });
    spoken.textContent = ` ${say(stack.length ? "page_cil_stack" : "page_cil_stack_empty", { values: stack.join(", ") })}`;
    const instruction = row?.querySelector("b")?.textContent ?? "";
    status.replaceChildren(say(row ? "page_cil_before" : "page_cil_end", { step: at + 1, count: moments.length, instruction }), spoken);
  };

  /**
   * Moves the focus to the run above or below. The listing is one stop for Tab.
   * @param {Element} target
   * @param {number} direction
   * @returns {boolean} whether there was one
   */
  const moveFocus = (target, direction) => {
    const runs = runsIn(target.closest(".sem-scroll"));
    const run = runs[runs.indexOf(target) + direction];
    if (!(run instanceof HTMLElement)) return false;
    run.tabIndex = -1;
    run.focus();
    return true;
  };

  document.addEventListener("pointermove", link);
  document.addEventListener("focusin", link);

  document.addEventListener("click", (event) => {
    const button = event.target instanceof Element ? event.target.closest(".sem-cil-stepper [data-step]") : null;
    const stepper = button?.closest(".sem-cil-stepper");
    if (button && stepper) step(stepper, button.getAttribute("data-step") ?? "");
  });

  document.addEventListener("sem-step", (event) => {
    const stepper = event.target;
    if (!(stepper instanceof Element && stepper.matches(".sem-cil-stepper"))) return;
    const [move, was] = [/** @type {CustomEvent<string>} */ (event).detail, stepper.getAttribute("data-at")];
    if (move === "start" || (move === "back" && was === null)) return;
    step(stepper, move);
    if (stepper.getAttribute("data-at") !== was) event.preventDefault();
  });

  // In the capturing phase, since mdBook turns the page on the left and right arrows.
  document.addEventListener(
    "keydown",
    (event) => {
      if (!(event.target instanceof Element) || event.altKey || event.ctrlKey || event.metaKey) return;
      const stepper = event.target.closest(".sem-cil-stepper");
      const move = { ArrowRight: "next", ArrowLeft: "back", End: "end", Home: "reset" }[event.key];
      const direction = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (stepper && move) step(stepper, move);
      else if (!direction || !moveFocus(event.target, direction)) return;
      event.preventDefault();
      event.stopPropagation();
    },
    true,
  );
}
