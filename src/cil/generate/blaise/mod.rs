//! O-Blaise to CIL.
//!
//! Every expression leaves one `object`, and whatever takes it unboxes what it needs. That keeps
//! each rule independent of the others; the peephole pass then removes the boxes that cancel.

mod expression;
mod generator;
mod representation;
mod statement;

use std::collections::HashMap;

pub(in crate::cil) use self::generator::{Blame, Blames};
use self::generator::{Generator, Node, Steps};
use self::representation::Representations;
use super::builder::Builder;
use super::step::{Function, FunctionKind, Rule, Step, steps};
use crate::blaise::tree::{self, Expr, Routine, RoutineId, RoutineKind, Tree, TypeId};
use crate::cil::assembly::Assembly;
use crate::cil::instruction::{MethodRef, Op};
use crate::cil::types::Type;
use crate::source::{Diagnostic, Source};

/// The listing, and what its run-time errors are to be blamed on.
pub(in crate::cil) fn generate(
    tree: &Tree,
    source: &Source,
) -> Result<(Assembly, Blames), Diagnostic> {
    let mut builder = Builder::new(source);
    let mut generator =
        Generator { tree, types: Representations::new(tree), blames: HashMap::new() };
    for variable in &tree.variables {
        let ty = generator.types.of(&mut builder, variable.ty);
        builder.declare(&variable.name.text, ty, variable.captured);
    }
    builder.perform(Node::Routine(RoutineId::PROGRAM), |builder, node| {
        generator.rule(builder, node)
    })?;
    while let Some(ty) = generator.types.next_wanted_default() {
        builder.perform(ty, |builder, ty| (None, generator.types.default_method(builder, ty)))?;
    }
    Ok((builder.finish()?, generator.blames))
}

impl<'a> Generator<'a> {
    fn rule(&mut self, builder: &mut Builder, node: Node<'a>) -> Rule<Node<'a>> {
        let tree = self.tree;
        let (span, steps) = match node {
            Node::Routine(id) => (tree[id].span, self.routine(builder, &tree[id])),
            Node::Declaration(id) => {
                let declare = |tree::VariableId(name)| {
                    steps![Step::Target(name), Node::Routine(id), Step::Store(name)]
                };
                (tree[id].span, tree[id].binding.map_or(Vec::new(), declare))
            }
            Node::Initialise(id, value) => {
                let name = tree[id].name.span;
                (
                    value.map_or(name, |value| name.to(value.span)),
                    self.initialise(builder, id, value),
                )
            }
            Node::Statement(statement) => (statement.span, self.statement(builder, statement)),
            Node::Store(target, value) => {
                let span = value.map_or(target.span, |value| target.span.to(value.span));
                (span, self.store(builder, target, value))
            }
            Node::Expr(expr) => (expr.span, self.expression(builder, expr)),
            Node::Link(link, ty, prefix) => (link.span, self.link(builder, link, ty, prefix)),
            Node::At(span, steps) => (span, steps),
        };
        (Some(span), steps)
    }

    /// A routine is a closure. A class is one with no parameters, which returns the object.
    fn routine(&mut self, builder: &mut Builder, routine: &'a Routine) -> Steps<'a> {
        let (name, kind) = match routine.kind {
            RoutineKind::Program => ("Main".into(), FunctionKind::Static("Program", Type::Void)),
            RoutineKind::Procedure => {
                (routine.name.text.clone(), FunctionKind::Closure(Type::Void))
            }
            RoutineKind::Function | RoutineKind::Class => {
                (routine.name.text.clone(), FunctionKind::Closure(Type::Object))
            }
        };
        let object = match self.tree[routine.ty] {
            tree::Type::Class(object) if routine.kind == RoutineKind::Class => Some(object),
            _ => None,
        };
        let this = object.map(|object| {
            let class = self.types.of(builder, object);
            routine.this.map_or_else(|| builder.declare("object", class, false), |this| this.0)
        });
        let parameters: Vec<_> = routine.parameters.iter().map(|id| id.0).collect();
        let constants = routine.constants.iter().map(|(id, value)| (*id, Some(value)));
        let variables = routine.variables.iter().chain(&routine.result).map(|&id| (id, None));
        let initialised = constants.chain(variables);
        let members =
            routine.routines.iter().filter_map(|&id| self.tree[id].binding).map(|id| id.0);
        let locals = initialised.clone().map(|(id, _)| id.0).chain(members.clone()).chain(this);

        let scope = parameters.iter().copied().chain(locals.clone()).collect();
        let mut steps =
            vec![Step::Begin(Function { name, parameters, kind }), Step::Open(scope), Step::Enter];
        steps.extend(locals.map(Step::Reserve));
        steps.extend(initialised.map(|(id, value)| Node::Initialise(id, value).into()));
        steps.extend(routine.routines.iter().map(|&id| Node::Declaration(id).into()));
        if let (Some(object), Some(this)) = (object, this) {
            let class = self.types.of(builder, object);
            let new = Op::Newobj(MethodRef::constructor(class, vec![]).into());
            let mut making = steps![Step::Target(this), new];
            for (position, member) in members.enumerate() {
                let field = self.types.member(builder, object, position);
                making.extend(steps![Op::Dup, Step::Load(member), Op::Stfld(field)]);
            }
            making.push(Step::Store(this));
            steps.push(Node::At(routine.name.span, making).into());
        }
        steps.extend(statement::block(&routine.body));
        if let Some(result) = routine.result.map(|id| id.0).or(this) {
            steps.extend([Step::Load(result), Step::Box(builder.variables[result].ty.clone())]);
        }
        steps.extend([Step::Close, Step::End]);
        steps
    }

    /// Locals and fields start as 0 or `null`, which is right for all but strings and aggregates.
    fn initialise(
        &mut self,
        builder: &mut Builder,
        id: tree::VariableId,
        value: Option<&'a Expr>,
    ) -> Steps<'a> {
        let ty = self.tree[id].ty;
        let mut steps = vec![Step::Target(id.0)];
        steps.extend(match value {
            Some(value) => self.operand(value),
            None if ty == TypeId::STRING || self.tree[ty].is_aggregate() => self.types.default(ty),
            None => return Vec::new(),
        });
        steps.extend([Step::Unbox(self.types.of(builder, ty)), Step::Store(id.0)]);
        steps
    }
}
