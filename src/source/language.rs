//! The languages, by the names that are their fence tags and file extensions.

use std::fmt;
use std::str::FromStr;

use super::words;

/// A teaching language, or the CIL that they compile to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Language {
    Calcf,
    Fun,
    Aka,
    Akat,
    Obj,
    Blaise,
    Cil,
}

impl Language {
    pub(crate) const ALL: [Language; 7] =
        [Self::Calcf, Self::Fun, Self::Aka, Self::Akat, Self::Obj, Self::Blaise, Self::Cil];

    /// The fence tag.
    pub fn name(self) -> &'static str {
        match self {
            Self::Calcf => "calcf",
            Self::Fun => "fun",
            Self::Aka => "aka",
            Self::Akat => "akat",
            Self::Obj => "obj",
            Self::Blaise => "blaise",
            Self::Cil => "cil",
        }
    }

    /// Whether it is a dialect of the shared expression tree.
    pub(crate) fn is_expression(self) -> bool {
        !matches!(self, Self::Blaise | Self::Cil)
    }

    /// The words that cannot be names.
    pub(crate) fn keywords(self) -> &'static [&'static str] {
        match self {
            Self::Calcf => &[
                "decl", "declrec", "let", "letrec", "in", "end", "fun", "if", "then", "else",
                "true", "false",
            ],
            Self::Fun => &["fun", "end", "if", "then", "else", "true", "false"],
            Self::Aka | Self::Akat => &[
                "decl", "declrec", "let", "letrec", "in", "end", "fun", "if", "then", "else",
                "true", "false", "try", "catch",
            ],
            Self::Obj => {
                &["decl", "let", "in", "end", "if", "then", "else", "true", "false", "self"]
            }
            Self::Blaise => &[
                "program",
                "type",
                "const",
                "var",
                "function",
                "procedure",
                "class",
                "begin",
                "end",
                "result",
                "while",
                "do",
                "if",
                "then",
                "else",
                "write",
                "writeln",
                "read",
                "readln",
                "true",
                "false",
                "new",
                "not",
                "and",
                "or",
            ],
            Self::Cil => &[],
        }
    }

    /// The keyword that a name spells in the wrong case.
    pub(crate) fn miscased_keyword(self, name: &str) -> Option<&'static str> {
        self.keywords()
            .iter()
            .copied()
            .find(|keyword| *keyword != name && keyword.eq_ignore_ascii_case(name))
    }

    /// The built-in names of types.
    pub(crate) fn type_names(self) -> &'static [&'static str] {
        match self {
            Self::Calcf | Self::Aka => &["int", "bool"],
            Self::Akat => &["ZERO", "POS", "NEG", "ANY"],
            Self::Obj => &["Num", "Bool", "Obj"],
            Self::Blaise => {
                &["Integer", "String", "Bool", "Array", "Record", "Fun", "Proc", "Object", "Class"]
            }
            Self::Fun | Self::Cil => &[],
        }
    }
}

impl FromStr for Language {
    type Err = String;

    /// Reads a fence tag or a file extension, in any case.
    fn from_str(name: &str) -> Result<Self, String> {
        let tag = if name.eq_ignore_ascii_case("il") { "cil" } else { name };
        Self::ALL.into_iter().find(|known| known.name().eq_ignore_ascii_case(tag)).ok_or_else(
            || {
                let hint = words::suggest(name, &Self::ALL.map(Self::name));
                format!("there is no language `{name}`; {hint}")
            },
        )
    }
}

impl fmt::Display for Language {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.name())
    }
}
