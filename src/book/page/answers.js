// Answering exercises in the page, and the progress that this makes.
/* global ask, book, bookRoot, button, element, labelled, liveElements, messageOf, programBox, quietForm, say, warmUp, withCode */

/**
 * An answer. `verdict` is set if this very text was checked. `over` is what the page said then, from
 * any answer file; when that changes, the file is the newer answer. `draft` is what has been typed
 * since a correct answer, which counts until another is read and marked.
 * @typedef {{text: string, verdict?: string, over?: string, overVerdict?: string, draft?: string}} Saved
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
  return button(say("page_export"), () => {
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
  if (badge && Object.hasOwn(book.badges, verdict)) badge.outerHTML = book.badges[verdict];
}

/** @param {HTMLElement} exercise */
function makeAnswerable(exercise) {
  const { exercise: name = "", verdict: overVerdict } = exercise.dataset;
  const spec = JSON.parse(exercise.dataset.spec ?? "{}");
  const marking = exercise.querySelector(".sem-marking");
  if (!marking) return;
  const over = marking.textContent ?? "";
  const current = () => /** @type {Saved | undefined} */ (savedAnswers()[name]);
  const saved = current();
  const isShort = ["predict", "free", "type", "substitute", "rename", "choice"].includes(spec.kind) && spec.language !== "blaise" && !spec.with?.includes(",");
  const box = programBox(saved?.draft ?? saved?.text ?? "", isShort ? 1 : 4);
  const exporter = Object.assign(exportButton(), { hidden: !saved });
  let running = new AbortController();

  /** @param {string} words */
  const note = (words) => element("p", { className: "sem-note" }, ...withCode(words));

  const keepDraft = () => {
    const last = current();
    saveAnswer(name, last?.verdict === "correct" ? { ...last, draft: box.value } : { text: box.value });
  };

  /**
   * @param {string} text
   * @param {boolean} isRetry Whether the reader asked, rather than the page on opening.
   */
  const check = async (text, isRetry) => {
    running.abort();
    const { signal } = (running = new AbortController());
    try {
      const done = await ask({ action: "mark", spec, text }, signal);
      marking.innerHTML = done.html;
      if (!done.html) marking.replaceChildren(note(done.feedback));
      exporter.hidden = false;
      const wasCorrect = exercise.querySelector('.sem-badge[data-verdict="correct"]') !== null;
      if (isRetry && wasCorrect && ["unreadable", "unanswered"].includes(done.verdict)) {
        marking.append(note(say("page_still_correct")));
        return;
      }
      showVerdict(exercise, done.verdict);
      // Feedback on an answer that the box does not hold would seem to be about the draft.
      if (!isRetry && box.value !== text && done.verdict === "correct") marking.replaceChildren(note(say("page_still_correct")));
      saveAnswer(name, { text, verdict: done.verdict, over, overVerdict });
      if (box.value !== text) keepDraft();
    } catch (error) {
      if (!signal.aborted) marking.replaceChildren(note(messageOf(error)));
    }
  };

  const [form, checkButton] = quietForm(say("page_check"), () => check(box.value, true));
  box.addEventListener("input", keepDraft);
  box.addEventListener("focus", () => warmUp().catch(() => {}), { once: true });
  form.append(labelled(say("page_answer"), box), element("div", { className: "sem-actions" }, checkButton, exporter));
  marking.before(form);
  exercise.classList.add("sem-answerable");

  if (saved?.verdict && saved.over === over) {
    showVerdict(exercise, saved.verdict);
    // The exercise may have changed since, so the feedback is worked out again.
    check(saved.text, false);
  } else if (saved?.verdict) {
    saveAnswer(name, { text: box.value });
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
    tally.querySelector(".sem-count")?.replaceChildren(say("page_tally", { solved, total: badges.length }));
  }
}

liveElements(".sem-exercise[data-spec]").forEach(makeAnswerable);

// index.html is a copy of the first chapter, with the links that suit that chapter's folder.
if (new URL(".", document.baseURI).href === bookRoot.href) {
  for (const link of document.querySelectorAll(".sem-progress a")) {
    link.setAttribute("href", link.getAttribute("href")?.replace(/^(\.\.\/)+/, "") ?? "");
  }
}

for (const progress of liveElements(".sem-progress")) {
  const how = element("span", { className: "sem-status" }, ...withCode(say("page_export_how")));
  progress.firstElementChild?.append(element("div", { className: "sem-actions" }, exportButton(), how));
  showProgress(progress);
  // Another tab, or the Back button, may bring newer answers.
  for (const type of ["storage", "pageshow"]) addEventListener(type, () => showProgress(progress));
}
