// Answering exercises in the page, and the progress that this makes.
/* global ask, bookRoot, button, element, labelled, liveElements, messageOf, programBox, quietForm, warmUp */

/**
 * An answer. `verdict` is set if this very text was checked. `over` is what the page said then, from
 * any answer file; when that changes, the file is the newer answer.
 * @typedef {{text: string, verdict?: string, over?: string, overVerdict?: string}} Saved
 */

/** `mdbook serve` gives every book the same address, so the title is part of the key. */
const STORAGE_KEY = `mdbook-semantics:1:${bookRoot.pathname}:${document.querySelector(".menu-title")?.textContent ?? ""}`;

/** The answers that storage would not take. @type {Record<string, Saved>} */
const unsaved = {};

/** @returns {Record<string, Saved>} */
function savedAnswers() {
  try {
    const stored = Object.entries(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "{}"));
    return { ...Object.fromEntries(stored.filter(([, saved]) => typeof saved?.text === "string")), ...unsaved };
  } catch {
    return { ...unsaved };
  }
}

/**
 * @param {string} name
 * @param {Saved} saved
 */
function saveAnswer(name, saved) {
  unsaved[name] = saved;
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(savedAnswers()));
    Object.keys(unsaved).forEach((kept) => delete unsaved[kept]);
  } catch {
    // It lasts until the page is left, and can be exported until then.
  }
}

/** @returns {HTMLButtonElement} */
function exportButton() {
  return button("Export answers", () => {
    const written = Object.entries(savedAnswers()).filter(([, saved]) => saved.text.trim());
    const answers = Object.fromEntries(written.map(([name, saved]) => [name, saved.text]));
    const file = new Blob([JSON.stringify({ format: 1, answers }, null, 2), "\n"], { type: "application/json" });
    element("a", { href: URL.createObjectURL(file), download: "answers.json" }).click();
  });
}

/**
 * @param {Element} holder
 * @param {string} verdict
 */
function showVerdict(holder, verdict) {
  const badge = holder.querySelector(".sem-badge");
  badge?.setAttribute("data-verdict", verdict);
  badge?.replaceChildren(verdict);
}

/** @param {HTMLElement} exercise */
function makeAnswerable(exercise) {
  const { exercise: name = "", verdict: overVerdict } = exercise.dataset;
  const spec = JSON.parse(exercise.dataset.spec ?? "{}");
  const marking = exercise.querySelector(".sem-marking");
  if (!marking) return;
  const over = marking.textContent ?? "";
  const saved = /** @type {Saved | undefined} */ (savedAnswers()[name]);
  const isShort = ["predict", "free", "type", "substitute", "rename"].includes(spec.kind) && spec.language !== "blaise";
  const box = programBox(saved?.text ?? "", isShort ? 1 : 4);
  const exporter = Object.assign(exportButton(), { hidden: !saved });
  let running = new AbortController();

  const check = async () => {
    running.abort();
    const { signal } = (running = new AbortController());
    const text = box.value;
    try {
      const done = await ask({ action: "mark", spec, text }, signal);
      marking.innerHTML = done.html;
      if (!done.html) marking.replaceChildren(element("p", { className: "sem-note" }, done.feedback));
      showVerdict(exercise, done.verdict);
      if (box.value === text) saveAnswer(name, { text, verdict: done.verdict, over, overVerdict });
      exporter.hidden = false;
    } catch (error) {
      if (!signal.aborted) marking.replaceChildren(element("p", { className: "sem-note" }, messageOf(error)));
    }
  };

  const [form, checkButton] = quietForm("Check", check);
  box.addEventListener("input", () => saveAnswer(name, { text: box.value }));
  box.addEventListener("focus", () => warmUp().catch(() => {}), { once: true });
  form.append(labelled("Your answer", box), element("div", { className: "sem-actions" }, checkButton, exporter));
  marking.before(form);
  exercise.classList.add("sem-answerable");

  if (saved?.verdict && saved.over === over) {
    showVerdict(exercise, saved.verdict);
    // The exercise may have changed since, so the feedback is worked out again.
    check();
  } else if (saved?.verdict) {
    saveAnswer(name, { text: saved.text });
  }
}

/** @param {HTMLElement} progress */
function showProgress(progress) {
  const answers = savedAnswers();
  for (const item of progress.querySelectorAll("li")) {
    const built = (item.dataset.built ??= item.querySelector(".sem-badge")?.getAttribute("data-verdict") ?? "");
    const saved = /** @type {Saved | undefined} */ (answers[item.dataset.exercise ?? ""]);
    showVerdict(item, saved?.verdict && saved.overVerdict === built ? saved.verdict : built);
  }
  for (const tally of progress.querySelectorAll(".sem-tally")) {
    const badges = [...(tally.parentElement?.querySelector("ul") ?? progress).querySelectorAll(".sem-badge")];
    const solved = badges.filter((badge) => badge.getAttribute("data-verdict") === "correct").length;
    tally.querySelector("progress")?.setAttribute("value", String(solved));
    tally.querySelector(".sem-count")?.replaceChildren(`${solved} of ${badges.length}`);
  }
}

liveElements(".sem-exercise[data-spec]").forEach(makeAnswerable);

for (const progress of liveElements(".sem-progress")) {
  const how = element("span", { className: "sem-status" }, "One file, which ", element("span", { className: "sem-code" }, "mdbook-semantics check answers.json"), " marks.");
  progress.firstElementChild?.append(element("div", { className: "sem-actions" }, exportButton(), how));
  showProgress(progress);
  // Another tab, or the Back button, may bring newer answers.
  for (const type of ["storage", "pageshow"]) addEventListener(type, () => showProgress(progress));
}
