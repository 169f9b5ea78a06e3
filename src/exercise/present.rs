//! An exercise in a page or a terminal. Only a teacher's edition holds its solution; where its author
//! allows, a student's page works one out.

use std::fmt::Write;

use serde_json::json;

use super::guess::{Guess, Standing};
use super::{Exercise, Fact, Kind, Marking, Solution, Verdict};
use crate::locale::{Prose, message};
use crate::render::html::{self, escape};
use crate::render::markdown::{Audience, Image, Markdown, Styling};
use crate::render::{diff, listing, typing};
use crate::source::Source;

/// An exercise where a chapter puts it.
pub(crate) struct Placed<'a> {
    pub exercise: &'a Exercise,
    /// Its path under the exercises folder, such as `scope/shadowing`.
    pub name: &'a str,
    /// Such as `3.2`.
    pub number: &'a str,
    /// The verdict on the answer file beside it.
    pub marking: &'a Marking,
    pub with_solution: bool,
    /// Whether the book lets a page work out solutions. An exercise may say otherwise.
    pub may_reveal: bool,
}

impl Placed<'_> {
    fn heading(&self) -> String {
        message!(exercise_heading, number = self.number).to_string()
    }

    pub(crate) fn html(&self, id: &str) -> String {
        let Placed { exercise, name, marking, .. } = *self;
        let mut out = format!(
            r#"<div class="sem sem-exercise" id="{id}" data-exercise="{}" data-verdict="{}" data-spec="{}"{}>"#,
            escape(name),
            marking.verdict.name(),
            escape(&public_json(exercise)),
            self.script_attributes(id)
        );
        let title = escape(exercise.spec.title.as_deref().unwrap_or(""));
        let (heading, badge) = (html::caption(self.heading()), badge(marking.verdict));
        let _ = write!(
            out,
            r#"<div class="sem-heading">{heading}<strong>{title}</strong>{badge}</div>{}"#,
            statement_html(exercise, id)
        );
        let file = Prose::plain(" ").then(message!(exercise_save_as, name).into());
        let _ = write!(
            out,
            r#"<div class="sem-view"><p class="sem-note sem-form">{}<span class="sem-file">{}</span></p><div class="sem-marking" role="status">{}</div>"#,
            html::prose(&exercise.form()),
            html::prose(&file),
            marking_html(marking)
        );
        // Each hint holds the next, so they open one at a time.
        let hints = &exercise.spec.hints;
        for (index, hint) in hints.iter().enumerate() {
            let hint = exercise.markdown(hint, Audience::Student);
            let notes = exercise.html_of(&hint, &format!("{id}-hint{index}"));
            let _ = write!(
                out,
                r#"<details class="sem-hint"><summary>{}</summary>{notes}"#,
                escape(
                    &message!(exercise_hint_heading, number = index + 1, count = hints.len())
                        .to_string()
                )
            );
        }
        out += &"</details>".repeat(hints.len());
        out += "</div>";
        if self.with_solution {
            let _ = write!(
                out,
                r#"<div class="sem-view sem-solution">{}</div>"#,
                solution_html(exercise, &format!("{id}-solution"))
            );
        }
        html::one_line(&(out + "</div>"))
    }

    /// What the page's script needs to help with an answer.
    fn script_attributes(&self, id: &str) -> String {
        let exercise = self.exercise;
        let mut out = String::new();
        if places_are_in_the_answer(exercise.spec.kind) {
            out += r#" data-places="answer""#;
        }
        if let Some(line) = exercise.question.first_line() {
            let _ = write!(out, r#" data-first-line="{}""#, escape(&line));
        }
        if exercise.spec.reveal.unwrap_or(self.may_reveal) && !self.with_solution {
            // What the author wrote cannot be computed. In an attribute, no search finds it.
            let explanation = explanation_html(exercise, &format!("{id}-worked"));
            let worked = json!({"sample": exercise.spec.solution, "explanation": explanation});
            let _ = write!(out, r#" data-worked="{}""#, escape(&worked.to_string()));
        }
        out
    }

    pub(crate) fn text(&self) -> String {
        let title =
            self.exercise.spec.title.as_ref().map_or(String::new(), |title| format!(": {title}"));
        let mut out = format!("{}{title}\n\n{}", self.heading(), statement_text(self.exercise));
        if self.marking.verdict != Verdict::Unanswered {
            let _ = write!(out, "\n{}: {}\n", self.marking.verdict.message(), self.marking.text());
        }
        if self.with_solution {
            let _ = write!(out, "\n{}", solution_text(self.exercise));
        }
        out
    }
}

/// What a page marks answers from.
pub(crate) fn public_json(exercise: &Exercise) -> String {
    serde_json::to_string(&exercise.public_spec()).unwrap_or_default()
}

/// Whether a position in feedback is one in the answer, rather than in the exercise's program.
fn places_are_in_the_answer(kind: Kind) -> bool {
    ![Kind::Predict, Kind::Free, Kind::Reduce, Kind::Type, Kind::Choice].contains(&kind)
}

impl Exercise {
    /// One of its author's texts.
    pub(crate) fn markdown(&self, text: &str, audience: Audience) -> Markdown {
        let languages = self.spec.fence_languages(audience == Audience::Student);
        Markdown::among(&languages, text, audience, self.spec.program.as_deref())
    }

    fn explanation(&self) -> Option<Markdown> {
        Some(self.markdown(self.spec.explanation.as_ref()?, Audience::Teacher))
    }

    /// Its images go into the page, since nothing beside an exercise is published.
    fn html_of(&self, text: &Markdown, id: &str) -> String {
        let address = |path: &str| {
            let remote = Image::is_remote(path).then(|| path.to_owned());
            self.images.get(path).map(Image::data_url).or(remote)
        };
        text.html(Styling::Ours { id }, &address)
    }

    /// The letter of a `choice` exercise's option.
    fn letter_of(&self, option: &str) -> Option<char> {
        ('A'..='Z').zip(&self.spec.choices).find(|(_, it)| *it == option).map(|(letter, _)| letter)
    }
}

/// The prompt, the program, the facts and any options, as children of a `.sem`.
fn statement_html(exercise: &Exercise, id: &str) -> String {
    let prompt = match &exercise.spec.prompt {
        Some(prompt) => {
            exercise.html_of(&exercise.markdown(prompt, Audience::Student), &format!("{id}-prompt"))
        }
        None => html::note(&exercise.task()),
    };
    let mut out = format!(r#"<div class="sem-view">{prompt}</div>"#);
    if let Some(program) = &exercise.spec.program {
        out += &listing::html(&Source::new(program), exercise.language, &[]);
    }
    for (name, value) in exercise.facts().iter().map(Fact::words) {
        out += &html::premise(name, &value);
    }
    if exercise.spec.kind == Kind::Choice {
        out += r#"<div class="sem-view"><ol class="sem-choices" type="A">"#;
        for (index, option) in exercise.spec.choices.iter().enumerate() {
            let option =
                exercise.html_of(&Markdown::phrase(option), &format!("{id}-option{index}"));
            let _ = write!(out, "<li>{option}</li>");
        }
        out += "</ol></div>";
    }
    out
}

pub(crate) fn statement_text(exercise: &Exercise) -> String {
    let mut out = match &exercise.spec.prompt {
        Some(prompt) => exercise.markdown(prompt, Audience::Student).text(),
        None => format!("{}\n\n", exercise.task()),
    };
    if let Some(program) = &exercise.spec.program {
        let _ = writeln!(out, "{}", listing::text(&Source::new(program), &[]));
    }
    for (name, value) in exercise.facts().iter().map(Fact::words) {
        let _ = writeln!(out, "{name}: {value}");
    }
    for (letter, option) in ('A'..='Z').zip(&exercise.spec.choices) {
        let _ = writeln!(out, "{letter}. {}", Markdown::phrase(option).text().trim_end());
    }
    format!("{out}{}\n", exercise.form())
}

pub(crate) fn solution_text(exercise: &Exercise) -> String {
    let solution = exercise.solution();
    let letter = exercise.letter_of(&solution.answer).map_or(String::new(), |it| format!("{it}. "));
    let explanation = exercise.explanation().map_or(String::new(), |text| text.text());
    let working = solution.working().map_or(String::new(), |block| block.text());
    let (heading, answer) = (message!(exercise_solution), solution.answer.trim_end());
    format!("{heading}:\n{letter}{answer}\n\n{explanation}{working}")
}

pub(crate) fn solution_html(exercise: &Exercise, id: &str) -> String {
    let solution = exercise.solution();
    let answer = match exercise.letter_of(&solution.answer) {
        Some(letter) => {
            let option = Markdown::phrase(&solution.answer);
            let option = exercise.html_of(&option, &format!("{id}-option"));
            format!("<div><strong>{letter}.</strong> {option}</div>")
        }
        None => answer_html(&solution),
    };
    with_working(&(answer + &explanation_html(exercise, id)), &solution, id)
}

/// The solution as a page works it out. It has no Markdown, whose reader would swell the engine.
pub(crate) fn worked_html(exercise: &Exercise, id: &str) -> String {
    let solution = exercise.solution();
    let answer = match exercise.letter_of(&solution.answer) {
        Some(letter) => format!("<div><strong>{letter}</strong></div>"),
        None => answer_html(&solution),
    };
    with_working(&answer, &solution, id)
}

fn answer_html(solution: &Solution) -> String {
    if solution.answer.is_empty() {
        return html::note(&message!(exercise_no_sample).into());
    }
    let answer = listing::inline(solution.answer.trim_end(), solution.language, &[]);
    format!(r#"<div class="sem-mono">{answer}</div>"#)
}

fn explanation_html(exercise: &Exercise, id: &str) -> String {
    let explanation = exercise.explanation();
    explanation.map_or(String::new(), |text| exercise.html_of(&text, &format!("{id}-explanation")))
}

fn with_working(answer: &str, solution: &Solution, id: &str) -> String {
    html::callout("sem-good", message!(exercise_solution), answer)
        + &solution.working().map_or(String::new(), |block| block.html(id))
}

/// An unfinished answer as a tree, if answers to this exercise are trees. Nothing in it is marked.
pub(crate) fn sketch_html(exercise: &Exercise, answer: &str, id: &str) -> String {
    let answer = exercise.tidied(Source::new(answer).text());
    let Some(sketch) = exercise.question.sketch(&answer) else { return String::new() };
    let mut out = String::new();
    if !sketch.derivation.judgments.is_empty() {
        out += &html::caption(message!(sketch_heading));
        out += &typing::proof_html(&sketch.derivation, exercise.language, id);
    }
    if let Some((line, reason)) = sketch.unread {
        out += &html::note(&message!(sketch_left_out, line, reason).into());
    }
    out
}

/// What a reader is told of a guess at a block's hidden results.
pub(crate) fn guess_html(guess: &Guess) -> String {
    let (class, heading) = match guess.standing {
        Standing::Right => ("sem-good", message!(guess_heading_right)),
        Standing::Sided | Standing::Unmarked => ("sem-focus", message!(guess_heading)),
        Standing::Wrong => ("sem-fault", message!(guess_heading_wrong)),
    };
    html::callout(class, heading, &html::note(&guess.feedback))
}

pub(crate) fn marking_html(marking: &Marking) -> String {
    let (class, heading) = match (marking.verdict, marking.credit()) {
        (Verdict::Unanswered, _) => return String::new(),
        (Verdict::Correct, _) => ("sem-good", message!(marking_heading_correct)),
        (Verdict::Unreadable, None) => ("sem-focus", message!(marking_heading_unreadable)),
        (Verdict::Unreadable, Some(percent)) => {
            ("sem-focus", message!(marking_heading_partly_read, percent))
        }
        (Verdict::Wrong, None) => ("sem-fault", message!(marking_heading_wrong)),
        (Verdict::Wrong, Some(percent)) => {
            ("sem-fault", message!(marking_heading_partly_right, percent))
        }
    };
    html::callout(class, heading.to_string(), &html::note(&marking.feedback))
        + &marking.diff.as_ref().map_or(String::new(), diff::html)
}

/// The style sheet gives it its sign and its colour.
pub(crate) fn badge(verdict: Verdict) -> String {
    let words = escape(&verdict.message().to_string());
    format!(r#"<span class="sem-badge" data-verdict="{}">{words}</span>"#, verdict.name())
}
