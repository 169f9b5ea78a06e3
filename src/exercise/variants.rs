//! Copies of a program with one part changed, which show whether that part matters.

use crate::expr::{self, Construct, Expr};
use crate::source::{Language, Source, Span};

/// Each copy is run or compared, which may be slow.
const MOST_VARIANTS: usize = 32;

/// A choice whose test overflows, which no exercise asks for.
const TRAP: &str = "if (0 - 2147483647 - 1) / (0 - 1) == 0 then 0 else 0";

/// For each branch of an `if`, its place and a program that fails on entering it.
pub(super) fn with_a_branch_trapped(program: &expr::Program) -> Vec<(Span, expr::Program)> {
    let Ok(trap) = expr::parse(&Source::new(TRAP), Language::Calcf) else { return Vec::new() };
    let Construct::If { test, .. } = trap.main.construct() else { return Vec::new() };
    let mut branches = Vec::new();
    for term in terms(program) {
        if let Construct::If { yes, no, .. } = term.construct() {
            branches.extend([yes, no]);
        }
    }
    let trapped = |branch: &Expr| {
        let new = trap.main.with_children(vec![test.clone(), branch.clone(), branch.clone()]);
        Some((branch.span, replaced(program, branch, &new)?))
    };
    branches.into_iter().take(MOST_VARIANTS).filter_map(trapped).collect()
}

/// For each call with several arguments, a program that has them in the opposite order.
pub(super) fn with_arguments_reversed(program: &expr::Program) -> Vec<expr::Program> {
    let reversed = |call: &Expr| {
        let parts: Vec<_> = call.subterms().cloned().collect();
        let count = if let Construct::Call { arguments, .. } = call.construct() {
            arguments.len()
        } else if let Construct::Invoke { arguments, .. } = call.construct() {
            arguments.len()
        } else {
            return None;
        };
        if count < 2 {
            return None;
        }
        let (callee, arguments) = parts.split_at(parts.len() - count);
        let parts = callee.iter().chain(arguments.iter().rev()).cloned().collect();
        replaced(program, call, &call.with_children(parts))
    };
    terms(program).filter_map(reversed).take(MOST_VARIANTS).collect()
}

fn terms(program: &expr::Program) -> impl Iterator<Item = &Expr> {
    program.roots().flat_map(Expr::preorder).map(|(term, _)| term)
}

/// It is printed and read again, so that its spans lie in its own text.
fn replaced(program: &expr::Program, old: &Expr, new: &Expr) -> Option<expr::Program> {
    let mut changed = program.clone();
    let functions = changed.functions.iter_mut().map(|function| &mut function.code);
    for root in functions.chain([&mut changed.main]) {
        if let Some(other) = replaced_in(root, old, new) {
            *root = other;
        }
    }
    expr::parse(&Source::new(&changed.print()), program.language).ok()
}

fn replaced_in(root: &Expr, old: &Expr, new: &Expr) -> Option<Expr> {
    let mut path: Vec<(&Expr, usize)> = Vec::new();
    for (term, depth) in root.preorder() {
        while path.last().is_some_and(|&(_, above)| above >= depth) {
            path.pop();
        }
        if term.identity() == old.identity() {
            let (mut old, mut new) = (term, new.clone());
            for (parent, _) in path.into_iter().rev() {
                let index = parent.subterms().position(|it| it.identity() == old.identity())?;
                (old, new) = (parent, parent.with_child(index, new));
            }
            return Some(new);
        }
        path.push((term, depth));
    }
    None
}
