//! The simple type of every node and binder, for a compiler.

use std::collections::HashMap;

use super::rules::has_polymorphism;
use super::store::{Shape, Store, TypeId};
use super::{Subject, System, check};
use crate::expr::{Binder, Expr, Program};
use crate::locale::message;
use crate::run::Given;
use crate::source::{Diagnostic, Fault};

/// Nodes and binders are known by their addresses, so ask about those of the program itself.
pub(crate) struct Typing {
    store: Store,
    terms: HashMap<*const (), TypeId>,
    binders: HashMap<*const Binder, TypeId>,
}

/// Infers the simple types of a program in any language but obj. Signs are read as `int`.
pub(crate) fn infer(program: &Program, given: &Given) -> Result<Typing, Diagnostic> {
    let checked = check(program, System::Simple(program.language), given);
    checked.result().map_err(|fault| with_polymorphism_told(fault, program, given))?;
    let (mut terms, mut binders) = (HashMap::new(), HashMap::new());
    for step in &checked.steps {
        if let (Subject::Term(term), Ok(ty)) = (step.subject, &step.result) {
            terms.insert(term.identity(), *ty);
        }
        let own = step.subject.binders().iter().map(std::ptr::from_ref);
        binders.extend(own.zip(step.each.iter().flatten().copied()));
        for (code, &signature) in step.subject.codes().zip(&step.signatures) {
            terms.insert(code.identity(), signature);
            let parameters = code.form.binders().iter().map(std::ptr::from_ref);
            binders
                .extend(parameters.zip(super::store::parts(checked.world.store.shape(signature))));
        }
    }
    Ok(Typing { store: checked.world.store, terms, binders })
}

/// A compiler has simple types whatever the rules, and says so where that is why it refuses.
fn with_polymorphism_told(fault: Diagnostic, program: &Program, given: &Given) -> Diagnostic {
    let language = program.language;
    if fault.fault == Fault::Type
        && has_polymorphism(language)
        && check(program, System::Poly(language), given).is_well_typed()
    {
        let message = message!(type_needs_polymorphism, cause = &fault.message);
        return Diagnostic::new(Fault::Type, fault.span, message)
            .hint(message!(type_needs_polymorphism_hint));
    }
    fault
}

impl Typing {
    pub(crate) fn of(&self, term: &Expr) -> TypeId {
        self.store.find(self.terms[&term.identity()])
    }

    pub(crate) fn of_binder(&self, binder: &Binder) -> TypeId {
        self.store.find(self.binders[&std::ptr::from_ref(binder)])
    }

    /// No value ever has a type that is still a [`Shape::Variable`].
    pub(crate) fn shape(&self, ty: TypeId) -> &Shape {
        self.store.shape(ty)
    }
}
