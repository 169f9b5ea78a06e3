//! What the rules need to know first: each name's variable, its type, and whether it is captured.

use std::collections::HashMap;
use std::ops::Range;

use crate::cil::assembly::Remark;
use crate::cil::generate::builder::Builder;
use crate::cil::generate::names::{Names, short_name};
use crate::cil::generate::step::{Step, VariableId};
use crate::cil::instruction::Op;
use crate::cil::types::{Name, Type};
use crate::expr::types::{Shape, TypeId, Typing, infer};
use crate::expr::{Binder, Expr, Program};
use crate::run::{Constant, Given};
use crate::source::{Diagnostic, Span};

pub(super) struct Generator<'a> {
    given: &'a Given,
    pub(super) typing: Typing,
    /// The method of each first-order function.
    pub(super) methods: HashMap<&'a str, Name>,
    /// The variable of each binder and of each bound occurrence, by its span.
    pub(super) variables: HashMap<Span, VariableId>,
    /// In a bare list, the variable of each given name. Otherwise those names are constants.
    pub(super) preloaded: Vec<VariableId>,
}

impl<'a> Generator<'a> {
    /// Fails if the program has no simple type.
    pub(super) fn new(
        builder: &mut Builder,
        program: &'a Program,
        given: &'a Given,
    ) -> Result<Self, Diagnostic> {
        let mut names = Names::default();
        names.fresh("Main");
        let methods =
            program.functions.iter().map(|f| (&*f.label.name, names.fresh(&f.label.name)));
        let mut generator = Generator {
            given,
            typing: infer(program, given)?,
            methods: methods.collect(),
            variables: HashMap::new(),
            preloaded: Vec::new(),
        };
        generator.resolve(builder, program);
        Ok(generator)
    }

    /// Pushes the value of a free name. The program is well typed, so the name is given.
    pub(super) fn given_name<Node>(&self, name: &str) -> Step<Node> {
        let at = self.given.0.iter().position(|(given, _)| **given == *name).unwrap_or_default();
        let number = match (self.preloaded.get(at), self.given.0[at].1) {
            (Some(&variable), _) => return Step::Load(variable),
            (None, Constant::Int(number)) => number,
            (None, Constant::Bool(truth)) => truth.into(),
        };
        Step::Noted(Op::LdcI4(number), Remark::Quoted(short_name(name)))
    }

    pub(super) fn declared(&self, binders: &[Binder]) -> Range<VariableId> {
        let first = binders.first().map_or(0, |binder| self.variables[&binder.span]);
        first..first + binders.len()
    }

    pub(super) fn ty(&self, builder: &mut Builder, term: &Expr) -> Type {
        self.representation(builder, self.typing.of(term))
    }

    /// A type that the program leaves open has no values, so `int32` will do for it too.
    fn representation(&self, builder: &mut Builder, ty: TypeId) -> Type {
        match self.typing.shape(ty) {
            Shape::Function(parameters, _) => builder.closure_class(parameters.len(), Type::Object),
            Shape::Int | Shape::Bool | Shape::Sign(_) | Shape::Variable | Shape::Rigid(_) => {
                Type::INT32
            }
            Shape::Ref(_) => builder.cells().class,
            Shape::Object(..) => Type::Object,
        }
    }

    /// Declares a variable for each binder, and finds those that an inner function names.
    fn resolve(&mut self, builder: &mut Builder, program: &Program) {
        let binders: HashMap<Span, Option<Span>> = program.names().uses.into_iter().collect();
        // For each term and each variable, how many functions are around it.
        let roots = program.functions.iter().map(|function| &function.code).chain([&program.main]);
        let mut pending: Vec<(&Expr, usize)> = roots.map(|root| (root, 0)).collect();
        let mut depths = Vec::new();
        while let Some((term, outer)) = pending.pop() {
            let depth = outer + usize::from(term.is_fun());
            for binder in term.form.binders() {
                let ty = self.representation(builder, self.typing.of_binder(binder));
                self.variables.insert(binder.span, builder.declare(&binder.name, ty, false));
                depths.push(depth);
            }
            if let (Some(_), Some(Some(binder))) = (term.as_name(), binders.get(&term.span)) {
                let variable = self.variables[binder];
                self.variables.insert(term.span, variable);
                builder.variables[variable].captured |= depth > depths[variable];
            }
            pending.extend(term.subterms().rev().map(|child| (child, depth)));
        }
    }
}
