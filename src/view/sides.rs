//! The colour of each semantics, which is the same in every view of a block.

use crate::locale::Role;
use crate::program::Execution;
use crate::run::{Scope, Semantics};

/// Runs that agree are on one side, and one that does not apply is on none. The standard answer is
/// side 0, so that it has the same colour all through a book.
pub(super) fn by_agreement(executions: &[Execution]) -> Vec<Option<usize>> {
    let mut sides = vec![None; executions.len()];
    let mut leaders: Vec<&Execution> = Vec::new();
    for index in standard_first(executions) {
        let execution = &executions[index];
        let side = leaders.iter().position(|leader| leader.agrees_with(execution));
        sides[index] = Some(side.unwrap_or(leaders.len()));
        if side.is_none() {
            leaders.push(execution);
        }
    }
    sides
}

/// The indices of the runs that apply, from the most standard semantics to the least.
pub(super) fn standard_first(executions: &[Execution]) -> Vec<usize> {
    let mut order: Vec<_> = (0..executions.len()).filter(|&i| executions[i].applies()).collect();
    order.sort_by_key(|&index| distance_from_standard(executions[index].semantics));
    order
}

/// The colour that a comparison of `executions` gives a semantics. If they all agree it gives none,
/// and each of `named` has its own.
pub(super) fn role(semantics: Semantics, executions: &[Execution], named: &[Semantics]) -> Role {
    let sides = by_agreement(executions);
    if let Some(last) = sides.iter().flatten().max().filter(|&&last| last > 0) {
        let index = executions.iter().position(|execution| execution.semantics == semantics);
        return Role::Side(index.and_then(|index| sides[index]).unwrap_or(last + 1));
    }
    let mut order: Vec<Semantics> = Vec::new();
    for &one in named {
        if !order.contains(&one) {
            order.push(one);
        }
    }
    order.sort_by_key(|&one| distance_from_standard(one));
    // There are few colours, and those with a diagram need them most.
    if let [_, others @ ..] = &mut order[..] {
        others.sort_by_key(|one| one.scope.substitutes() || one.scope.is_compiled());
    }
    Role::Side(order.iter().position(|&one| one == semantics).unwrap_or(order.len()))
}

fn distance_from_standard(semantics: Semantics) -> (usize, usize) {
    if let Some(declared) = semantics.declared() {
        return (0, declared.rank);
    }
    let standards = [Scope::Static, Scope::Subst, Scope::Cil];
    let rank = standards.iter().position(|&scope| scope == semantics.scope);
    (semantics.modifiers().count() + if rank.is_some() { 0 } else { 8 }, rank.unwrap_or(0))
}
