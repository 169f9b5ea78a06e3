//! Alpha-equivalence: equality up to the names of binders.

use std::collections::HashSet;

use super::names::{Meanings, Move};
use super::{Binder, Expr, Form};
use crate::source::Span;

/// The first place where two terms differ by more than a renaming.
#[derive(Debug)]
pub(crate) struct Clash<'a> {
    pub terms: [&'a Expr; 2],
    /// If both terms are names: the binder of each, unless it is free.
    pub binders: Option<[Option<Span>; 2]>,
}

/// Whether two terms differ by no more than the names of their binders.
pub(crate) fn equivalent(left: &Expr, right: &Expr) -> bool {
    compare(left, right).is_ok()
}

/// The binders that correspond, in order, or the first clash.
pub(crate) fn compare<'a>(
    left: &'a Expr,
    right: &'a Expr,
) -> Result<Vec<[&'a Binder; 2]>, Clash<'a>> {
    let mut pairs: Vec<[&Binder; 2]> = Vec::new();
    let mut scopes = [Meanings::new(), Meanings::new()];
    let mut compared = HashSet::new();
    let mut moves = vec![Move::Visit([left, right])];
    while let Some(next) = moves.pop() {
        match next {
            Move::Enter([left, right]) => {
                for (ours, theirs) in left.form.binders().iter().zip(right.form.binders()) {
                    scopes[0].enter(ours, pairs.len());
                    scopes[1].enter(theirs, pairs.len());
                    pairs.push([ours, theirs]);
                }
            }
            Move::Leave(terms) => {
                for (scope, term) in scopes.iter_mut().zip(terms) {
                    scope.leave(term.form.binders());
                }
            }
            Move::Visit(terms) => {
                let terms @ [left, right] = terms.map(Expr::unmarked);
                if let (Some(ours), Some(theirs)) = (left.as_name(), right.as_name()) {
                    let bound = [scopes[0].get(ours), scopes[1].get(theirs)];
                    if bound[0] != bound[1] || (bound[0].is_none() && ours != theirs) {
                        let binders =
                            [0, 1].map(|side| bound[side].map(|&at| pairs[at][side].span));
                        return Err(Clash { terms, binders: Some(binders) });
                    }
                } else if !same_shape(left, right) {
                    return Err(Clash { terms, binders: None });
                } else if !left.is_leaf() {
                    // Substitution shares terms, so a pair may be met exponentially often. It
                    // compares the same each time that its free names mean the same.
                    if let (Some(ours), Some(theirs)) = (left.known_free(), right.known_free()) {
                        let ours = ours.iter().map(|name| scopes[0].get(name).copied());
                        let theirs = theirs.iter().map(|name| scopes[1].get(name).copied());
                        let meanings: Vec<_> = ours.chain(theirs).collect();
                        if !compared.insert((left.identity(), right.identity(), meanings)) {
                            continue;
                        }
                    }
                    let children = left.subterms().zip(right.subterms()).map(Into::into);
                    Move::descend(&mut moves, terms, &left.form, children);
                }
            }
        }
    }
    Ok(pairs)
}

fn same_shape(left: &Expr, right: &Expr) -> bool {
    let annotated = |ours: &[Binder], theirs: &[Binder]| {
        ours.iter().map(|b| &b.annotation).eq(theirs.iter().map(|b| &b.annotation))
    };
    let theirs = &right.form;
    let same_form = match &left.form {
        Form::Int(ours) => matches!(theirs, Form::Int(theirs) if ours == theirs),
        Form::Bool(ours) => matches!(theirs, Form::Bool(theirs) if ours == theirs),
        Form::Binary(ours) => matches!(theirs, Form::Binary(theirs) if ours == theirs),
        Form::Location(ours) => matches!(theirs, Form::Location(theirs) if ours == theirs),
        Form::Instance(ours) => matches!(theirs, Form::Instance(theirs) if ours == theirs),
        Form::Cell(ours) => matches!(theirs, Form::Cell(theirs) if ours.number == theirs.number),
        Form::Invoke(ours) => matches!(theirs, Form::Invoke(theirs) if ours.name == theirs.name),
        Form::Send(ours) => matches!(theirs, Form::Send(theirs) if ours.name == theirs.name),
        Form::Object(ours) => matches!(theirs, Form::Object(theirs)
            if ours.methods.iter().map(|m| &m.name).eq(theirs.methods.iter().map(|m| &m.name))
                && annotated(&ours.methods, &theirs.methods)),
        ours @ (Form::Name(_)
        | Form::Not
        | Form::If
        | Form::Decl(_)
        | Form::DeclRec(_)
        | Form::Fun(_)
        | Form::Call
        | Form::Try
        | Form::Assign
        | Form::Sequence
        | Form::New
        | Form::Read
        | Form::Bang
        | Form::Write
        | Form::While
        | Form::When
        | Form::Print
        | Form::Raise
        | Form::Replaced { .. }) => std::mem::discriminant(ours) == std::mem::discriminant(theirs),
    };
    same_form
        && left.subterms().len() == right.subterms().len()
        && annotated(left.form.binders(), right.form.binders())
}
