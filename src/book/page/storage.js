// Keeps a reader's answers in the browser, and moves them in and out as a file.
/* global ask, bookRoot, button, element, say */
/* exported exportButton, importControls */

/**
 * An answer. `verdict` is set if this very text was checked. `over` is what the page said then, from
 * any answer file; when that changes, the file is the newer answer. `draft` is what has been typed
 * since a correct answer, which counts until another is read and marked. `others` are the answers that
 * an import would have replaced, or did not prefer. An imported answer has no `over`.
 * @typedef {{text: string, verdict?: string, over?: string, overVerdict?: string, draft?: string, others?: string[]}} Saved
 */

/** `mdbook serve` gives every book the same address, so the title is part of the key. */
const STORAGE_KEY = `mdbook-semantics:1:${bookRoot.pathname}:${document.querySelector(".menu-title")?.textContent ?? ""}`;

/** The answers that storage would not take. @type {Record<string, Saved>} */
const unsaved = Object.create(null);

/** @returns {Record<string, Saved>} */
function savedAnswers() {
  try {
    const stored = Object.entries(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "{}"));
    const kept = Object.fromEntries(stored.filter(([, saved]) => typeof saved?.text === "string"));
    return Object.assign(Object.create(null), kept, unsaved);
  } catch {
    return Object.assign(Object.create(null), unsaved);
  }
}

/**
 * @param {string} name
 * @param {Saved} saved The `others` that it does not give stay as they are.
 */
function saveAnswer(name, saved) {
  unsaved[name] = { others: savedAnswers()[name]?.others, ...saved };
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(savedAnswers()));
    Object.keys(unsaved).forEach((kept) => delete unsaved[kept]);
  } catch {
    // It lasts until the page is left, and can be exported until then.
  }
}

/** The version of the file of answers. */
const ANSWERS_FORMAT = 1;

/** @returns {HTMLButtonElement} */
function exportButton() {
  return button(say("page_export"), () => {
    const written = Object.entries(savedAnswers()).filter(([, saved]) => saved.text.trim());
    const answers = Object.fromEntries(written.map(([name, saved]) => [name, saved.text]));
    const file = new Blob([JSON.stringify({ format: ANSWERS_FORMAT, answers }, null, 2), "\n"], { type: "application/json" });
    element("a", { href: URL.createObjectURL(file), download: "answers.json" }).click();
  });
}

/**
 * The answers in an exported file, by exercise. Throws a message for the reader unless all can be read.
 * @param {File} file
 * @returns {Promise<[string, string][]>}
 */
async function readAnswers(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  // An editor may have saved it again as UTF-16.
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()] ?? "utf-8";
  const unreadable = new Error(say("page_import_unreadable", { file: file.name }));
  let read;
  try {
    read = JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch {
    throw unreadable;
  }
  if (typeof read?.format !== "number") throw unreadable;
  if (read.format !== ANSWERS_FORMAT) throw new Error(say("page_import_later", { file: file.name, format: read.format }));
  if (typeof read.answers !== "object" || !read.answers || Array.isArray(read.answers)) throw unreadable;
  const answers = Object.entries(read.answers);
  if (answers.some(([, text]) => typeof text !== "string")) throw unreadable;
  return answers.filter(([, text]) => text.trim());
}

/**
 * Saves an imported answer. It takes the place of another only if it alone is correct, and both are kept.
 * @param {string} name
 * @param {Saved} imported
 * @returns {boolean} whether there was another
 */
function mergeAnswer(name, imported) {
  const here = /** @type {Saved | undefined} */ (savedAnswers()[name]);
  const differs = here !== undefined && here.text.trim() !== "" && here.text !== imported.text;
  const isBetter = imported.verdict === "correct" && here?.verdict !== "correct";
  let kept = here;
  if (!kept?.text.trim() || isBetter || (!differs && !kept.verdict)) kept = imported;
  const texts = new Set([...(here?.others ?? []), here?.text ?? "", imported.text]);
  const others = [...texts].filter((text) => text.trim() && text !== kept.text);
  saveAnswer(name, { ...kept, others });
  return differs;
}

/**
 * Marks and saves the answers in a file.
 * @param {File} file
 * @param {HTMLElement} progress It lists the book's exercises, each with what marks it.
 * @returns {Promise<string>} what to tell the reader
 */
async function importAnswers(file, progress) {
  const answers = await readAnswers(file);
  const items = new Map([...progress.querySelectorAll("li")].map((item) => [item.dataset.exercise, item]));
  let differing = 0;
  for (const [name, text] of answers) {
    const { question, built } = items.get(name)?.dataset ?? {};
    // An answer that cannot be marked is kept all the same.
    const marked = question && (await ask({ action: "mark", spec: JSON.parse(question), text }).catch(() => undefined));
    if (mergeAnswer(name, marked ? { text, verdict: marked.verdict, overVerdict: built } : { text })) differing += 1;
  }
  const unknown = answers.map(([name]) => name).filter((name) => !items.has(name));
  const report = [say("page_imported", { count: answers.length })];
  if (differing > 0) report.push(say("page_imported_beside", { count: differing }));
  if (unknown.length > 0) report.push(say("page_imported_unknown", { names: unknown.join(", ") }));
  if (Object.keys(unsaved).length > 0) report.push(say("page_imported_unsaved"));
  return report.join(" ");
}

/**
 * A button that imports a file, and the place where it says what came of that.
 * @param {HTMLElement} progress
 * @param {() => void} imported
 * @returns {[HTMLButtonElement, HTMLElement]}
 */
function importControls(progress, imported) {
  const status = element("p", { className: "sem-note", role: "status" });
  const chooser = element("input", { type: "file", accept: ".json,application/json" });
  chooser.onchange = async () => {
    const file = chooser.files?.[0];
    if (!file) return;
    status.textContent = say("page_importing");
    const report = await importAnswers(file, progress).catch((error) => error.message);
    chooser.value = "";
    imported();
    status.textContent = report;
  };
  return [button(say("page_import"), () => chooser.click()), status];
}
