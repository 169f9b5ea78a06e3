//! What the teacher adds to a question: its Markdown, and the figures of its key.

use super::record::{Label, Question};
use crate::exercise::{Exercise, FieldFault, Spec};
use crate::locale::message;
use crate::render::block::Block;
use crate::render::markdown::{Audience, Markdown};
use crate::source::{Diagnostic, Source};

/// A field of a question that holds Markdown.
pub(super) struct Text<'a> {
    /// The question or the part whose field it is.
    pub(super) owner: Label,
    pub(super) field: &'static str,
    pub(super) written: &'a str,
    pub(super) audience: Audience,
    program: Option<&'a str>,
    spec: &'a Spec,
}

impl Text<'_> {
    pub(super) fn markdown(&self) -> Markdown {
        let languages = self.spec.fence_languages(self.audience == Audience::Student);
        Markdown::among(&languages, self.written, self.audience, self.program)
    }
}

impl Question {
    fn text<'a>(&'a self, field: &'static str, written: &'a str, audience: Audience) -> Text<'a> {
        Text {
            owner: self.label,
            field,
            written,
            audience,
            program: self.spec.program.as_deref(),
            spec: &self.spec,
        }
    }

    /// The prompt that stands above all the parts of its question.
    pub(super) fn stem_prompt(&self) -> Option<Text<'_>> {
        let stem = self.stem.as_ref()?;
        let text = self.text("prompt", stem.prompt.as_deref()?, Audience::Student);
        Some(Text {
            owner: Label { part: None, ..self.label },
            program: stem.program.as_deref(),
            ..text
        })
    }

    pub(super) fn prompt(&self) -> Option<Text<'_>> {
        Some(self.text("prompt", self.spec.prompt.as_deref()?, Audience::Student))
    }

    /// The model answer of an open question.
    pub(super) fn model(&self) -> Option<Text<'_>> {
        let written = self.spec.solution.as_deref().filter(|_| self.is_open())?;
        Some(self.text("solution", written, Audience::Teacher))
    }

    pub(super) fn explanation(&self) -> Option<Text<'_>> {
        Some(self.text("explanation", self.spec.explanation.as_deref()?, Audience::Teacher))
    }

    /// All its Markdown. A stem's comes with the first part only.
    pub(super) fn texts(&self) -> Vec<Text<'_>> {
        let stem = self.stem_prompt().filter(|_| self.label.part == Some('a'));
        let options =
            self.spec.choices.iter().map(|it| self.text("options", it, Audience::Student));
        let rubric = self.rubric.iter().map(|it| self.text("rubric", &it.text, Audience::Teacher));
        let prose = [stem, self.prompt(), self.model(), self.explanation()];
        prose.into_iter().flatten().chain(options).chain(rubric).collect()
    }
}

/// Fails at the first fence of a question that does not run.
pub(super) fn check(question: &Question) -> Result<(), (Label, FieldFault)> {
    for text in question.texts() {
        if let Some(fault) = text.markdown().fault() {
            return Err((text.owner, FieldFault::in_text(fault.clone(), text.field, text.written)));
        }
    }
    Ok(())
}

/// The figures of a question's key: those that its `show` names, or else the usual one of its kind.
pub(super) fn figures(question: &Question, exercise: &Exercise) -> Result<Vec<Block>, Diagnostic> {
    let Some(chosen) = &question.show else {
        return Ok(Vec::from_iter(exercise.solution().working()));
    };
    let spec = &question.spec;
    let mut defaults = spec.run_settings();
    let fields = [
        ("with", &spec.with),
        ("rules", &spec.rules),
        ("replace", &spec.replace),
        ("by", &spec.by),
    ];
    for (name, value) in fields {
        if let Some(value) = value {
            defaults.set(name, value);
        }
    }
    // A question that asks for a program has its figures drawn from the answer.
    let program = spec.program.as_deref().unwrap_or(&question.answer);
    let mut blocks = Vec::new();
    for options in chosen {
        let options = format!("show={options}");
        match Block::from_fence(exercise.language, &options, Source::new(program), &defaults) {
            Ok(block) => blocks.push(block),
            Err(_) if program.is_empty() && exercise.spec.program.is_none() => {
                let fault = Diagnostic::option("show", message!(exam_show_nothing));
                return Err(fault.hint(message!(exam_show_nothing_hint)));
            }
            Err(mut faults) => return Err(faults.0.swap_remove(0).in_option("show")),
        }
    }
    Ok(blocks)
}
