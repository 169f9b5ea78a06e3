//! The `kind` and the `language` of an exercise, each stored as its name.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::locale::{message, suggest};
use crate::source::{Diagnostic, Language};

/// What an exercise asks for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Kind {
    #[default]
    Predict,
    Free,
    Substitute,
    Rename,
    Reduce,
    Type,
    Derive,
    Witness,
    Program,
    Compile,
    Define,
    Choice,
    Open,
}

impl Kind {
    const ALL: &[Kind] = &[
        Kind::Predict,
        Kind::Free,
        Kind::Substitute,
        Kind::Rename,
        Kind::Reduce,
        Kind::Type,
        Kind::Derive,
        Kind::Witness,
        Kind::Program,
        Kind::Compile,
        Kind::Define,
        Kind::Choice,
        Kind::Open,
    ];

    /// As it is stored.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Kind::Predict => "predict",
            Kind::Free => "free",
            Kind::Substitute => "substitute",
            Kind::Rename => "rename",
            Kind::Reduce => "reduce",
            Kind::Type => "type",
            Kind::Derive => "derive",
            Kind::Witness => "witness",
            Kind::Program => "program",
            Kind::Compile => "compile",
            Kind::Define => "define",
            Kind::Choice => "choice",
            Kind::Open => "open",
        }
    }

    /// Whether it is about a language even if it has no program.
    pub(crate) fn needs_language(self) -> bool {
        ![Kind::Choice, Kind::Open].contains(&self)
    }

    /// Whether an answer is run, so that its strings must stay as they are typed.
    pub(super) fn is_answered_by_a_program(self) -> bool {
        match self {
            Kind::Witness | Kind::Program | Kind::Compile | Kind::Define => true,
            Kind::Predict
            | Kind::Free
            | Kind::Substitute
            | Kind::Rename
            | Kind::Reduce
            | Kind::Type
            | Kind::Derive
            | Kind::Choice
            | Kind::Open => false,
        }
    }

    /// Whether an answer is one term or one type, whose parser passes over comments.
    pub(super) fn is_answered_by_a_term(self) -> bool {
        match self {
            Kind::Substitute | Kind::Rename | Kind::Type => true,
            Kind::Predict
            | Kind::Free
            | Kind::Reduce
            | Kind::Derive
            | Kind::Witness
            | Kind::Program
            | Kind::Compile
            | Kind::Define
            | Kind::Choice
            | Kind::Open => false,
        }
    }

    /// The fields that it reads, of those that not all kinds do.
    pub(super) fn fields(self) -> &'static [&'static str] {
        match self {
            Kind::Predict => &["program", "with", "name_error", "loops"],
            Kind::Reduce => &["program", "with", "name_error"],
            Kind::Free => &["program"],
            Kind::Substitute => &["program", "replace", "by"],
            Kind::Rename => &["program", "avoid"],
            Kind::Type | Kind::Derive => &["program", "rules"],
            Kind::Witness => &[
                "find",
                "with",
                "type",
                "values",
                "functions",
                "returns",
                "arguments",
                "using",
                "without",
                "solution",
            ],
            Kind::Program => &["cases", "draw", "further", "with", "using", "without", "solution"],
            Kind::Compile => &["program", "cases"],
            Kind::Define => &["missing", "solution", "trials", "with", "rules"],
            Kind::Choice => &["program", "options", "right"],
            Kind::Open => &["program", "solution"],
        }
    }
}

impl FromStr for Kind {
    type Err = Diagnostic;

    fn from_str(name: &str) -> Result<Self, Diagnostic> {
        Self::ALL.iter().copied().find(|kind| kind.name() == name).ok_or_else(|| {
            let names: Vec<_> = Self::ALL.iter().map(|kind| kind.name()).collect();
            Diagnostic::option("kind", message!(exercise_unknown_kind, name))
                .hint(suggest(name, &names))
        })
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl Serialize for Kind {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}

impl<'de> Deserialize<'de> for Kind {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let name = String::deserialize(deserializer)?;
        name.parse().map_err(|fault: Diagnostic| de::Error::custom(fault.message))
    }
}

/// The language that an exercise names.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(from = "String", into = "String")]
pub(crate) enum LanguageName {
    BuiltIn(Language),
    /// Any other name or path, as it is written.
    Other(String),
}

impl LanguageName {
    /// As it is stored.
    pub(crate) fn name(&self) -> &str {
        match self {
            LanguageName::BuiltIn(language) => language.name(),
            LanguageName::Other(name) => name,
        }
    }
}

impl Default for LanguageName {
    fn default() -> Self {
        LanguageName::BuiltIn(Language::Calcf)
    }
}

impl From<String> for LanguageName {
    fn from(name: String) -> Self {
        name.trim().parse().map_or(LanguageName::Other(name), LanguageName::BuiltIn)
    }
}

impl From<LanguageName> for String {
    fn from(language: LanguageName) -> Self {
        language.name().to_owned()
    }
}
