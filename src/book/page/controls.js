// The form controls that the editor and the exercises share.
/* exported button, element, frameOf, labelled, liveElements, messageOf, note, programBox, quietForm */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children Strings stay text.
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * @param {string} text
 * @param {() => void} onclick
 * @returns {HTMLButtonElement}
 */
function button(text, onclick) {
  return element("button", { type: "button", className: "sem-button", onclick }, text);
}

/**
 * @param {string} text
 * @param {HTMLElement} control
 * @returns {HTMLLabelElement}
 */
function labelled(text, control) {
  return element("label", { className: "sem-field" }, element("span", { className: "sem-label" }, text), control);
}

/**
 * A box for code, which grows with its text.
 * @param {string} value
 * @param {number} least The fewest lines.
 * @returns {HTMLTextAreaElement}
 */
function programBox(value, least) {
  const box = element("textarea", { value, className: "sem-mono", spellcheck: false, autocapitalize: "off" });
  box.setAttribute("autocorrect", "off");
  const fit = () => (box.rows = Math.min(30, Math.max(least, box.value.split("\n").length)));
  box.addEventListener("input", fit);
  fit();
  return box;
}

/**
 * A form that Ctrl+Enter submits, and whose keys never reach mdBook's shortcuts.
 * @param {string} action The name of its main button.
 * @param {() => void} submit
 * @returns {[HTMLFormElement, HTMLButtonElement]}
 */
function quietForm(action, submit) {
  const form = element("form", { className: "sem-controls" });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submit();
  });
  form.addEventListener("keydown", (event) => {
    event.stopPropagation();
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      submit();
    }
  });
  const main = element("button", { className: "sem-button sem-primary", title: "Ctrl+Enter" }, action);
  main.setAttribute("aria-keyshortcuts", "Control+Enter");
  return [form, main];
}

/**
 * What holds a figure, with a strip of buttons on its top edge. It is made on first use.
 * @param {HTMLElement} figure
 * @returns {{frame: HTMLElement, tab: HTMLElement, output: HTMLElement}} `output` is the figure's parent.
 */
function frameOf(figure) {
  if (!figure.parentElement?.matches(".sem-framed > div")) {
    const output = element("div", {});
    figure.replaceWith(element("div", { className: "sem-framed" }, element("div", { className: "sem sem-tab" }), output));
    output.append(figure);
  }
  const output = /** @type {HTMLElement} */ (figure.parentElement);
  const frame = /** @type {HTMLElement} */ (output.parentElement);
  return { frame, tab: /** @type {HTMLElement} */ (frame.firstElementChild), output };
}

/**
 * The elements that may come alive: not in a book that is not `editable`, nor inside a solution.
 * @param {string} selector
 * @returns {HTMLElement[]}
 */
function liveElements(selector) {
  const all = /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(selector));
  // A figure in a prompt is part of the question, and the page may lack its language.
  return [...all].filter((found) => !found.closest(".sem-fixed, .sem-solution, .sem-exercise .sem"));
}

/**
 * A message in which code stands between backticks.
 * @param {string} words
 * @returns {(Node | string)[]}
 */
function withCode(words) {
  return words.split("`").map((piece, index) => (index % 2 ? element("span", { className: "sem-code" }, piece) : piece));
}

/**
 * @param {string} words A message, as `withCode` takes it.
 * @returns {HTMLParagraphElement}
 */
function note(words) {
  return element("p", { className: "sem-note" }, ...withCode(words));
}

/**
 * @param {unknown} error
 * @returns {string}
 */
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
