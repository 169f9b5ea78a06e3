//! A language that an author has defined, as far as the modules before `defined` need to know it.

use std::any::Any;
use std::fmt;
use std::hash::{Hash, Hasher};

use super::Refusal;
use crate::locale::{Message, message, suggest};

/// There is one for each text of a definition, and it lasts as long as the process.
pub(crate) struct Authored {
    pub(crate) name: &'static str,
    pub(crate) keywords: Vec<&'static str>,
    pub(crate) semantics: Vec<Declared>,
    /// The first is the default.
    pub(crate) typings: Vec<Declared>,
    /// The `defined::Definition`.
    pub(crate) definition: &'static (dyn Any + Send + Sync),
}

/// A semantics or a type system that a definition declares.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Declared {
    pub(crate) name: &'static str,
    pub(crate) description: Option<&'static str>,
    /// Its place among those of its kind.
    pub(crate) rank: usize,
}

impl Declared {
    /// The one with this name, in any case if that leaves no doubt. `none` is the hint if there are none.
    pub(crate) fn find<'a>(
        all: &'a [Self],
        name: &str,
        unknown: Message,
        none: Message,
    ) -> Result<&'a Self, Refusal> {
        let exact = all.iter().find(|one| one.name == name);
        exact.or_else(|| all.iter().find(|one| one.name.eq_ignore_ascii_case(name))).ok_or_else(
            || {
                let names: Vec<_> = all.iter().map(|one| one.name).collect();
                Refusal::new(unknown, if names.is_empty() { none } else { suggest(name, &names) })
            },
        )
    }
}

impl Authored {
    /// The type system that the option `rules` names.
    pub(crate) fn typing(&self, name: &str) -> Result<&Declared, Refusal> {
        Declared::find(
            &self.typings,
            name,
            message!(defined_no_typing, name),
            message!(defined_without_typing_hint),
        )
    }
}

impl PartialEq for Authored {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for Authored {}

impl Hash for Authored {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name.hash(state);
    }
}

/// Two definitions may have one name, and this tells them apart.
impl fmt::Debug for Authored {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} at {self:p}", self.name)
    }
}
