// Answering exercises in the page, and the progress that this makes.
/* global ask, book, bookRoot, button, codeField, element, exportButton, importControls, indentation, liveElements, messageOf, note, quietForm, saveAnswer, savedAnswers, say, warmUp, withCode */

/**
 * @param {Element} holder
 * @param {string} verdict
 */
function showVerdict(holder, verdict) {
  const badge = holder.querySelector(".sem-badge");
  if (badge && Object.hasOwn(book.badges, verdict)) badge.outerHTML = book.badges[verdict];
}

/**
 * The answers that an import has left beside the one in the box. Each can change places with it.
 * @param {string} name
 * @param {HTMLTextAreaElement} box
 * @param {(text: string) => void} write
 * @returns {HTMLElement}
 */
function otherAnswers(name, box, write) {
  const holder = element("div", { className: "sem-others" });
  /** @param {string} text */
  const use = (text) => {
    const saved = savedAnswers()[name];
    const texts = new Set([...(saved.others ?? []), saved.text, box.value]);
    saveAnswer(name, { ...saved, others: [...texts].filter((other) => other.trim() && other !== text) });
    write(text);
    show();
    box.focus();
  };
  const show = () => {
    const cards = (savedAnswers()[name]?.others ?? []).map((text) => {
      const label = element("div", { className: "sem-label" }, say("page_other_answer"));
      const answer = element("div", { className: "sem-mono" }, text);
      return element("div", { className: "sem-callout" }, label, answer, button(say("page_use_answer"), () => use(text)));
    });
    holder.replaceChildren(...cards);
  };
  show();
  return holder;
}

/**
 * The derivation in a box as a tree, redrawn as it is typed. It says nothing of what is right.
 * @param {string} id
 * @param {object} spec
 * @param {HTMLTextAreaElement} box
 * @param {string} start The text that the box starts with.
 * @returns {HTMLElement}
 */
function liveTree(id, spec, box, start) {
  const PAUSE_MS = 150;
  const tree = element("div", { className: "sem-sketch" });
  let timer = 0;
  // Requests are answered in order, so the last tree is the newest.
  const draw = () =>
    ask({ action: "sketch", spec, text: box.value, id: `${id}-sketch` }).then(
      (done) => (tree.innerHTML = done.html),
      (error) => tree.replaceChildren(note(messageOf(error))),
    );
  box.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(draw, PAUSE_MS);
  });
  if (box.value !== start) draw();
  return tree;
}

/**
 * A solution that is worked out when the reader opens it.
 * @param {HTMLElement} exercise
 * @param {object} spec
 * @returns {HTMLElement}
 */
function workedSolution(exercise, spec) {
  /** The author's own parts: a sample answer, and an explanation as HTML. @type {{sample: ?string, explanation: string}} */
  const { sample, explanation } = JSON.parse(exercise.dataset.worked ?? "{}");
  const solution = element("div", { className: "sem-solution" });
  const details = element("details", { className: "sem-hint" }, element("summary", {}, say("page_worked_solution")), solution);
  details.addEventListener("toggle", async () => {
    if (!details.open || solution.querySelector(".sem-callout")) return;
    solution.replaceChildren(note(say("page_running")));
    try {
      const done = await ask({ action: "solve", spec: { ...spec, solution: sample }, id: `${exercise.id}-worked` });
      solution.innerHTML = done.html;
      solution.firstElementChild?.insertAdjacentHTML("beforeend", explanation);
      solution.dispatchEvent(new Event("sem-rendered", { bubbles: true }));
    } catch (error) {
      solution.replaceChildren(note(messageOf(error)));
    }
  });
  return details;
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
  const start = exercise.dataset.firstLine;
  const { field, box, write } = codeField(say("page_answer"), (saved?.draft ?? saved?.text) || (start ?? ""), isShort ? 1 : 4);
  const exporter = Object.assign(exportButton(), { hidden: !saved });
  let running = new AbortController();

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
      marking.dispatchEvent(new Event("sem-rendered", { bubbles: true }));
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
  const actions = element("div", { className: "sem-actions" }, checkButton, exporter);
  form.append(field, actions, otherAnswers(name, box, write));
  if (isShort) {
    Object.assign(box, { enterKeyHint: "go" });
    Object.assign(checkButton, { title: "Enter", ariaKeyShortcuts: "Enter" });
    box.addEventListener("keydown", (event) => {
      const isPlain = !(event.shiftKey || event.ctrlKey || event.metaKey || event.isComposing);
      if (event.key !== "Enter" || !isPlain || box.value.trim().includes("\n")) return;
      event.preventDefault();
      check(box.value, true);
    });
  }
  if (start !== undefined) {
    checkButton.after(...indentation(box));
    actions.append(element("span", { className: "sem-status" }, say("page_indent_keys")));
    actions.after(liveTree(exercise.id, spec, box, start));
  }
  marking.before(form);
  exercise.classList.add("sem-answerable");
  if (exercise.dataset.worked) marking.parentElement?.append(workedSolution(exercise, spec));

  if (saved?.verdict && (saved.over === undefined ? saved.overVerdict === overVerdict : saved.over === over)) {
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
  const [importer, report] = importControls(progress, () => showProgress(progress));
  progress.firstElementChild?.append(element("div", { className: "sem-actions" }, exportButton(), importer, how), report);
  showProgress(progress);
  // Another tab, or the Back button, may bring newer answers.
  for (const type of ["storage", "pageshow"]) addEventListener(type, () => showProgress(progress));
}
