//! Puts a fault in a question at its place in the exam file.

use toml::de::DeTable;

use super::Trouble;
use crate::source::{Diagnostic, Fault, Source, Span};

/// An exam file, as errors quote it.
pub struct File {
    pub path: String,
    pub text: String,
}

impl File {
    pub fn trouble(&self, fault: &Diagnostic) -> Trouble {
        Trouble::Fault(crate::files::Report::of(
            fault,
            &Source::new(&self.text),
            self.path.as_ref(),
        ))
    }

    /// A fault either names a field of the question, or has its span in `program`.
    pub fn trouble_in(
        &self,
        index: usize,
        mut fault: Diagnostic,
        program: Option<&str>,
    ) -> Trouble {
        let field = if let Fault::Option(name) = &fault.fault { &**name } else { "program" };
        let (inner, whole) = (fault.span, self.span(index, field).unwrap_or_default());
        (fault.span, fault.related) = (whole, Vec::new());
        if let Some(program) = program.filter(|_| !matches!(fault.fault, Fault::Option(_))) {
            match self.text[whole.range()].find(program) {
                Some(at) => {
                    let start = whole.start + at as u32;
                    fault.span = Span { start: start + inner.start, end: start + inner.end };
                }
                // Its holes are filled, or it is written with escapes.
                None => {
                    let source = Source::new(program);
                    let at = source.position(inner);
                    let line = source.excerpt(source.line(at.line), 80);
                    fault.message =
                        format!("{}, at {at} of the program: `{}`", fault.message, line.trim())
                            .into();
                }
            }
        }
        fault.message = format!("question {}: {}", index + 1, fault.message).into();
        self.trouble(&fault)
    }

    /// The value of a field, or else the question's header.
    fn span(&self, index: usize, field: &str) -> Option<Span> {
        let table = DeTable::parse(&self.text).ok()?;
        let list = table.get_ref().iter().find(|(key, _)| key.get_ref().starts_with("question"));
        let question = list?.1.get_ref().as_array()?.get(index)?;
        let value = question.get_ref().as_table()?.iter().find(|(key, _)| key.get_ref() == field);
        Some(value.map_or(question.span(), |(_, value)| value.span()).into())
    }
}
