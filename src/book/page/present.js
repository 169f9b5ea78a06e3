// Shows one figure on the whole screen, as large as it fits, and steps it by PageDown and PageUp.
/* global button, element, frameOf, say */
/* exported presentButton */

/**
 * A part of a figure that comes in steps. It says whether it could make the move.
 * @typedef {(move: "start" | "next" | "back" | "end") => boolean} Stepper
 */

/** How much a figure is enlarged on a screen of 1920 by 1080. At the least, code is 24 px high. */
const LEAST_ZOOM = 1.9;
const MOST_ZOOM = 3.4;

/**
 * Uncovers a reduction, a trace or a derivation a line at a time. Lines keep their room, so nothing moves.
 * @param {Element} view
 * @returns {Stepper | undefined}
 */
function lineStepper(view) {
  // Reductions side by side go together, and a tree has a layout for each width.
  const columns = [...view.querySelectorAll(".sem-steps, .sem-trace, .sem-sheet")].map((column) => {
    const lines = [...column.querySelectorAll("tr, .sem-nested, .sem-trace > .sem-gap, .sem-tree > *")].map((line) => [line]);
    const ending = column.nextElementSibling;
    if (ending?.matches(".sem-steps + .sem-note")) lines.at(-1)?.push(ending);
    for (const line of lines) {
      if (line[0].matches(".sem-part + .sem-part .sem-tree > :first-child")) line.push(/** @type {Element} */ (line[0].closest(".sem-part")));
    }
    return { column, lines };
  });
  if (columns.length === 0) return undefined;
  let shown = Infinity;
  return (move) => {
    const visible = columns.filter(({ column }) => column.getClientRects().length > 0);
    const count = Math.max(1, ...visible.map(({ lines }) => lines.length));
    const at = Math.min(shown, count);
    const to = { start: 1, next: at + 1, back: at - 1, end: Infinity }[move];
    if (to < 1 || (move === "next" && to > count)) return false;
    shown = to;
    for (const { lines } of columns) {
      lines.forEach((line, index) => line.forEach((part) => part.classList.toggle("sem-veiled", index >= shown)));
    }
    if (move === "start") return true;
    for (const { lines } of visible) {
      const line = lines[Math.min(shown, count) - 1]?.[0];
      (line?.querySelector(".sem-judgment") ?? line)?.scrollIntoView({ block: "nearest", inline: "nearest" });
    }
    return true;
  };
}

/**
 * The parts of a figure that come in steps, in order.
 * @param {Element} figure
 * @returns {Stepper[]}
 */
function steppersOf(figure) {
  /** @type {Stepper[]} */
  const steppers = [];
  for (const part of figure.querySelectorAll(".sem-reveal, .sem-view, .sem-env, .sem-cil-stepper")) {
    if (part.closest(".sem-hint:not([open])")) continue;
    if (part instanceof HTMLDetailsElement) {
      steppers.push((move) => {
        const isOpen = move === "start" ? part.open : move !== "back";
        const moved = isOpen !== part.open;
        part.open = isOpen;
        return moved;
      });
    } else if (part.matches(".sem-view")) {
      const stepper = part.querySelector(".sem-view, .sem-controls") ? undefined : lineStepper(part);
      if (stepper) steppers.push(stepper);
    } else {
      // These have their own scripts, which cancel the event if they can make the move.
      steppers.push((detail) => {
        const moved = !part.dispatchEvent(new CustomEvent("sem-step", { detail, bubbles: true, cancelable: true }));
        if (moved && detail !== "start") part.scrollIntoView({ block: "nearest" });
        return moved;
      });
    }
  }
  return steppers;
}

/**
 * Enlarges the stage as far as it fits the screen. A stepper that is too tall goes beside its program.
 * @param {HTMLElement} screen
 * @param {HTMLElement} stage
 * @param {number} most
 * @returns {number} the zoom
 */
function fitStage(screen, stage, most) {
  const scale = Math.min(innerWidth / 1920, innerHeight / 1080);
  const least = Math.max(1, LEAST_ZOOM * scale);
  /** @param {number} zoom */
  const fits = (zoom) => {
    stage.style.setProperty("--sem-zoom", String(zoom));
    stage.style.setProperty("--sem-room", `${screen.clientHeight / zoom}px`);
    const isWhole = (/** @type {Element} */ box) => box.scrollWidth <= box.clientWidth + 1 && box.scrollHeight <= box.clientHeight + 4;
    return [screen, ...stage.querySelectorAll(".sem-scroll, .sem-env-code")].every(isWhole);
  };
  const canSplit = innerWidth > innerHeight && stage.querySelector(".sem-env, .sem-cil") !== null;
  for (let zoom = Math.max(least, Math.min(most, MOST_ZOOM * scale)); ; zoom = Math.max(least, zoom * 0.94)) {
    stage.classList.remove("sem-split");
    if (fits(zoom)) return zoom;
    stage.classList.toggle("sem-split", canSplit);
    if ((canSplit && fits(zoom)) || zoom === least) return zoom;
  }
}

/**
 * @param {HTMLElement} holder Its child is the figure, which is lent to the screen and then given back.
 * @param {HTMLElement} opener
 */
function present(holder, opener) {
  const figure = holder.firstElementChild;
  if (!figure) return;
  const stage = element("div", { className: "sem-stage" });
  const screen = element("div", { className: "sem-screen", tabIndex: 0, autofocus: true }, stage);
  const steppers = steppersOf(figure);
  const listening = new AbortController();
  const { signal } = listening;
  let [zoom, height] = [Infinity, 0];

  /** @param {number} most */
  const fit = (most) => {
    zoom = fitStage(screen, stage, most);
    height = stage.offsetHeight;
  };
  /** @param {"next" | "back"} move */
  const step = (move) => {
    const moved = (move === "next" ? steppers : [...steppers].reverse()).some((stepper) => stepper(move));
    if (!moved) screen.scrollBy(0, screen.clientHeight * (move === "next" ? 0.8 : -0.8));
    // It only shrinks, so that the text does not pulse from step to step.
    else if (stage.offsetHeight > height) fit(zoom);
  };
  const showAll = () => steppers.forEach((stepper) => stepper("end"));

  const bar = element("div", { className: "sem sem-present-bar" });
  if (steppers.length > 0) {
    const keys = element("span", { className: "sem-status" }, say("page_present_keys"));
    const [back, next] = [button(say("page_previous_step"), () => step("back")), button(say("page_next_step"), () => step("next"))];
    bar.append(keys, back, next, button(say("page_present_all"), showAll));
  }
  bar.append(button(say("page_present_close"), () => dialog.close()));
  // A dialog cannot itself take the whole screen.
  const whole = element("div", {}, screen, bar);
  const dialog = element("dialog", { className: "sem-presenting", ariaLabel: say("page_present") }, whole);

  /** @param {KeyboardEvent} event */
  const press = (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const isFree = !(event.target instanceof Element && event.target.closest("input, textarea, .sem-stage :focus"));
    /** @type {Record<string, "next" | "back">} */
    const moves = { PageDown: "next", PageUp: "back", ...(isFree && { ArrowRight: "next", ArrowLeft: "back" }) };
    if (!Object.hasOwn(moves, event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    step(moves[event.key]);
  };
  addEventListener("keydown", press, { capture: true, signal });
  // No key may reach mdBook, which would turn the page or open its search.
  dialog.addEventListener("keydown", (event) => event.stopPropagation());
  addEventListener("resize", () => fit(Infinity), { signal });
  stage.addEventListener("toggle", () => fit(Infinity), { capture: true });
  stage.addEventListener("sem-rendered", () => fit(zoom));
  whole.addEventListener("fullscreenchange", () => document.fullscreenElement || dialog.close());
  dialog.addEventListener("close", async () => {
    listening.abort();
    figure.querySelectorAll(".sem-veiled").forEach((line) => line.classList.remove("sem-veiled"));
    holder.replaceChildren(figure);
    holder.style.removeProperty("height");
    if (document.fullscreenElement) await document.exitFullscreen().catch(() => {});
    dialog.remove();
    opener.focus();
  });

  // The page behind keeps its place.
  holder.style.setProperty("height", `${holder.offsetHeight}px`);
  stage.append(figure);
  holder.after(dialog);
  dialog.showModal();
  screen.focus();
  fit(Infinity);
  steppers.forEach((stepper) => stepper("start"));
  // Where the browser refuses, the figure still fills the window.
  whole.requestFullscreen?.().catch(() => {});
}

/**
 * @param {HTMLElement} holder
 * @returns {HTMLButtonElement}
 */
function presentButton(holder) {
  const opener = button(say("page_present"), () => present(holder, opener));
  return opener;
}

for (const figure of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".sem[data-language], .sem-exercise"))) {
  if (figure.parentElement?.closest(".sem")) continue;
  const { tab, output } = frameOf(figure);
  tab.append(presentButton(output));
}
