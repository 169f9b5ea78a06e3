// A box for a program or an answer, with numbered lines and help with indentation.
/* global button, element, programBox, say */
/* exported codeField, indentation */

const INDENT = "  ";
let codeFields = 0;

/**
 * @param {string} label
 * @param {string} value
 * @param {number} least The fewest lines.
 * @returns {{field: HTMLElement, box: HTMLTextAreaElement, write: (text: string) => void}}
 */
function codeField(label, value, least) {
  const box = Object.assign(programBox(value, least), { id: `sem-box-${(codeFields += 1)}` });
  const copy = element("div", { className: "sem-mono sem-copy", ariaHidden: "true" });
  const number = () => {
    const lines = new DocumentFragment();
    for (const line of box.value.split("\n")) lines.append(element("span", {}, `${line}\n`));
    copy.replaceChildren(lines);
  };
  box.addEventListener("input", number);
  number();

  // A new line keeps the indentation of the last, unless the box has another use for Enter.
  const frame = element("div", { className: "sem-codebox" }, element("div", {}, copy, box));
  frame.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.defaultPrevented || event.ctrlKey || event.metaKey || event.isComposing) return;
    const before = box.value.slice(0, box.selectionStart);
    const indent = before.slice(before.lastIndexOf("\n") + 1).match(/^[ \t]+/);
    if (!indent) return;
    event.preventDefault();
    typeInto(box, `\n${indent[0]}`);
  });

  /** @param {string} text */
  const write = (text) => {
    box.value = text;
    box.dispatchEvent(new Event("input"));
  };
  const caption = element("label", { className: "sem-label", htmlFor: box.id }, label);
  return { field: element("div", { className: "sem-field" }, caption, frame), box, write };
}

/**
 * Replaces the selection as typing would, so that it can be undone.
 * @param {HTMLTextAreaElement} box
 * @param {string} text
 */
function typeInto(box, text) {
  box.focus();
  if (document.execCommand(text ? "insertText" : "delete", false, text)) return;
  box.setRangeText(text, box.selectionStart, box.selectionEnd, "end");
  box.dispatchEvent(new Event("input"));
}

/**
 * Moves the selected lines in or out by one level.
 * @param {HTMLTextAreaElement} box
 * @param {boolean} isInward
 */
function shiftLines(box, isInward) {
  const { value, selectionStart, selectionEnd } = box;
  const start = value.slice(0, selectionStart).lastIndexOf("\n") + 1;
  // A selection that ends with a line break does not reach into the next line.
  const end = `${value}\n`.indexOf("\n", Math.max(selectionStart, selectionEnd - 1));
  const lines = value.slice(start, end);
  const shifted = isInward ? lines.replace(/^/gm, INDENT) : lines.replace(/^( {1,2}|\t)/gm, "");
  if (shifted === lines) return;
  box.setSelectionRange(start, end);
  typeInto(box, shifted);
  const caret = Math.max(start, selectionEnd + shifted.length - lines.length);
  box.setSelectionRange(selectionStart === selectionEnd ? caret : start, caret);
}

/**
 * Makes a box fit for a tree written as an outline: Tab indents, and so does leaving the first line.
 * @param {HTMLTextAreaElement} box
 * @returns {HTMLButtonElement[]} the same for a keyboard with no Tab
 */
function indentation(box) {
  // Tab passes through the box until it is clicked or typed in, and again after Escape.
  let isLeaving = true;
  box.addEventListener("keydown", (event) => {
    if (event.key === "Shift" || event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    if (event.key === "Tab" && !isLeaving) {
      event.preventDefault();
      shiftLines(box, !event.shiftKey);
    } else if (event.key === "Enter" && /^\S[^\n]*$/.test(box.value.slice(0, box.selectionStart))) {
      event.preventDefault();
      typeInto(box, `\n${INDENT}`);
    }
    isLeaving = event.key === "Escape";
  });
  box.addEventListener("pointerdown", () => (isLeaving = false));
  box.addEventListener("input", () => (isLeaving = false));
  box.addEventListener("blur", () => (isLeaving = true));
  return [button(say("page_indent"), () => shiftLines(box, true)), button(say("page_outdent"), () => shiftLines(box, false))];
}
