//! A typing derivation in any language, as flat data that is ready to print.

mod notation;
mod schema;

pub(crate) use notation::{Notation, Phrase};
pub(crate) use schema::{Formula, Piece, Schema};

use crate::locale::{Message, Prose, message};
use crate::source::{Diagnostic, Span};

/// The judgments that a derivation keeps. A judgment counts those left out above it.
pub(crate) const MOST_JUDGMENTS: usize = 400;

/// The characters kept of a judgment's subject or type; the rest becomes `…`.
pub(crate) const JUDGMENT_CHARS: usize = 2_000;

/// A proof tree. The first judgment is its conclusion, and each premise comes after its own.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Derivation {
    pub judgments: Vec<Judgment>,
    /// Each comes after the one that it extends.
    pub contexts: Vec<Context>,
}

/// `outer, name : type, …`.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Context {
    pub outer: Option<usize>,
    pub entries: Vec<(String, String)>,
}

/// `context ⊢ subject : ty`, and the step that concludes it.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Judgment {
    /// `None` is the empty context.
    pub context: Option<usize>,
    /// On one line.
    pub subject: String,
    /// Where the subject is in the program.
    pub span: Span,
    /// Where the subject stands in the subject of its conclusion, if that is known. It lets a long
    /// conclusion be abbreviated by its parts.
    pub place: Option<Span>,
    /// `None` where a failure leaves it without one.
    pub ty: Option<String>,
    pub rule: String,
    /// Side conditions. In one that starts with `Γ(`, the `Γ` is this judgment's context.
    pub conditions: Vec<String>,
    pub premises: Vec<usize>,
    /// How many judgments above this one are left out.
    pub omitted: usize,
    /// Set on the one judgment at which typing fails.
    pub mismatch: Option<Mismatch>,
    /// Set in a defined language, whose judgments have forms of their own.
    pub notation: Option<Notation>,
}

impl Judgment {
    /// Whether it is the one at which a derivation fails.
    pub(crate) fn fails(&self) -> bool {
        self.mismatch.is_some() || self.notation.as_ref().is_some_and(|notation| notation.fails)
    }
}

/// Why a judgment fails. Each side is a type, or a description of one that can stand alone.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Mismatch {
    pub expected: Prose,
    pub found: Prose,
}

impl Mismatch {
    /// "expected `int`, found `bool`".
    pub(crate) fn message(&self) -> Message {
        message!(type_mismatch, expected = self.expected.clone(), found = self.found.clone())
    }

    /// Whether a fault says just this, so that the two need not both be shown.
    pub(crate) fn is_stated_by(&self, fault: &Diagnostic) -> bool {
        fault.message == self.message()
    }
}
