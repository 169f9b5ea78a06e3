//! The kinds whose answers, in a defined language, are read and checked by its own rules.

mod cases;
pub(super) mod define;
pub(super) mod derive;
pub(super) mod predict;
pub(super) mod reduce;
pub(super) mod substitute;
pub(super) mod typing;
pub(super) mod witness;

use crate::defined::{Definition, Program, System, Value};
use crate::exercise::answer::{Ending, Reader};
use crate::exercise::context::Context;
use crate::exercise::fact::{Fact, Label};
use crate::locale::{Message, Prose, message};
use crate::program::usual_semantics;
use crate::run::{Outcome, Semantics};
use crate::source::{Diagnostic, Source};

pub(super) use cases::{gives, in_case};

/// An exercise's context, in a language that is known to be defined.
#[derive(Clone)]
pub(super) struct Setting {
    context: Context,
    definition: &'static Definition,
}

impl Setting {
    pub(super) fn of(context: &Context) -> Option<Self> {
        Some(Setting { context: context.clone(), definition: context.language.definition()? })
    }

    fn program(&self) -> Result<Program<'static>, Diagnostic> {
        let text = self.context.need("program", &self.context.spec.program)?;
        self.definition.parse(&Source::new(text))
    }

    fn steps(&self) -> u64 {
        self.context.setup.steps
    }

    /// Every semantics, with its rules.
    fn all_semantics(&self) -> impl Iterator<Item = (Semantics, &'static System)> {
        usual_semantics(self.context.language).into_iter().zip(self.definition.semantics())
    }

    /// The one that `with` names, or else the first.
    fn semantics(&self) -> Result<(Semantics, &'static System), Diagnostic> {
        let none = || {
            let message = message!(defined_without_semantics, language = self.definition.name());
            Diagnostic::option("language", message).hint(message!(defined_without_semantics_hint))
        };
        let (first, _) = self.all_semantics().next().ok_or_else(none)?;
        let chosen = self.context.semantics(first)?;
        Ok((chosen, self.definition.system_of(chosen).ok_or_else(none)?))
    }

    fn typing(&self) -> Result<&'static System, Diagnostic> {
        self.definition.typing(self.context.setup.typing)
    }

    /// A type system is named only where there is a choice.
    fn typing_facts(&self, typing: &System) -> Vec<Fact> {
        let has_choice = self.definition.typings().nth(1).is_some();
        Vec::from_iter(has_choice.then(|| Fact::new(Label::Rules, &typing.name)))
    }

    fn reader(&self) -> Reader {
        Reader::new(self.context.language, self.context.spec.program.as_deref().unwrap_or(""))
    }

    /// How an answer in words says that a run ends.
    fn ending(&self, text: &str) -> Option<Ending> {
        let reader = self.reader();
        reader.ending_of(reader.uncommented(text), &Outcome::Finished)
    }

    /// An answer that is something a system may give, perhaps quoted or introduced.
    fn result(&self, system: &System, text: &str) -> Result<Value, Message> {
        let read = |text: &str| -> Result<Value, Message> {
            let value = self.definition.parse_result(system, &Source::new(text));
            let value = value.map_err(|fault| fault.message)?;
            if self.definition.may_give(system, &value) {
                return Ok(value);
            }
            Err(message!(ruled_not_a_result))
        };
        let (reader, text) = (self.reader(), text.trim().trim_matches('`'));
        // The parser would pass over a comment that takes the answer back.
        if text.split_once("//").is_some_and(|(said, remark)| reader.takes_back(said, remark)) {
            return Err(message!(marking_hedged));
        }
        read(text).or_else(|cause| read(reader.bare(text)).map_err(|_| cause))
    }
}

/// Feedback that names another system, followed by what its author says of it.
fn described(lead: Message, system: &System) -> Prose {
    match &system.description {
        Some(description) => Prose::from(lead).sentence(Prose::authored(description)),
        None => lead.into(),
    }
}
