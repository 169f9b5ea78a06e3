//! What the views show of a defined language, where that is not what they show of any other.

pub(crate) mod grammar;
pub(crate) mod rules;

use super::Request;
use crate::defined::{self, Definition, System};
use crate::locale::message;

use crate::run::Semantics;
use crate::source::Diagnostic;

impl Request {
    /// The program, if its language is a defined one.
    pub(crate) fn defined(&self) -> Result<Option<&defined::Program<'static>>, Diagnostic> {
        if self.language.definition().is_none() {
            return Ok(None);
        }
        Ok(self.parsed()?.defined())
    }

    /// The semantics asked for, each with its rules; or else the first that is `preferred`, or the first.
    pub(crate) fn systems(
        &self,
        preferred: impl Fn(&System) -> bool,
    ) -> Result<Vec<(Semantics, &'static System)>, Diagnostic> {
        let definition = self.language.definition();
        let with_rules = |semantics| Some((semantics, definition?.system_of(semantics)?));
        let mut systems: Vec<_> = self.semantics().into_iter().filter_map(with_rules).collect();
        if self.with.is_none() {
            systems.sort_by_key(|(_, system)| !preferred(system));
            systems.truncate(1);
        }
        definition.into_iter().try_for_each(require_semantics)?;
        Ok(systems)
    }
}

/// Refuses to run a language that has only a grammar or types.
pub(crate) fn require_semantics(definition: &Definition) -> Result<(), Diagnostic> {
    if definition.semantics().next().is_some() {
        return Ok(());
    }
    let message = message!(defined_without_semantics, language = definition.name());
    Err(Diagnostic::option("with", message).hint(message!(defined_without_semantics_hint)))
}
