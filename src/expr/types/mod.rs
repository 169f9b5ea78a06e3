//! The type systems: simple types, sign types and object types. Each is a list of [`rules`], and
//! one checker runs them all.

pub mod answer;
mod check;
mod context;
mod derivation;
mod instance;
mod print;
mod problem;
mod rules;
mod schema;
pub mod signs;
mod store;
mod subject;
mod typing;

pub use check::check;
pub use rules::System;
pub use schema::Schema;
pub use store::{Shape, TypeId};
use subject::Subject;
pub use typing::{Typing, infer};

use super::Program;
use crate::locale::{Prose, message};
use crate::run::Given;
use crate::source::{Diagnostic, Refusal, listed};

listed! {
    /// Which of akat's two rule sets to use.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub enum Rules {
        #[default]
        Sound,
        Exam,
    }
}

impl Rules {
    pub fn name(self) -> &'static str {
        match self {
            Rules::Sound => "sound",
            Rules::Exam => "exam",
        }
    }
}

impl std::str::FromStr for Rules {
    type Err = Refusal;

    fn from_str(name: &str) -> Result<Self, Refusal> {
        Self::ALL.into_iter().find(|known| known.name() == name).ok_or_else(|| {
            let choices = Prose::any_of(Self::ALL.map(|known| Prose::code_of(known.name())));
            Refusal::new(message!(type_rules_unknown, name), message!(use_one_of, choices))
        })
    }
}

/// The program's type, as it prints.
pub fn type_of(program: &Program, rules: Rules, given: &Given) -> Result<String, Diagnostic> {
    check(program, System::of(program.language, rules), given).verdict()
}
