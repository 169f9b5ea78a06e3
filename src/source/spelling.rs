//! What `using` and `without` ask of a program, for the marker and the search alike.

use super::{Branch, lex};

/// Whether a program has a keyword, operator or number, in any of its spellings. `outline` gives
/// the program's tree, if it has one.
pub(crate) fn has(text: &str, word: &str, outline: impl FnOnce() -> Option<Vec<Branch>>) -> bool {
    // Equality has two spellings, and declarations share one of them.
    let is_equality = |word: &str| matches!(word, "=" | "==");
    match usual(word) {
        word if is_equality(word)
            && let Some(tree) = outline() =>
        {
            tree.iter().any(|node| is_equality(&node.label))
        }
        word => lex::scan(text).any(|token| usual(token.text) == word),
    }
}

/// The one spelling that stands for all those of a word.
pub(crate) fn usual(word: &str) -> &str {
    match word {
        "let" | "def" => "decl",
        "var" => "new",
        "println" => "print",
        "~=" => "!=",
        "letrec" => "declrec",
        _ => lex::scan(word).next().map_or("", |token| token.text),
    }
}
