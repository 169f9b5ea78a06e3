//! Which dialect has which construct.

use crate::locale::{Argument, Message, Prose, message};
use crate::source::Language::{self, Aka, Akat, Calcf, Calci, Fun, Obj};
use crate::source::lex::Token;
use crate::source::{Diagnostic, Span};

/// What some dialects have and others lack.
#[derive(Clone, Copy)]
pub(crate) enum Feature {
    Booleans,
    Remainder,
    DeclRec,
    Decl,
    FunctionValues,
    Definitions,
    /// Any number of parameters, with or without annotations.
    OpenParameters,
    Annotations,
    Try,
    Objects,
    Assignment,
    Sequence,
    Def,
    Cells,
    Loops,
    Printing,
    /// `~` and `~=`.
    Tilde,
}

impl Feature {
    /// Its variant in the catalogues, and the dialects that have it.
    fn about(self) -> (&'static str, &'static [Language]) {
        match self {
            Self::Booleans => ("booleans", &[Calcf, Calci, Fun, Aka, Obj]),
            Self::Remainder => ("remainder", &[Calcf, Calci, Fun, Aka, Obj]),
            Self::DeclRec => ("declrec", &[Calcf, Calci, Aka]),
            Self::Decl => ("decl", &[Calcf, Calci, Aka, Akat, Obj]),
            Self::FunctionValues => ("functions", &[Calcf, Calci, Aka, Akat]),
            Self::Definitions => ("definitions", &[Fun]),
            Self::OpenParameters => ("parameters", &[Calcf, Calci, Aka]),
            Self::Annotations => ("annotations", &[Calcf, Calci, Aka, Akat, Obj]),
            Self::Try => ("try", &[Aka, Akat]),
            Self::Objects => ("objects", &[Obj]),
            Self::Assignment => ("assignment", &[Calci, Obj]),
            Self::Sequence => ("sequence", &[Calci, Obj]),
            Self::Def => ("def", &[Calci]),
            Self::Cells => ("cells", &[Calci]),
            Self::Loops => ("loops", &[Calci]),
            Self::Printing => ("printing", &[Calci]),
            Self::Tilde => ("tilde", &[Calci]),
        }
    }

    pub(crate) fn is_in(self, language: Language) -> bool {
        self.about().1.contains(&language)
    }

    /// As [`Feature::check`], but a feature of several spellings is called by the one in `typed`,
    /// and the hint gives what the language has in its place.
    pub(crate) fn check_typed(
        self,
        language: Language,
        span: Span,
        typed: &str,
    ) -> Result<(), Diagnostic> {
        self.check(language, span).map_err(|mut fault| {
            if matches!(typed, "let" | "letrec" | "println" | "~=") {
                let others = self.dialects();
                fault.message = message!(parse_foreign_word, language, word = typed, others);
            }
            match typed {
                "def" if Feature::Decl.is_in(language) => fault.hint(shape("decl", language)),
                "fun" if language.has_objects() => fault.hint(shape("[", language)),
                "fun" => fault.hint(shape("fun", language)),
                _ => fault,
            }
        })
    }

    fn dialects(self) -> Prose {
        Prose::any_of(self.about().1.iter().copied().map(Prose::from))
    }

    /// Refuses it at `span`, unless the language has it.
    pub(crate) fn check(self, language: Language, span: Span) -> Result<(), Diagnostic> {
        if self.is_in(language) {
            return Ok(());
        }
        let (feature, others) = (Argument::Variant(self.about().0), self.dialects());
        let message = message!(parse_foreign, language, feature, others);
        Err(Diagnostic::syntax(span, message).hint(message!(parse_foreign_hint)))
    }
}

/// Operators that other languages spell as words.
const WORD_OPERATORS: [(&str, &str); 5] =
    [("and", "&&"), ("or", "||"), ("not", "!"), ("mod", "%"), ("div", "/")];

/// The fault of a name that is a keyword in another case or another dialect.
pub(crate) fn misplaced_keyword(token: &Token, language: Language) -> Option<Diagnostic> {
    let word = token.text;
    if let Some(keyword) = language.miscased_keyword(word) {
        let fault = Diagnostic::syntax(token.span, message!(parse_miscased, word, keyword));
        return Some(fault.hint(message!(parse_miscased_hint)));
    }
    if let Some(&(_, code)) = WORD_OPERATORS.iter().find(|(known, _)| *known == word) {
        let fault = Diagnostic::syntax(token.span, message!(parse_word_operator, word, language));
        return Some(fault.hint(message!(parse_write, code)));
    }
    let feature = match word {
        "decl" | "let" => Feature::Decl,
        "declrec" | "letrec" => Feature::DeclRec,
        "fun" => Feature::FunctionValues,
        "try" => Feature::Try,
        "def" => Feature::Def,
        "new" => Feature::Cells,
        "while" => Feature::Loops,
        "print" | "println" => Feature::Printing,
        _ => return None,
    };
    feature.check_typed(language, token.span, word).err()
}

/// How the construct that `opener` begins is written.
pub(crate) fn shape(opener: &str, language: Language) -> Message {
    let code = match (opener, language) {
        ("def", _) | ("let", Calci) => "def x = … y = … in … end",
        ("while", _) => "while … do … end",
        ("var", _) => "var(…)",
        ("funt", _) => "funt(int, bool)",
        ("decl" | "let", _) => "decl x = … in …",
        ("declrec" | "letrec", _) => "declrec f = fun x -> … in …",
        ("fun", Fun) => return message!(parse_definition_hint),
        ("fun", Akat) => "fun x : POS -> …",
        ("fun", _) => "fun x, y -> …",
        ("if", Fun) => "if … then … else … end",
        ("if", _) => "if … then … else …",
        ("try", _) => "try … catch …",
        ("[", _) => return message!(parse_object_hint),
        (".", _) => return message!(parse_private_field_hint),
        ("Obj", _) => "Obj(get: () -> Num, add: Num -> Num)",
        _ => return message!(parse_brackets_hint),
    };
    message!(parse_write, code)
}
