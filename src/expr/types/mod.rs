//! The type systems.

use super::Program;
use crate::run::Given;
use crate::source::Diagnostic;

/// Which of akat's two rule sets to use.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Rules {
    #[default]
    Sound,
    Exam,
}

impl std::str::FromStr for Rules {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        match name {
            "sound" => Ok(Rules::Sound),
            "exam" => Ok(Rules::Exam),
            _ => Err(format!("there are no rules `{name}`; use `sound` or `exam`")),
        }
    }
}

/// The program's type, as it prints.
pub fn type_of(_program: &Program, _rules: Rules, _given: &Given) -> Result<String, Diagnostic> {
    Ok(String::new())
}
