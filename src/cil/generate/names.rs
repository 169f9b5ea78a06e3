//! The names that a listing gives to classes, methods, fields and locals.

use std::collections::HashMap;

use crate::cil::types::Name;
use crate::source::words;

/// The characters of a source name that a listing keeps.
const NAME_CHARS: usize = 48;

pub(super) fn short_name(name: &str) -> Name {
    words::shorten(name, NAME_CHARS).into()
}

/// Hands out names that differ from each other.
#[derive(Default)]
pub(super) struct Names(HashMap<Name, usize>);

impl Names {
    /// `f`, then `f_2`, `f_3`, …
    pub(super) fn fresh(&mut self, wanted: &str) -> Name {
        let wanted = short_name(wanted);
        loop {
            let uses = self.0.entry(wanted.clone()).or_default();
            *uses += 1;
            if *uses == 1 {
                return wanted;
            }
            let name: Name = format!("{wanted}_{uses}").into();
            if !self.0.contains_key(&name) {
                self.0.insert(name.clone(), 1);
                return name;
            }
        }
    }

    /// `Frame1`, `Frame2`, …
    pub(super) fn numbered(&mut self, stem: &str) -> Name {
        let name = self.propose(stem);
        self.fresh(&name)
    }

    /// The next numbered name, which is not yet made fresh.
    pub(super) fn propose(&mut self, stem: &str) -> Name {
        let uses = self.0.entry(format!("{stem}#").into()).or_default();
        *uses += 1;
        format!("{stem}{uses}").into()
    }
}
