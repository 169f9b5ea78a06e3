//! Let-polymorphism: which variables of a declared name's type its uses may fill in afresh.

use std::collections::HashSet;

use super::context::ContextId;
use super::instance::World;
use super::problem::Bang;
use super::store::{Clash, Date, Shape, TypeId};
use crate::expr::{Construct, Expr};

/// A use of `==` or `!` whose operand may not have its type yet.
#[derive(Clone, Copy)]
pub(crate) enum Overload {
    Comparison(TypeId),
    Bang(Bang),
}

/// How far the checker had got when it came to a term.
#[derive(Clone, Copy)]
pub(crate) struct Start {
    date: Date,
    overloads: usize,
}

/// Whether evaluating a term is sure to make no cell. Only such a term's type is generalised.
pub(crate) fn is_value(term: &Expr) -> bool {
    match term.construct() {
        Construct::Int(_) | Construct::Bool(_) | Construct::Name(_) | Construct::Fun { .. } => true,
        Construct::Binary { .. }
        | Construct::Not { .. }
        | Construct::If { .. }
        | Construct::Decl { .. }
        | Construct::DeclRec { .. }
        | Construct::Call { .. }
        | Construct::Invoke { .. }
        | Construct::Try { .. }
        | Construct::Assign { .. }
        | Construct::Sequence { .. }
        | Construct::Object { .. }
        | Construct::Send { .. }
        | Construct::New { .. }
        | Construct::Read { .. }
        | Construct::Bang { .. }
        | Construct::Write { .. }
        | Construct::While { .. }
        | Construct::When { .. }
        | Construct::Print { .. }
        | Construct::Cell(_)
        | Construct::Location(_)
        | Construct::Instance(_)
        | Construct::Raise
        | Construct::Replaced { .. } => false,
    }
}

impl World {
    pub(crate) fn start(&self) -> Start {
        Start { date: self.store.now(), overloads: self.overloads.len() }
    }

    /// Remembers an operator, for [`Self::undecided`].
    pub(crate) fn defer(&mut self, overload: Overload) {
        if self.system.is_polymorphic() {
            self.overloads.push(overload);
        }
    }

    /// The variables of the operators since `start` that are still open. Each of those is settled
    /// once for the whole program, so no use may have a copy of its own.
    pub(crate) fn undecided(&mut self, start: Start) -> Result<HashSet<TypeId>, Clash> {
        let mut open = self.overloads.split_off(start.overloads);
        let store = &mut self.store;
        loop {
            let before = open.len();
            store.spend(before as u64)?;
            open.retain(|&overload| match overload {
                Overload::Comparison(ty) => matches!(store.shape(ty), Shape::Variable),
                // One that fails here will again when all are settled, and is reported then.
                Overload::Bang(bang) => !matches!(bang.decide(store), Ok(true)),
            });
            if open.len() == before {
                break;
            }
        }
        let mut variables = HashSet::new();
        for &overload in &open {
            match overload {
                Overload::Comparison(ty) => variables.extend(store.variables(ty, start.date)?),
                Overload::Bang(Bang { operand, result, .. }) => {
                    variables.extend(store.variables(operand, start.date)?);
                    variables.extend(store.variables(result, start.date)?);
                }
            }
        }
        self.overloads.extend(open);
        Ok(variables)
    }

    /// The variables of `ty` that are not free in `context`, which is that of the term at `start`.
    pub(crate) fn local_variables(
        &mut self,
        ty: TypeId,
        context: ContextId,
        start: Start,
    ) -> Result<Vec<TypeId>, Clash> {
        let mut variables = self.store.variables(ty, start.date)?;
        // The dates tell of inferred variables. Written ones must be looked for.
        if variables.iter().any(|&it| matches!(self.store.shape(it), Shape::Rigid(_))) {
            let mut taken = HashSet::new();
            for (_, entry) in self.contexts.visible(context) {
                taken.extend(self.free_variables(entry)?);
            }
            variables.retain(|variable| !taken.contains(variable));
        }
        Ok(variables)
    }

    /// The variables of a scheme that it does not bind.
    pub(crate) fn free_variables(&mut self, scheme: TypeId) -> Result<HashSet<TypeId>, Clash> {
        let mut free = HashSet::from_iter(self.store.variables(scheme, Date::GROUND)?);
        for bound in self.store.quantified(scheme) {
            free.remove(bound);
        }
        Ok(free)
    }
}
