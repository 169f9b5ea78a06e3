//! An exercise in a page or a terminal. Only a teacher's edition ever calls for its solution.

use std::fmt::Write;

use super::{Exercise, Kind, Marking, Spec, Verdict, paragraphs};
use crate::locale::Prose;
use crate::render::html::{self, escape};
use crate::render::{diff, listing};
use crate::source::{Language, Source};

/// Stands for the solution of an exercise that has no sample.
pub const NO_SAMPLE: &str = "Any answer that passes will do.";

/// An exercise where a chapter puts it.
pub struct Placed<'a> {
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
        format!("Exercise {}", self.number)
    }

    pub fn html(&self, id: &str) -> String {
        let Placed { exercise, name, marking, .. } = *self;
        // The page marks answers from this, so it is all of the exercise but its sample solution.
        let public = serde_json::to_string(&Spec {
            solution: None,
            hints: Vec::new(),
            ..exercise.spec.clone()
        })
        .unwrap_or_default();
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
            statement_html(exercise, &exercise.facts())
        );
        let file = Prose::from(" Save it as ")
            .code(format!("{name}.answer"))
            .text(" beside the exercise.");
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
                r#"<details class="sem-hint"><summary>Hint {} of {}</summary>{notes}"#,
                index + 1,
                hints.len()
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

    pub fn text(&self) -> String {
        let title =
            self.exercise.spec.title.as_ref().map_or(String::new(), |title| format!(": {title}"));
        let mut out = format!("{}{title}\n\n{}", self.heading(), statement_text(self.exercise));
        if self.marking.verdict != Verdict::Unanswered {
            let _ = write!(out, "\n{}: {}\n", self.marking.verdict.name(), self.marking.text());
        }
        if self.with_solution {
            let _ = write!(out, "\n{}", solution_text(self.exercise));
        }
        out
    }
}

/// The prompt, the program and the facts, as children of a `.sem`.
pub fn statement_html(exercise: &Exercise, facts: &[(&str, String)]) -> String {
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
    out.extend(facts.iter().map(|(name, value)| html::premise(name, value)));
    out
}

pub fn statement_text(exercise: &Exercise) -> String {
    let mut out: String =
        exercise.prompt().iter().map(|paragraph| format!("{paragraph}\n\n")).collect();
    out.extend(
        exercise.spec.program.as_ref().map(|text| listing::text(&Source::new(text), &[]) + "\n"),
    );
    out.extend(exercise.facts().iter().map(|(name, value)| format!("{name}: {value}\n")));
    format!("{out}{}\n", exercise.form())
}

pub fn solution_text(exercise: &Exercise) -> String {
    let solution = exercise.solution();
    let working = solution.working().map_or(String::new(), |block| block.text());
    format!("Solution:\n{}\n\n{working}", solution.answer.trim_end())
}

pub fn solution_html(exercise: &Exercise, id: &str) -> String {
    let solution = exercise.solution();
    let language =
        if exercise.spec.kind == Kind::Compile { Language::Cil } else { exercise.language };
    let answer = match &*solution.answer {
        "" => html::note(&NO_SAMPLE.into()),
        answer => format!(
            r#"<div class="sem-mono">{}</div>"#,
            listing::inline(answer.trim_end(), language, &[])
        ),
    };
    html::callout("sem-good", "Solution", &answer)
        + &solution.working().map_or(String::new(), |block| block.html(id))
}

pub fn marking_html(marking: &Marking) -> String {
    let (class, heading) = match marking.verdict {
        Verdict::Unanswered => return String::new(),
        Verdict::Correct => ("sem-good", "Correct".into()),
        Verdict::Unreadable => ("sem-focus", "Unreadable, so not marked".into()),
        Verdict::Wrong if let Some(credit) = marking.credit() => {
            ("sem-fault", format!("Wrong, with {credit}"))
        }
        Verdict::Wrong => ("sem-fault", "Wrong".into()),
    };
    html::callout(class, &heading, &html::note(&marking.feedback))
        + &marking.diff.as_ref().map_or(String::new(), diff::html)
}

/// The style sheet gives it its sign and its colour.
pub fn badge(verdict: Verdict) -> String {
    format!(r#"<span class="sem-badge" data-verdict="{0}">{0}</span>"#, verdict.name())
}
