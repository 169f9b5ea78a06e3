//! An exercise in a page or a terminal. Only a teacher's edition ever calls for its solution.

use std::fmt::Write;

use super::{Exercise, Fact, Marking, Verdict, paragraphs};
use crate::locale::{Message, Prose, message};
use crate::render::html::{self, escape};
use crate::render::{diff, listing};
use crate::source::Source;

/// [`no_sample`] in English.
pub(crate) const NO_SAMPLE: &str = "Any answer that passes will do.";

/// Stands for the solution of an exercise that has no sample.
pub(crate) fn no_sample() -> Message {
    message!(exercise_no_sample)
}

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
}

impl Placed<'_> {
    fn heading(&self) -> String {
        message!(exercise_heading, number = self.number).to_string()
    }

    pub(crate) fn html(&self, id: &str) -> String {
        let Placed { exercise, name, marking, .. } = *self;
        // The page marks answers from this.
        let public = serde_json::to_string(&exercise.public_spec()).unwrap_or_default();
        let mut out = format!(
            r#"<div class="sem sem-exercise" id="{id}" data-exercise="{}" data-verdict="{}" data-spec="{}">"#,
            escape(name),
            marking.verdict.name(),
            escape(&public)
        );
        let title = escape(exercise.spec.title.as_deref().unwrap_or(""));
        let (heading, badge) = (html::caption(&self.heading()), badge(marking.verdict));
        let _ = write!(
            out,
            r#"<div class="sem-heading">{heading}<strong>{title}</strong>{badge}</div>{}"#,
            statement_html(
                exercise,
                &exercise.stated_facts().iter().map(Fact::words).collect::<Vec<_>>()
            )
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
            let notes: String = paragraphs(hint).iter().map(html::note).collect();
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

/// The prompt, the program and the facts, as children of a `.sem`.
pub(crate) fn statement_html(exercise: &Exercise, facts: &[(impl AsRef<str>, String)]) -> String {
    let mut out = format!(
        r#"<div class="sem-view">{}</div>"#,
        exercise.prompt().iter().map(html::note).collect::<String>()
    );
    out.extend(
        exercise
            .spec
            .program
            .as_ref()
            .map(|text| listing::html(&Source::new(text), exercise.language, &[])),
    );
    out.extend(facts.iter().map(|(name, value)| html::premise(name.as_ref(), value)));
    out
}

pub(crate) fn statement_text(exercise: &Exercise) -> String {
    let mut out: String =
        exercise.prompt().iter().map(|paragraph| format!("{paragraph}\n\n")).collect();
    out.extend(
        exercise.spec.program.as_ref().map(|text| listing::text(&Source::new(text), &[]) + "\n"),
    );
    out.extend(
        exercise
            .stated_facts()
            .iter()
            .map(Fact::words)
            .map(|(name, value)| format!("{name}: {value}\n")),
    );
    format!("{out}{}\n", exercise.form())
}

pub(crate) fn solution_text(exercise: &Exercise) -> String {
    let solution = exercise.solution();
    let working = solution.working().map_or(String::new(), |block| block.text());
    format!("{}:\n{}\n\n{working}", message!(exercise_solution), solution.answer.trim_end())
}

pub(crate) fn solution_html(exercise: &Exercise, id: &str) -> String {
    let solution = exercise.solution();
    let answer = match &*solution.answer {
        "" => html::note(&no_sample().into()),
        answer => format!(
            r#"<div class="sem-mono">{}</div>"#,
            listing::inline(answer.trim_end(), solution.language, &[])
        ),
    };
    html::callout("sem-good", &message!(exercise_solution).to_string(), &answer)
        + &solution.working().map_or(String::new(), |block| block.html(id))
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
    html::callout(class, &heading.to_string(), &html::note(&marking.feedback))
        + &marking.diff.as_ref().map_or(String::new(), diff::html)
}

/// The style sheet gives it its sign and its colour.
pub(crate) fn badge(verdict: Verdict) -> String {
    let words = escape(&verdict.message().to_string());
    format!(r#"<span class="sem-badge" data-verdict="{}">{words}</span>"#, verdict.name())
}
