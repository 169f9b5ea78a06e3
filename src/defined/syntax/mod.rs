//! An author's grammar, and the reading and printing of text by it.

mod chart;
mod complain;
mod grammar;
mod inclusion;
mod lex;
mod precedence;
mod print;
mod sorts;
mod tree;

pub(super) use complain::{parse, parse_tokens};
pub(super) use grammar::{
    Action, Constructor, Context, Form, FormId, Grammar, Grouping, Judgment, Level, Literal,
    Meaning, Part, Symbol, Transition,
};
pub(super) use lex::highlights;
pub(super) use lex::{Class, Mode, Token, is_word_part, is_word_start, tokens, variable_name};
pub(crate) use lex::{Highlight, typeset, typeset_all};
pub(crate) use print::Printed;
pub(super) use print::print;
pub(super) use sorts::{Place, Sort, SortId, SortKind, Sorts};
pub(super) use tree::{Kind, Tree};
