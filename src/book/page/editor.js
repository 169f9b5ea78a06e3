// An editor for every running block, and the playground.
/* global ask, button, codeField, definitionOf, element, frameOf, labelled, liveElements, messageOf, presentButton, programBox, quietForm, say */

/** @typedef {{language: string, options: string, program: string}} Fence */
/** @typedef {{name: string, about: string, on: boolean}} Choice */
/** @typedef {{with: Choice[], show: Choice[], given: ?string, input: ?string, others: string}} Choices */

/**
 * The controls for a block's options. They arrive once the engine has said what there is to choose.
 * @param {Fence} fence
 */
function optionControls(fence) {
  const holder = element("div", { className: "sem-options" });
  let options = fence.options;
  /** An option that is left alone keeps its default, which may differ from view to view. @type {Record<string, string>} */
  const chosen = {};

  /** @type {(name: string, legend: string, choices: Choice[]) => HTMLElement} */
  const checkboxes = (name, legend, choices) => {
    const boxes = choices.map((choice) => element("input", { type: "checkbox", value: choice.name, checked: choice.on }));
    const labels = choices.map((choice, index) => element("label", { title: choice.about }, boxes[index], choice.name));
    const onchange = () => (chosen[name] = boxes.filter((box) => box.checked).map((box) => box.value).join(","));
    return element("fieldset", { onchange }, element("legend", { className: "sem-label" }, legend), ...labels);
  };

  /** @type {(label: string, value: string, placeholder: string, changed: (value: string) => void) => HTMLElement} */
  const line = (label, value, placeholder, changed) => {
    const box = element("input", { value, placeholder, className: "sem-mono", spellcheck: false, autocapitalize: "off" });
    box.oninput = () => changed(box.value);
    return labelled(label, box);
  };

  const ready = ask({ action: "choices", language: fence.language, options }).then((/** @type {Choices} */ choices) => {
    if (choices.input !== null) {
      const box = programBox(choices.input, 1);
      box.oninput = () => (chosen.input = box.value);
      holder.append(labelled(say("page_input"), box));
    }
    holder.append(checkboxes("with", say("page_semantics"), choices.with), checkboxes("show", say("page_views"), choices.show));
    if (choices.given !== null) holder.append(line(say("page_given"), choices.given, "y=10", (value) => (chosen.given = value)));
    // The options with controls of their own stay as they were when the others are rewritten.
    const controlled = fence.options.match(/\b(with|show|given|input)="(\\.|[^"\\])*"/g) ?? [];
    holder.append(line(say("page_other_options"), choices.others, "steps=5000", (value) => (options = [...controlled, value].join(" "))));
  });
  return { holder, ready, current: () => ({ options, chosen }) };
}

/**
 * A box for each file of a defined language, its own first. A built-in language has none.
 * @param {string} language
 */
function ruleControls(language) {
  const files = definitionOf({ language }).map(({ name, text }) => ({ name, ...codeField(`${name}.sem`, text, 2) }));
  const fields = files.map(({ field }) => field).reverse();
  const summary = element("summary", {}, say("page_rules"));
  const holders = files.length ? [element("details", { className: "sem-rule-files" }, summary, ...fields)] : [];
  return { holders, current: () => files.map(({ name, box }) => ({ name, text: box.value })) };
}

/**
 * An editor, whose results replace the contents of `output`.
 * @param {Fence} fence
 * @param {string} id The id of the block that it writes.
 * @param {HTMLElement} output
 * @param {{reset: () => void, ran?: (fence: Fence) => void, extras?: Node[]}} hooks
 */
function editor(fence, id, output, hooks) {
  const { field, box } = codeField(say("page_program", { language: fence.language }), fence.program, 2);
  const controls = optionControls(fence);
  const rules = ruleControls(fence.language);
  const status = element("span", { className: "sem-status", role: "status" });
  let running = new AbortController();
  const stop = () => running.abort();

  const run = async () => {
    stop();
    const { signal } = (running = new AbortController());
    const program = box.value;
    status.replaceChildren(say("page_running"));
    try {
      const done = await ask({ action: "run", language: fence.language, text: program, id, definition: rules.current(), ...controls.current() }, signal);
      output.innerHTML = done.html;
      output.firstElementChild?.dispatchEvent(new Event("sem-rendered", { bubbles: true }));
      status.replaceChildren(element("span", { className: "sem-hidden" }, done.summary));
      hooks.ran?.({ language: fence.language, options: done.options, program });
    } catch (error) {
      if (!signal.aborted) status.replaceChildren(messageOf(error));
    }
  };

  controls.ready.catch((error) => status.replaceChildren(messageOf(error)));
  const [form, runButton] = quietForm(say("page_run"), run);
  const reset = button(say("page_reset"), hooks.reset);
  const actions = element("div", { className: "sem-actions" }, runButton, reset, ...(hooks.extras ?? []), status);
  form.append(field, ...rules.holders, controls.holder, actions);
  return { form, box, reset, run, stop };
}

/** @param {HTMLElement} block */
function makeEditable(block) {
  const { language = "", program = "" } = block.dataset;
  // Whoever runs a program wants to see its results.
  const options = (block.dataset.options ?? "").replace(/(^| )hide="true"/, "");
  const panel = element("div", { className: "sem sem-editor", hidden: true });
  const { frame, tab, output } = frameOf(block);
  /** @type {ReturnType<typeof editor> | undefined} */
  let opened;

  const start = () => {
    opened?.stop();
    opened = editor({ language, options, program }, block.id, output, { reset });
    panel.replaceChildren(opened.form);
  };
  const reset = () => {
    start();
    output.replaceChildren(block);
    opened?.box.focus();
  };
  const toggle = button(say("page_edit"), () => {
    if (!opened) start();
    panel.hidden = !panel.hidden;
    toggle.ariaExpanded = String(!panel.hidden);
    if (!panel.hidden) opened?.box.focus();
  });
  toggle.ariaExpanded = "false";

  frame.classList.add("sem-live");
  tab.append(toggle);
  output.before(panel);
}

/** @param {HTMLElement} playground */
function startPlayground(playground) {
  /** @type {Record<string, string>} */
  const samples = JSON.parse(playground.dataset.samples ?? "{}");
  const output = element("div", {});
  const link = element("a", {}, say("page_link"));
  const select = element("select", {}, ...Object.keys(samples).map((name) => element("option", { value: name }, name)));
  const picker = labelled(say("page_language"), select);
  /** @type {ReturnType<typeof editor> | undefined} */
  let opened;

  /** @type {(fence: Fence) => string} */
  const fragment = (fence) => `#${new URLSearchParams(fence)}`;
  /** @type {(language: string) => Fence} */
  const sample = (language) => ({ language, options: "", program: samples[language] });

  /** @param {Fence} fence */
  const open = (fence) => {
    opened?.stop();
    select.value = fence.language;
    link.href = fragment(fence);
    const reset = () => open(fence).box.focus();
    /** @param {Fence} ran */
    const ran = (ran) => {
      history.replaceState(null, "", (link.href = fragment(ran)));
      present.hidden = false;
    };
    const present = Object.assign(presentButton(output), { hidden: true });
    opened = editor(fence, `${playground.id}-result`, output, { reset, ran, extras: [present, link] });
    opened.form.prepend(picker);
    playground.replaceChildren(opened.form);
    output.replaceChildren();
    return opened;
  };

  const openLink = () => {
    const shared = new URLSearchParams(location.hash.slice(1));
    const [language, program] = [shared.get("language") ?? "", shared.get("program")];
    if (program === null || !Object.hasOwn(samples, language)) return false;
    open({ language, options: shared.get("options") ?? "", program }).run();
    return true;
  };

  /** What was typed in each language, so that a look at another loses nothing. @type {Map<string, string>} */
  const drafts = new Map();
  let language = "";
  select.onfocus = select.onpointerdown = () => (language = select.value);
  select.onchange = () => {
    drafts.set(language, opened?.box.value ?? "");
    language = select.value;
    open({ ...sample(language), program: drafts.get(language) ?? samples[language] });
    select.focus();
  };
  playground.classList.add("sem-editor");
  playground.after(output);
  addEventListener("hashchange", openLink);
  if (!openLink()) open(sample(select.value));
}

liveElements(".sem[data-program]").forEach(makeEditable);
// print.html has the playground too, and is not for running things.
if (!location.pathname.endsWith("/print.html")) liveElements(".sem-playground").forEach(startPlayground);
