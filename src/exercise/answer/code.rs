//! Answers that are terms or programs.

use super::reader::Reader;
use crate::exercise::marking::Marking;
use crate::expr;
use crate::locale::message;
use crate::program::Program;
use crate::source::{Diagnostic, Language, Source, lex};

impl Reader {
    /// An answer that is a term, perhaps quoted, introduced, or capitalised by a keyboard.
    pub(in crate::exercise) fn term(&self, text: &str) -> Result<expr::Program, Unparsed> {
        let language = self.language;
        let source = Source::new(text.trim_end().trim_matches('`'));
        expr::parse(&source, language).or_else(|fault| {
            let plain = lower_keywords(self.bare(text), language);
            expr::parse(&Source::new(&plain), language)
                .map_err(|_| Unparsed(Box::new((fault, source))))
        })
    }
}

/// A syntax error, with the text that it is in.
pub(in crate::exercise) struct Unparsed(Box<(Diagnostic, Source)>);

impl Unparsed {
    pub(in crate::exercise) fn fault(&self) -> &Diagnostic {
        &self.0.0
    }

    pub(in crate::exercise) fn marking(&self) -> Marking {
        let (fault, source) = &*self.0;
        Marking::unparsed(fault, source)
    }
}

/// The text with each keyword in its proper case.
fn lower_keywords(text: &str, language: Language) -> String {
    let mut lowered = text.to_owned();
    for token in lex::scan(text) {
        if let Some(keyword) = language.miscased_keyword(token.text) {
            lowered.replace_range(token.span.range(), keyword);
        }
    }
    lowered
}

/// An answer that is to be run. One that parses but is ill typed is wrong, not unreadable.
pub(in crate::exercise) fn program(
    text: &str,
    language: Language,
) -> Result<Program, Box<Marking>> {
    let source = Source::new(text.trim_end().trim_matches('`'));
    let program =
        Program::parse(language, &source).map_err(|fault| Marking::unparsed(&fault, &source))?;
    let Some(fault) = program.faults().first() else { return Ok(program) };
    let place = source.position(fault.span);
    Err(Marking::wrong(message!(marking_ill_typed, place, cause = &fault.message)).into())
}
