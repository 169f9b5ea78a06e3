//! The type checker. It resolves names, builds the typed tree, and goes on after a fault: what is
//! faulty gets the type `Unknown`, which fits everywhere, so that one mistake is reported once.

mod expression;
mod statement;

use crate::locale::{Argument, Prose, message};
use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use super::faults::{Declared, Faults, mismatch};
use super::scopes::Scopes;
use super::syntax::{self, Syntax};
use super::tree::{Name, Role, Routine, RoutineId, RoutineKind, Tree, Variable, VariableId};
use super::types::{self, Difference, Resolved, Type, TypeId};
use crate::derivation::Mismatch;
use crate::source::{Diagnostic, Names, Source, Span};

/// The pairs of unequal types that are looked into. Any such pair means that the program has a
/// fault, so passing over the rest accepts nothing.
const COMPARED_PAIRS: usize = 200;

/// What each `new` makes an object of, by the `head` of its syntax.
pub(crate) type News = BTreeMap<Span, Extent>;

/// How far a `new` reaches.
#[derive(Clone, Copy)]
pub(crate) struct Extent {
    /// How many of the postfixes after it find its class.
    pub postfixes: usize,
    /// From the keyword to the end of the class.
    pub span: Span,
}

pub(crate) struct Checked {
    pub tree: Tree,
    /// What each of [`Syntax::types`] stands for.
    pub written: Vec<TypeId>,
    pub names: Names,
    pub faults: Vec<Diagnostic>,
    /// Where a derivation fails, and why.
    pub failure: Option<(Span, Mismatch)>,
    pub news: News,
}

pub(crate) fn check(source: &Source, syntax: &Syntax) -> Checked {
    let (mut names, mut faults) = (Names::default(), Faults::default());
    let Resolved { types, written } = types::resolve(syntax, &mut names, &mut faults);
    let mut checker = Checker {
        source,
        tree: Tree { routines: Vec::new(), variables: Vec::new(), types },
        written,
        names,
        faults,
        scopes: Scopes::default(),
        open: Vec::new(),
        positions: HashMap::new(),
        differences: HashMap::new(),
        news: News::new(),
    };
    checker.routine(&syntax.program);
    let Checker { tree, written, mut names, faults, news, .. } = checker;
    names.binders.sort();
    names.uses.sort();
    Checked {
        tree,
        written,
        names,
        failure: faults.first_failure(),
        faults: faults.in_source_order(),
        news,
    }
}

struct Checker<'a> {
    source: &'a Source,
    tree: Tree,
    written: Vec<TypeId>,
    names: Names,
    faults: Faults,
    scopes: Scopes<VariableId>,
    /// The routines being checked, outermost first.
    open: Vec<(RoutineId, &'a syntax::Routine)>,
    /// The position of each member, for the types that have been selected from.
    positions: HashMap<TypeId, HashMap<Rc<str>, usize>>,
    differences: HashMap<(TypeId, TypeId), Option<Difference>>,
    news: News,
}

/// Where a rule requires a certain type.
#[derive(Clone, Copy)]
enum Position {
    Condition,
    /// Assigned to the target at this span.
    ValueFor(Span),
    /// Of a prefix, or on one side of an operator.
    Operand(&'static str),
    Left(&'static str),
    Right(&'static str),
    Element,
    /// Counted from 1, of the callee at this span.
    Argument(usize, Span),
    Index,
}

impl<'a> Checker<'a> {
    fn routine(&mut self, routine: &'a syntax::Routine) {
        let id = self.announce(routine);
        let outer = self.scopes.mark();
        self.open.push((id, routine));
        self.declarations(id, routine);
        for inner in &routine.routines {
            self.routine(inner);
        }
        self.body(id, routine);
        self.open.pop();
        self.scopes.restore(outer);
    }

    /// Adds a routine to the tree, and its name to the block around it.
    #[inline(never)]
    fn announce(&mut self, routine: &syntax::Routine) -> RoutineId {
        let (id, ty) = (RoutineId(self.tree.routines.len()), self.written[routine.signature]);
        let parent = self.open.last().map(|&(parent, _)| parent);
        let binding = parent.map(|parent| {
            self.tree.routines[parent.0].routines.push(id);
            self.declare(&routine.name, ty, Role::Routine(id))
        });
        self.tree.routines.push(Routine {
            name: routine.name.clone(),
            kind: routine.kind,
            span: routine.span,
            ty,
            parent,
            binding,
            parameters: Vec::new(),
            constants: Vec::new(),
            variables: Vec::new(),
            result: None,
            routines: Vec::new(),
            this: None,
            body: Vec::new(),
        });
        id
    }

    #[inline(never)]
    fn declarations(&mut self, id: RoutineId, routine: &syntax::Routine) {
        self.faults.distinct(routine.parameters.iter().map(|(name, _)| name), Declared::Parameter);
        self.faults.distinct(routine.locals(), Declared::Name);
        for (name, ty) in &routine.parameters {
            let parameter = self.declare(name, self.written[*ty], Role::Parameter);
            self.tree.routines[id.0].parameters.push(parameter);
        }
        for (name, value) in &routine.constants {
            let value = self.value(value);
            let constant = self.declare(name, value.ty, Role::Constant);
            self.tree.routines[id.0].constants.push((constant, value));
        }
        for (name, ty) in &routine.variables {
            let variable = self.declare(name, self.written[*ty], Role::Variable);
            self.tree.routines[id.0].variables.push(variable);
        }
        if routine.kind == RoutineKind::Class
            && let Type::Class(object) = self.tree[self.tree[id].ty]
            && routine.locals().all(|name| &*name.text != "self")
        {
            let name = Name { text: "self".into(), span: routine.name.span };
            self.tree.routines[id.0].this = Some(self.declare(&name, object, Role::This));
        }
    }

    #[inline(never)]
    fn body(&mut self, id: RoutineId, routine: &syntax::Routine) {
        // `result` is declared last, so that only the function's own statements see it.
        if let Some(ty) = routine.result {
            let name = Name { text: "result".into(), span: routine.name.span };
            let result = self.declare(&name, self.written[ty], Role::Result);
            self.tree.routines[id.0].result = Some(result);
        }
        self.tree.routines[id.0].body = self.statements(&routine.body);
    }

    fn current(&self) -> RoutineId {
        self.open.last().map_or(RoutineId::PROGRAM, |&(id, _)| id)
    }

    fn declare(&mut self, name: &Name, ty: TypeId, role: Role) -> VariableId {
        let (id, owner) = (VariableId(self.tree.variables.len()), self.current());
        self.tree.variables.push(Variable { name: name.clone(), ty, role, owner, captured: false });
        self.scopes.bind(&name.text, id);
        if !matches!(role, Role::Result | Role::This) {
            self.names.binders.push(name.span);
        }
        id
    }

    /// Reports a mismatch unless the types are equal.
    #[inline(never)]
    fn require(&mut self, expected: TypeId, found: TypeId, span: Span, position: Position) {
        if self.faults.is_full() {
            return;
        }
        let Some(difference) = self.difference(expected, found) else { return };
        let types = &self.tree.types;
        let [wanted, got] = [expected, found].map(|ty| types.show(ty));
        let (place, code, number) = match position {
            Position::Condition => ("condition", String::new(), 0),
            Position::ValueFor(target) => ("value", self.quote(target), 0),
            Position::Operand(symbol) => ("operand", symbol.into(), 0),
            Position::Left(symbol) => ("left", symbol.into(), 0),
            Position::Right(symbol) => ("right", symbol.into(), 0),
            Position::Element => ("element", String::new(), 0),
            Position::Argument(number, callee) => ("argument", self.quote(callee), number),
            Position::Index => ("index", String::new(), 0),
        };
        let place = Argument::Variant(place);
        let mut message =
            message!(blaise_wrong_type, place, code, number, wanted = &wanted, found = &got);
        let hint = match (&types[expected], &types[found], difference) {
            (.., Difference::Part(part)) => {
                message = message!(blaise_wrong_part, fault = message, difference = part);
                message!(blaise_parts_hint)
            }
            (Type::Object(_), Type::Class(_), _) => message!(blaise_class_for_object_hint),
            (Type::Object(_), Type::Record(_), _) | (Type::Record(_), Type::Object(_), _) => {
                message!(blaise_record_for_object_hint)
            }
            (_, Type::Routine { result, .. }, _) if *result == expected => {
                message!(blaise_uncalled_hint)
            }
            (Type::Bool, Type::Integer, _) => message!(blaise_integer_for_bool_hint),
            _ => message!(blaise_no_conversion_hint),
        };
        self.faults.report(
            span,
            message,
            hint,
            mismatch(Prose::code_of(wanted), Prose::code_of(got)),
        );
    }

    fn difference(&mut self, expected: TypeId, found: TypeId) -> Option<Difference> {
        if expected == found || [expected, found].contains(&TypeId::UNKNOWN) {
            return None;
        }
        let pair = (expected, found);
        if self.differences.len() < COMPARED_PAIRS {
            self.differences
                .entry(pair)
                .or_insert_with(|| self.tree.types.difference(expected, found));
        }
        self.differences.get(&pair)?.clone()
    }

    /// The source at `span`, to stand in a message.
    fn quote(&self, span: Span) -> String {
        self.source.excerpt(span, 40)
    }
}
