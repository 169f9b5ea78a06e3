//! The `bindings` view: which binder each name refers to under static scope, and which are free.

use std::collections::{BTreeMap, HashMap};

use super::{Faults, Request};
use crate::locale::{Prose, message};
use crate::source::{Language, Source, Span, words};

/// A sentence names this many names, and counts the rest.
const LISTED: usize = 20;

/// The characters of a name that a sentence or a table shows.
const NAME_WIDTH: usize = 32;

/// The names of a program.
pub(crate) struct Bindings {
    pub(crate) language: Language,
    pub(crate) source: Source,
    /// In source order.
    pub(crate) bound: Vec<Binding>,
    /// In the order of their first occurrence.
    pub(crate) free: Vec<Free>,
}

/// A binder, with the occurrences that it binds.
pub(crate) struct Binding {
    /// Every spelling: a function's name also binds `result`, and an object's bracket binds `self`.
    pub(crate) name: String,
    pub(crate) binder: Span,
    pub(crate) uses: Vec<Span>,
}

/// A name with no binder.
pub(crate) struct Free {
    pub(crate) name: String,
    /// Whether the block's `given` supplies a value.
    pub(crate) given: bool,
    pub(crate) uses: Vec<Span>,
}

pub(crate) fn build(request: &Request) -> Result<Bindings, Faults> {
    let (program, source) = (request.parsed()?, request.source.clone());
    let names = program.names();
    let spelt =
        |span: &&Span| source.slice(**span).starts_with(|c: char| c.is_alphabetic() || c == '_');
    let mut bound: BTreeMap<Span, Vec<Span>> =
        names.binders.iter().filter(spelt).map(|&binder| (binder, Vec::new())).collect();
    let (mut free, mut places) = (Vec::new(), HashMap::new());
    for &(occurrence, binder) in &names.uses {
        if let Some(binder) = binder {
            bound.entry(binder).or_default().push(occurrence);
            continue;
        }
        let name = source.slice(occurrence);
        // In `fun`, what is called is in the functions' namespace, which `given` does not reach.
        let after = source.text()[occurrence.end as usize..].trim_start();
        let called = request.language == Language::Fun && after.starts_with('(');
        let place = *places.entry((name, called)).or_insert_with(|| {
            let given = !called && request.setup.given.0.iter().any(|(given, _)| **given == *name);
            free.push(Free { name: words::shorten(name, NAME_WIDTH), given, uses: Vec::new() });
            free.len() - 1
        });
        free[place].uses.push(occurrence);
    }
    let binding = |(binder, uses): (Span, Vec<Span>)| {
        let mut spellings: Vec<&str> = Vec::new();
        for span in [&binder].into_iter().filter(spelt).chain(&uses) {
            if !spellings.contains(&source.slice(*span)) {
                spellings.push(source.slice(*span));
            }
        }
        let name = words::shorten(&spellings.join(", "), NAME_WIDTH);
        Binding { name, binder, uses }
    };
    let bound = bound.into_iter().map(binding).collect();
    Ok(Bindings { language: request.language, source, bound, free })
}

impl Bindings {
    /// The free names that are `given`, or those that are not, if there are any.
    pub(crate) fn free_names(&self, given: bool) -> Option<Prose> {
        let names = self.free.iter().filter(|free| free.given == given);
        let mut names: Vec<_> = names.map(|free| Prose::code_of(&free.name)).collect();
        if names.len() > LISTED {
            let more = names.split_off(LISTED - 1).len();
            names.push(message!(bindings_others, count = more).into());
        }
        (!names.is_empty()).then(|| Prose::all_of(names))
    }

    /// A sentence or two on the free names.
    pub(crate) fn summary(&self) -> Prose {
        if self.free.is_empty() {
            return message!(bindings_closed).into();
        }
        let mut summary = Prose::default();
        if let Some(names) = self.free_names(false) {
            summary = summary.sentence(message!(bindings_free, names));
        }
        if let Some(names) = self.free_names(true) {
            summary = summary.sentence(message!(bindings_given, names));
        }
        summary
    }
}
