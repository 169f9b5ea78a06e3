// A guess at a block that hides its results. Showing them says whose answer it was.
/* global ask, element, labelled, liveElements, messageOf, note, quietForm, say, warmUp */

/** @param {HTMLElement} results */
function offerGuess(results) {
  if (!(results instanceof HTMLDetailsElement)) return;
  const { language, options, program } = results.parentElement?.dataset ?? {};
  const box = element("input", { className: "sem-mono", spellcheck: false, autocapitalize: "off", autocomplete: "off" });
  const verdict = element("div", { className: "sem-guessed", role: "status" });
  let judged = "";

  const judge = async () => {
    const guess = box.value.trim();
    if (!results.open || guess === judged) return;
    judged = guess;
    verdict.replaceChildren();
    if (!guess) return;
    try {
      const done = await ask({ action: "guess", language, options, text: program, guess });
      if (guess !== judged) return;
      verdict.innerHTML = done.html;
      verdict.dispatchEvent(new Event("sem-rendered", { bubbles: true }));
    } catch (error) {
      judged = "";
      verdict.replaceChildren(element("div", { className: "sem-callout" }, note(messageOf(error))));
    }
  };

  const [form, submit] = quietForm(say("page_check_guess"), () => {
    results.open = true;
    judge();
  });
  Object.assign(submit, { title: "Enter", ariaKeyShortcuts: "Enter" });
  form.classList.add("sem-guess");
  form.append(labelled(say("page_guess"), box), submit);
  box.addEventListener("focus", () => warmUp().catch(() => {}), { once: true });
  results.addEventListener("toggle", judge);
  results.before(form);
  results.firstElementChild?.after(verdict);
}

liveElements(".sem[data-program] > .sem-reveal").forEach(offerGuess);
