//! The languages, by the names that are their fence tags and file extensions.

use std::fmt;
use std::str::FromStr;

use super::{Authored, Refusal, listed};
use crate::locale::{Argument, Prose, message, suggest};

listed! {
    /// A teaching language, or the CIL that they compile to.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub(crate) enum Language {
        Calcf,
        Calci,
        Fun,
        Aka,
        Akat,
        Obj,
        Blaise,
        Cil,
    } and {
        /// One that an author defines. Those above are the built-in ones.
        Defined(&'static Authored),
    }
}

impl Language {
    /// The fence tag.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Calcf => "calcf",
            Self::Calci => "calci",
            Self::Fun => "fun",
            Self::Aka => "aka",
            Self::Akat => "akat",
            Self::Obj => "obj",
            Self::Blaise => "blaise",
            Self::Cil => "cil",
            Self::Defined(authored) => authored.name,
        }
    }

    /// What is known of it, if it is a defined language.
    pub(crate) fn authored(self) -> Option<&'static Authored> {
        if let Self::Defined(authored) = self { Some(authored) } else { None }
    }

    /// Whether it is a dialect of the shared expression tree.
    pub(crate) fn is_expression(self) -> bool {
        match self {
            Self::Calcf | Self::Calci | Self::Fun | Self::Aka | Self::Akat | Self::Obj => true,
            Self::Blaise | Self::Cil | Self::Defined(_) => false,
        }
    }

    /// Whether it is an expression language in which functions are values.
    pub(crate) fn has_function_values(self) -> bool {
        match self {
            Self::Calcf | Self::Calci | Self::Aka | Self::Akat => true,
            Self::Fun | Self::Obj | Self::Blaise | Self::Cil | Self::Defined(_) => false,
        }
    }

    /// Whether it is an expression language with objects, whose variables can be assigned.
    pub(crate) fn has_objects(self) -> bool {
        match self {
            Self::Obj => true,
            Self::Calcf
            | Self::Calci
            | Self::Fun
            | Self::Aka
            | Self::Akat
            | Self::Blaise
            | Self::Cil
            | Self::Defined(_) => false,
        }
    }

    /// Whether it is an expression language with cells as values, loops and output.
    pub(crate) fn has_cells(self) -> bool {
        match self {
            Self::Calci => true,
            Self::Calcf
            | Self::Fun
            | Self::Aka
            | Self::Akat
            | Self::Obj
            | Self::Blaise
            | Self::Cil
            | Self::Defined(_) => false,
        }
    }

    /// Whether it is an expression language whose runs keep a store.
    pub(crate) fn has_store(self) -> bool {
        self.has_cells() || self.has_objects()
    }

    /// Whether it has `try`.
    pub(crate) fn has_exceptions(self) -> bool {
        match self {
            Self::Aka | Self::Akat => true,
            Self::Calcf
            | Self::Calci
            | Self::Fun
            | Self::Obj
            | Self::Blaise
            | Self::Cil
            | Self::Defined(_) => false,
        }
    }

    /// The words that cannot be names.
    pub(crate) fn keywords(self) -> &'static [&'static str] {
        match self {
            Self::Calcf => &[
                "decl", "declrec", "let", "letrec", "in", "end", "fun", "if", "then", "else",
                "true", "false",
            ],
            Self::Calci => &[
                "decl", "declrec", "def", "let", "letrec", "in", "end", "fun", "if", "then",
                "else", "true", "false", "new", "var", "while", "do", "print", "println",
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
            Self::Defined(authored) => &authored.keywords,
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
            Self::Calci => &["int", "bool", "boolean", "ref", "funt"],
            Self::Akat => &["ZERO", "POS", "NEG", "ANY"],
            Self::Obj => &["Num", "Bool", "Obj"],
            Self::Blaise => {
                &["Integer", "String", "Bool", "Array", "Record", "Fun", "Proc", "Object", "Class"]
            }
            Self::Fun | Self::Cil | Self::Defined(_) => &[],
        }
    }
}

impl FromStr for Language {
    type Err = Refusal;

    /// Reads a fence tag or a file extension, in any case.
    fn from_str(name: &str) -> Result<Self, Refusal> {
        let tag = if name.eq_ignore_ascii_case("il") { "cil" } else { name };
        let known = Self::ALL.into_iter().find(|known| known.name().eq_ignore_ascii_case(tag));
        known.ok_or_else(|| {
            Refusal::new(
                message!(language_unknown, name),
                suggest(name, &Self::ALL.map(Self::name)),
            )
        })
    }
}

impl From<Language> for Argument {
    fn from(language: Language) -> Self {
        language.name().into()
    }
}

impl From<Language> for Prose {
    fn from(language: Language) -> Self {
        Prose::plain(language.name())
    }
}

impl fmt::Display for Language {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.name())
    }
}
