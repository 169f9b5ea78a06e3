//! Which dialect has which construct.

use crate::source::Language::{self, Aka, Akat, Calcf, Fun, Obj};
use crate::source::lex::Token;
use crate::source::{Diagnostic, Span, words};

/// A construct, by its name in a message, and the dialects that have it.
#[derive(Clone, Copy)]
pub struct Feature(&'static str, &'static [Language]);

pub const BOOLEANS: Feature = Feature("booleans, comparisons or `if`", &[Calcf, Fun, Aka, Obj]);
pub const REMAINDER: Feature = Feature("`%`", &[Calcf, Fun, Aka, Obj]);
pub const DECL: Feature = Feature("`decl`", &[Calcf, Aka, Akat, Obj]);
pub const DECLREC: Feature = Feature("`declrec`", &[Calcf, Aka]);
pub const FUNCTION_VALUES: Feature = Feature("functions as values", &[Calcf, Aka, Akat]);
pub const DEFINITIONS: Feature = Feature("definitions of the form `fun f(x) … end`", &[Fun]);
pub const OPEN_PARAMETERS: Feature =
    Feature("function without exactly one annotated parameter", &[Calcf, Aka]);
pub const ANNOTATIONS: Feature = Feature("type annotations", &[Calcf, Aka, Akat, Obj]);
pub const TRY: Feature = Feature("`try`", &[Aka, Akat]);
pub const OBJECTS: Feature = Feature("objects", &[Obj]);
pub const ASSIGNMENT: Feature = Feature("assignment", &[Obj]);
pub const SEQUENCE: Feature = Feature("`;`", &[Obj]);

impl Feature {
    pub fn check(self, language: Language, span: Span) -> Result<(), Diagnostic> {
        let Feature(name, dialects) = self;
        if dialects.contains(&language) {
            return Ok(());
        }
        let others = words::list(dialects, "or");
        let message = format!("{language} has no {name}; that belongs to {others}");
        Err(Diagnostic::syntax(span, message).hint(format!("leave it out, or write in {others}")))
    }
}

/// The fault of a name that is a keyword in another case or another dialect.
pub fn misplaced_keyword(token: &Token, language: Language) -> Option<Diagnostic> {
    if let Some(keyword) = language.miscased_keyword(token.text) {
        let message = format!("`{}` is not a keyword; did you mean `{keyword}`?", token.text);
        return Some(Diagnostic::syntax(token.span, message).hint("keywords are in lower case"));
    }
    if let Some(symbol) = [("and", "&&"), ("or", "||"), ("not", "!"), ("mod", "%"), ("div", "/")]
        .iter()
        .find_map(|&(word, symbol)| (word == token.text).then_some(symbol))
    {
        let message = format!("`{}` is not an operator of {language}", token.text);
        return Some(Diagnostic::syntax(token.span, message).hint(format!("write `{symbol}`")));
    }
    let feature = match token.text {
        "decl" | "let" => DECL,
        "declrec" | "letrec" => DECLREC,
        "fun" => FUNCTION_VALUES,
        "try" => TRY,
        _ => return None,
    };
    feature.check(language, token.span).err()
}

/// How the construct that `opener` begins is written.
pub fn shape(opener: &str, language: Language) -> &'static str {
    match (opener, language) {
        ("decl" | "let", _) => "write `decl x = … in …`",
        ("declrec" | "letrec", _) => "write `declrec f = fun x -> … in …`",
        ("fun", Fun) => "write `fun f(x, y) … end`, with an `end` for each `if` inside",
        ("fun", Akat) => "write `fun x : POS -> …`",
        ("fun", _) => "write `fun x, y -> …`",
        ("if", Fun) => "write `if … then … else … end`",
        ("if", _) => "write `if … then … else …`",
        ("try", _) => "write `try … catch …`",
        ("[", _) => "write `[field = …, method(x) = …]`",
        (".", _) => "fields are private; call a method, as in `o.get()`",
        ("Obj", _) => "write `Obj(get: () -> Num, add: Num -> Num)`",
        _ => "close each `(` with `)`, and put `,` between items",
    }
}
