//! Alpha-equivalence: equality up to the names of binders.

use std::collections::HashSet;

use super::names::{Move, Scope};
use super::{Binder, Expr, Form};
use crate::source::Span;

/// The first place where two terms differ by more than a renaming.
#[derive(Debug)]
pub struct Clash<'a> {
    pub terms: [&'a Expr; 2],
    /// If both terms are names: the binder of each, unless it is free.
    pub binders: Option<[Option<Span>; 2]>,
}

pub fn equivalent(left: &Expr, right: &Expr) -> bool {
    compare(left, right).is_ok()
}

/// The binders that correspond, in order, or the first clash.
pub fn compare<'a>(left: &'a Expr, right: &'a Expr) -> Result<Vec<[&'a Binder; 2]>, Clash<'a>> {
    let mut pairs: Vec<[&Binder; 2]> = Vec::new();
    let mut scopes = [Scope::new(), Scope::new()];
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
            Move::Leave(terms) => (0..2).for_each(|i| scopes[i].leave(terms[i].form.binders())),
            Move::Visit(terms) => {
                let terms @ [left, right] = terms.map(Expr::unmarked);
                if let (Form::Name(ours), Form::Name(theirs)) = (&left.form, &right.form) {
                    let bound = [scopes[0].get(ours), scopes[1].get(theirs)];
                    if bound[0] != bound[1] || (bound[0].is_none() && ours != theirs) {
                        let binders =
                            [0, 1].map(|side| bound[side].map(|&at| pairs[at][side].span));
                        return Err(Clash { terms, binders: Some(binders) });
                    }
                } else if !same_shape(left, right) {
                    return Err(Clash { terms, binders: None });
                } else if !left.children.is_empty() {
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
                    let children = left.children.iter().zip(&right.children).map(Into::into);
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
    let same_form = match (&left.form, &right.form) {
        (Form::Int(ours), Form::Int(theirs)) => ours == theirs,
        (Form::Bool(ours), Form::Bool(theirs)) => ours == theirs,
        (Form::Binary(ours), Form::Binary(theirs)) => ours == theirs,
        (Form::Location(ours), Form::Location(theirs)) => ours == theirs,
        (Form::Instance(ours), Form::Instance(theirs)) => ours == theirs,
        (Form::Invoke(ours), Form::Invoke(theirs)) | (Form::Send(ours), Form::Send(theirs)) => {
            ours.name == theirs.name
        }
        (Form::Object(ours), Form::Object(theirs)) => {
            ours.methods.iter().map(|m| &m.name).eq(theirs.methods.iter().map(|m| &m.name))
                && annotated(&ours.methods, &theirs.methods)
        }
        (ours, theirs) => std::mem::discriminant(ours) == std::mem::discriminant(theirs),
    };
    same_form
        && left.children.len() == right.children.len()
        && annotated(left.form.binders(), right.form.binders())
}
