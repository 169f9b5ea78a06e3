//! Puts a program in the plain form that any assignment's grammar reads alike.

use super::edits::Edits;
use crate::expr::types::{Shape, infer};
use crate::expr::{self, Construct, Expr, Operator};
use crate::run::Given;
use crate::source::{Language, Source, Span, lex};

/// How an assignment's programs declare names.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Declaring {
    /// With `decl` and `declrec`.
    AtOnce,
    /// With calci's `def`.
    InSequence,
}

/// A calci program with no `end`, no primes, `!` to read and `~` to negate. It may mean something else than
/// the one given, since `def` is not `decl`.
pub(super) fn regular(program: &expr::Program, declaring: Declaring) -> Option<String> {
    let text = program.main.print(Language::Calcf, usize::MAX);
    let program = expr::parse(&Source::new(&text), program.language).ok()?;
    let typing = infer(&program, &Given::default()).ok();
    let mut edits = Edits::default();
    for (term, _) in program.main.preorder() {
        let prefix = Span { end: term.span.start + 1, ..term.span };
        if let Construct::Read { .. } = term.construct() {
            edits.replace(prefix, "!".into());
        } else if let (Construct::Bang { operand }, Some(typing)) = (term.construct(), &typing)
            && matches!(typing.shape(typing.of(operand)), Shape::Bool)
        {
            edits.replace(prefix, "~".into());
        }
    }
    for token in lex::scan(&text) {
        if declaring == Declaring::InSequence && matches!(token.text, "decl" | "declrec") {
            edits.replace(token.span, "def".into());
        } else if token.text.ends_with('\'') {
            edits.replace(token.span, token.text.replace('\'', "1"));
        }
    }
    Some(edits.apply(&text))
}

/// The program with brackets where few assignments say how it parses without.
pub(super) fn bracketed(program: &expr::Program) -> String {
    let text = program.source.text();
    let mut edits = Edits::default();
    for (term, _) in program.roots().flat_map(Expr::preorder) {
        for Span { start, end } in doubtful(term).into_iter().map(|part| part.span) {
            if !(text[..start as usize].ends_with('(') && text[end as usize..].starts_with(')')) {
                edits.bracket(Span { start, end });
            }
        }
    }
    edits.apply(text)
}

fn doubtful(term: &Expr) -> Vec<&Expr> {
    let is_negative = |term: &Expr| term.as_int().is_some_and(i32::is_negative);
    let compares = |term: &Expr| {
        matches!(term.construct(), Construct::Binary { operator: Operator::Comparison(_), .. })
    };
    let is_doubtful = |part: &&Expr| match term.construct() {
        Construct::Binary { .. } => is_negative(part) || (compares(term) && compares(part)),
        Construct::Not { .. }
        | Construct::Bang { .. }
        | Construct::Read { .. }
        | Construct::New { .. }
        | Construct::Print { .. } => !part.is_leaf() || is_negative(part),
        Construct::Write { .. } => matches!(part.construct(), Construct::Write { .. }),
        Construct::Decl { body, .. } | Construct::DeclRec { body, .. } => {
            part.identity() != body.identity()
                && matches!(part.construct(), Construct::Sequence { .. })
        }
        Construct::Int(_)
        | Construct::Bool(_)
        | Construct::Name(_)
        | Construct::If { .. }
        | Construct::When { .. }
        | Construct::While { .. }
        | Construct::Try { .. }
        | Construct::Fun { .. }
        | Construct::Call { .. }
        | Construct::Invoke { .. }
        | Construct::Assign { .. }
        | Construct::Sequence { .. }
        | Construct::Object { .. }
        | Construct::Send { .. }
        | Construct::Location(_)
        | Construct::Cell(_)
        | Construct::Instance(_)
        | Construct::Raise
        | Construct::Replaced { .. } => false,
    };
    term.subterms().filter(is_doubtful).collect()
}
