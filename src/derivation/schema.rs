//! An inference rule as a textbook prints it, whatever language it belongs to.

use std::fmt;

use crate::locale::Message;

/// Premises over a conclusion, with a name beside the bar.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Schema {
    pub name: String,
    /// Judgments and side conditions.
    pub premises: Vec<Formula>,
    pub conclusion: Formula,
    /// What the notation leaves unsaid. Its code is in [`Formula::notation`].
    pub remark: Option<Message>,
}

/// One line of a rule. Prints as plain text.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Formula(Vec<Piece>);

/// A stretch of a formula that is set alike.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Piece {
    /// Keywords, symbols and spaces.
    Code(String),
    /// A metavariable, such as `e₁`.
    Variable(String),
    /// Words among the symbols, such as "has".
    Words(Message),
    /// What a premise ranges over, such as "(each i)". It is set apart by a space.
    Range(Message),
}

impl Formula {
    /// A formula written out. A single letter is a metavariable, with any subscripts and primes,
    /// and so is `op`.
    pub(crate) fn notation(text: &str) -> Self {
        let characters: Vec<char> = text.chars().collect();
        let mut pieces = Vec::new();
        for run in characters.chunk_by(|&a, &b| is_letter(a) == is_letter(b)) {
            let word = String::from_iter(run);
            if is_letter(run[0]) && (word.len() == 1 || word == "op" || !word.is_ascii()) {
                pieces.push(Piece::Variable(word));
            } else {
                pieces.push(Piece::Code(word));
            }
        }
        Formula(pieces)
    }

    /// Adds a piece or another formula. Symbols that meet become one piece.
    pub(crate) fn then(mut self, more: impl Into<Formula>) -> Self {
        let is_symbols = |code: &str| !code.contains(is_letter);
        for piece in more.into().0 {
            if let (Some(Piece::Code(last)), Piece::Code(next)) = (self.0.last_mut(), &piece)
                && is_symbols(last)
                && is_symbols(next)
            {
                last.push_str(next);
            } else {
                self.0.push(piece);
            }
        }
        self
    }

    pub(crate) fn pieces(&self) -> &[Piece] {
        &self.0
    }
}

fn is_letter(character: char) -> bool {
    character.is_alphanumeric() || character == '′'
}

impl From<Piece> for Formula {
    fn from(piece: Piece) -> Self {
        Formula(vec![piece])
    }
}

impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for piece in &self.0 {
            match piece {
                Piece::Code(text) | Piece::Variable(text) => f.write_str(text)?,
                Piece::Words(words) => words.fmt(f)?,
                Piece::Range(range) => write!(f, " {range}")?,
            }
        }
        Ok(())
    }
}
