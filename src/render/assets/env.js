// Steps environment diagrams. Every shape is in the page already, with the steps at which it shows.
/* global say, textRange, zoomOf */
{
  /** @typedef {[start: number, end: number, failed: number, caption: string]} Step */
  /** @typedef {{ panel: Element, steps: Step[], captions: Element[], shapes: Element[] }} Run */

  /** mdBook's menu comes back over the page when that scrolls up. */
  const MENU_HEIGHT = 50;

  /**
   * What goes to a moment, for each diagram that has its controls.
   * @type {WeakMap<Element, (moment: number) => void>}
   */
  const steppers = new WeakMap();

  /**
   * @template {keyof HTMLElementTagNameMap} Tag
   * @param {Tag} tag
   * @param {string} className
   * @param {(Node | string)[]} children
   */
  const element = (tag, className, ...children) => {
    const made = document.createElement(tag);
    made.className = className;
    made.append(...children);
    return made;
  };

  /**
   * @param {string} label
   * @param {string} icon a path in a box of 10 by 10
   */
  const iconButton = (label, icon) => {
    const button = element("button", "sem-button");
    button.innerHTML = `<svg viewBox="0 0 10 10" aria-hidden="true"><path d="${icon}"/></svg>`;
    button.title = label;
    button.setAttribute("aria-label", label);
    return button;
  };

  /**
   * @param {Element} panel
   * @returns {Run}
   */
  const readRun = (panel) => {
    /** @type {Step[]} */
    const steps = JSON.parse(panel.getAttribute("data-steps") ?? "[]");
    const captions = steps.map(([, , , caption]) => {
      const pieces = caption.split("\t").map((piece, i) => (i % 2 ? element("span", "sem-code", piece) : piece));
      return element("p", "sem-note", ...pieces);
    });
    panel.querySelector(".sem-env-captions")?.replaceChildren(...captions);
    return { panel, steps, captions, shapes: [...panel.querySelectorAll("[data-at]")] };
  };

  /**
   * @param {Run} run
   * @param {number} step
   */
  const showStep = ({ captions, shapes }, step) => {
    captions.forEach((caption, i) => caption.classList.toggle("sem-env-other", i !== step));
    for (const shape of shapes) {
      const ranges = (shape.getAttribute("data-at") ?? "").split(" ").map((range) => range.split("-").map(Number));
      if (ranges.some(([from, to = from]) => from <= step && step <= to)) shape.removeAttribute("display");
      else shape.setAttribute("display", "none");
    }
  };

  /**
   * Marks the current expression in a listing, or each run's own where they differ.
   * @param {Element} listing
   * @param {Step[]} steps
   * @param {string[]} roles the class of each run's colour
   */
  const markSource = (listing, steps, roles) => {
    listing.querySelectorAll(".sem-mark").forEach((mark) => mark.replaceWith(...mark.childNodes));
    listing.normalize();
    const bytes = new TextEncoder().encode(listing.textContent ?? "");
    const same = steps.every(([start, end]) => start === steps[0][0] && end === steps[0][1]);
    const shared = steps.every(([, , failed]) => failed) ? "sem-fault" : "sem-focus";
    (same ? steps.slice(0, 1) : steps).forEach(([from, to], side) => {
      const [start, end] = [from, to].map((offset) => new TextDecoder().decode(bytes.subarray(0, offset)).length);
      let passed = 0;
      for (const line of listing.children) {
        const text = line.textContent ?? "";
        const first = Math.max(start - passed, text.search(/\S/));
        const last = Math.min(end - passed, text.trimEnd().length);
        if (0 <= first && first < last) wrap(line, first, last, same ? shared : roles[side]);
        passed += text.length;
      }
    });
  };

  /**
   * Puts a mark around the characters of a line from `start` up to `end`.
   * @param {Element} line
   * @param {number} start
   * @param {number} end
   * @param {string} role
   */
  const wrap = (line, start, end, role) => {
    const range = textRange(line, start, end);
    range.insertNode(element("mark", `sem-mark ${role}`, range.extractContents()));
    line.querySelectorAll("span:empty").forEach((split) => split.remove());
  };

  /**
   * Scrolls a box, and never the page, just enough to show all that matches, or else the first match.
   * @param {Element | null} box
   * @param {string[]} selectors
   */
  const reveal = (box, ...selectors) => {
    const matches = selectors.flatMap((selector) => [...(box?.querySelectorAll(selector) ?? [])]);
    const rects = matches.map((match) => match.getBoundingClientRect()).filter((rect) => rect.width > 0);
    if (!box || rects.length === 0) return;
    const outer = box.getBoundingClientRect();
    const [top, bottom] = [Math.min(...rects.map((rect) => rect.top)), Math.max(...rects.map((rect) => rect.bottom))];
    const inner = bottom - top < outer.height - 48 ? new DOMRect(rects[0].x, top, rects[0].width, bottom - top) : rects[0];
    /** @type {(before: number, after: number) => number} */
    const by = (before, after) => (before < 0 ? before - 24 : after > 0 ? Math.min(before, after + 24) : 0);
    const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    box.scrollTo({
      left: box.scrollLeft + by(inner.left - outer.left, inner.right - outer.right) / zoomOf(box),
      top: box.scrollTop + by(inner.top - outer.top, inner.bottom - outer.bottom) / zoomOf(box),
      behavior: calm ? "auto" : "smooth",
    });
  };

  /**
   * Where the controls float at the foot of the window, scrolls the page to show the pictures above them.
   * @param {Element} bar
   * @param {Element | null} pictures
   */
  const keepAbove = (bar, pictures) => {
    if (!pictures || getComputedStyle(bar).position !== "sticky") return;
    const { top, bottom } = pictures.getBoundingClientRect();
    const covered = bottom - (innerHeight - bar.clientHeight);
    if (covered > 1) scrollBy(0, Math.min(covered, top));
    else if (top < -1) scrollBy(0, Math.max(covered, top - MENU_HEIGHT));
  };

  /** @param {Element} figure */
  const addControls = (figure) => {
    const [code, listing, bar, count] = [".sem-env-code", ".sem-source", ".sem-env-bar", ".sem-env-count"].map((part) => figure.querySelector(part));
    if (steppers.has(figure) || !code || !listing || !bar || !(count instanceof HTMLElement)) return;
    const runs = [...figure.querySelectorAll(".sem-env-run")].map(readRun);
    const roles = runs.map(({ panel }) => [...panel.classList].find((name) => name.startsWith("sem-side")) ?? "");
    /** @type {number[][]} */
    const moments = JSON.parse(figure.getAttribute("data-moments") ?? "null") ?? runs[0].steps.map((_, step) => [step]);
    const last = moments.length - 1;
    const divergence = Number(figure.getAttribute("data-divergence") ?? NaN);
    const now = () => Number(figure.getAttribute("data-step"));

    const slider = element("input", "");
    Object.assign(slider, { type: "range", min: "1", max: String(last + 1) });
    slider.setAttribute("aria-label", say("page_step_slider"));
    slider.addEventListener("input", () => go(slider.valueAsNumber - 1));
    const jump = element("button", "sem-button sem-env-jump", say("page_first_divergence"));
    /** @type {[HTMLButtonElement, () => number][]} */
    const buttons = [
      [iconButton(say("page_first_step"), "M1 0h2v10H1zM10 0v10L3 5z"), () => 0],
      [iconButton(say("page_previous_step"), "M8 0v10L1 5z"), () => Math.max(now() - 1, 0)],
      [iconButton(say("page_next_step"), "M2 0v10l7-5z"), () => Math.min(now() + 1, last)],
      [iconButton(say("page_last_step"), "M7 0h2v10H7zM0 0v10l7-5z"), () => last],
    ];
    buttons.forEach(([button, to]) => button.addEventListener("click", () => go(to())));
    jump.addEventListener("click", () => go(divergence));
    const announcer = element("span", "sem-hidden");
    announcer.setAttribute("aria-live", "polite");
    const parting = bar.querySelectorAll(".sem-env-parting");
    bar.replaceChildren(...buttons.map(([button]) => button), slider, count, ...(divergence >= 0 ? [jump] : []), ...parting, announcer);
    count.style.minWidth = `${say("page_step_of", { step: slider.max, count: slider.max }).length - 2}ch`;

    /** @param {number} moment */
    const show = (moment) => {
      figure.setAttribute("data-step", String(moment));
      runs.forEach((run, side) => showStep(run, moments[moment][side]));
      markSource(listing, runs.map((run, side) => run.steps[moments[moment][side]]), roles);
      slider.value = String(moment + 1);
      count.textContent = say("page_step_of", { step: moment + 1, count: last + 1 });
      buttons.forEach(([button, to]) => button.setAttribute("aria-disabled", String(to() === moment)));
      jump.setAttribute("aria-current", moment === divergence ? "step" : "false");
    };
    const follow = () => {
      reveal(code, ".sem-mark");
      runs.forEach(({ panel }) => reveal(panel.querySelector(".sem-scroll"), ".as-glow", ".as-ring"));
    };
    const opening = now();
    /** @param {number} to */
    const go = (to) => {
      const moment = Math.min(Math.max(to, 0), last);
      show(moment);
      follow();
      keepAbove(bar, figure.querySelector(".sem-env-runs"));
      const said = runs.map(({ panel, captions }, side) => {
        // The frames in words are those of the opening step.
        panel.querySelector(".sem-hidden")?.toggleAttribute("hidden", moment !== opening);
        return `${panel.querySelector("strong")?.textContent}: ${captions[moments[moment][side]].textContent}`;
      });
      announcer.textContent = said.join(" ");
    };

    figure.classList.add("sem-env-live");
    Object.entries({ tabindex: "0", role: "group", "aria-label": say("page_the_program") }).forEach(([name, value]) => code.setAttribute(name, value));
    steppers.set(figure, go);
    figure.addEventListener("sem-step", (event) => {
      const move = /** @type {CustomEvent<string>} */ (event).detail;
      // A diagram that stands at its end has nothing left to present.
      const to = { next: now() + 1, back: now() - 1, end: last, start: now() === last ? 0 : now() }[move] ?? -1;
      if (to < 0 || to > last) return;
      event.preventDefault();
      go(to);
    });
    // It may be hidden at first, or be enlarged later.
    new ResizeObserver(follow).observe(figure);
    show(opening);
    follow();
  };

  /** @param {KeyboardEvent} event */
  const press = (event) => {
    const figure = event.target instanceof Element ? event.target.closest(".sem-env") : null;
    const go = figure && steppers.get(figure);
    if (!go || event.altKey || event.ctrlKey || event.metaKey) return;
    const now = Number(figure.getAttribute("data-step"));
    const to = { ArrowLeft: now - 1, ArrowRight: now + 1, Home: 0, End: Infinity }[event.key];
    if (to === undefined) return;
    // mdBook would turn the page. With Shift, the key scrolls a wide picture as usual.
    event.stopPropagation();
    if (event.shiftKey) return;
    event.preventDefault();
    go(to);
  };

  const addAllControls = () => document.querySelectorAll(".sem-env").forEach(addControls);

  document.addEventListener("keydown", press, true);
  document.addEventListener("sem-rendered", addAllControls);
  document.addEventListener("DOMContentLoaded", addAllControls);
  if (document.readyState !== "loading") addAllControls();
}
