//! From the types that a program writes to the graph of its types.

use crate::locale::{Prose, closest, message};
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use super::minimise::minimise;
use super::{BUILT_IN, Member, Type, TypeId, Types};
use crate::blaise::faults::{Declared, Faults, mismatch};
use crate::blaise::scopes::Scopes;
use crate::blaise::syntax::{Name, Routine, RoutineKind, Syntax, TypeExpr, TypeKind, TypeRef};
use crate::source::{Language, Names, Span};

pub(crate) struct Resolved {
    pub types: Types,
    /// What each of [`Syntax::types`] stands for.
    pub written: Vec<TypeId>,
}

/// Resolves every type name, and adds it to `names`.
pub(crate) fn resolve(syntax: &Syntax, names: &mut Names, faults: &mut Faults) -> Resolved {
    let mut resolver = Resolver {
        written: &syntax.types,
        scopes: Scopes::default(),
        seen: vec![false; syntax.types.len()],
        targets: vec![None; syntax.types.len()],
        declarations: Vec::new(),
        classes: HashSet::new(),
        names,
        faults,
    };
    resolver.routine(&syntax.program);
    let order = resolver.break_cycles();

    // The graph's nodes are the built-in types, then the written ones. Nothing refers to a name.
    let mut node_of: Vec<_> =
        (0..syntax.types.len()).map(|at| TypeId((BUILT_IN.len() + at) as u32)).collect();
    for &at in &order {
        if let TypeKind::Name(_) = syntax.types[at].kind {
            node_of[at] = resolver.targets[at].map_or(TypeId::UNKNOWN, |target| node_of[target]);
        }
    }
    let written_nodes = syntax.types.iter().map(|written| node(&written.kind, &node_of));
    let nodes: Vec<Type> = BUILT_IN.into_iter().chain(written_nodes).collect();

    let ids = minimise(&nodes);
    let id_of = |node: TypeId| ids[node.0 as usize];
    let mut types = Vec::new();
    for (node, id) in nodes.iter().zip(&ids) {
        if id.0 as usize == types.len() {
            types.push(node.map(id_of));
        }
    }
    let written: Vec<TypeId> = node_of.into_iter().map(id_of).collect();
    let mut sizes = vec![1; types.len()];
    for id in order.iter().map(|&at| written[at].0 as usize) {
        sizes[id] = types[id].size(|part| sizes[part.0 as usize]);
    }
    let mut names = HashMap::new();
    for (name, at) in resolver.declarations {
        if written[at].0 as usize >= BUILT_IN.len() {
            names.entry(written[at]).or_insert(name);
        }
    }
    let ids = types.iter().cloned().zip((0..).map(TypeId)).collect();
    Resolved { types: Types { types, ids, sizes, names }, written }
}

fn node(kind: &TypeKind, node_of: &[TypeId]) -> Type {
    let members = |members: &[(Name, TypeRef)]| {
        members
            .iter()
            .map(|(name, at)| Member { name: name.text.clone(), ty: node_of[*at] })
            .collect()
    };
    match kind {
        TypeKind::Integer => Type::Integer,
        TypeKind::String => Type::String,
        TypeKind::Bool => Type::Bool,
        TypeKind::Name(_) => Type::Unknown,
        &TypeKind::Array(length, element) => Type::Array { length, element: node_of[element] },
        TypeKind::Record(fields) => Type::Record(members(fields)),
        TypeKind::Routine(parameters, result) => Type::Routine {
            parameters: parameters.iter().map(|&at| node_of[at]).collect(),
            result: result.map_or(TypeId::NOTHING, |at| node_of[at]),
        },
        TypeKind::Object(_, methods) => Type::Object(members(methods)),
        TypeKind::Class(object) => Type::Class(node_of[*object]),
    }
}

struct Resolver<'a> {
    written: &'a [TypeExpr],
    scopes: Scopes<(Span, TypeRef)>,
    seen: Vec<bool>,
    /// What each name stands for, unless it is faulty.
    targets: Vec<Option<TypeRef>>,
    declarations: Vec<(Rc<str>, TypeRef)>,
    /// The names of the classes met so far, which are easily taken for types.
    classes: HashSet<Rc<str>>,
    names: &'a mut Names,
    faults: &'a mut Faults,
}

impl Resolver<'_> {
    fn routine(&mut self, routine: &Routine) {
        // A header stands outside the block, and does not see the types declared there.
        for &(_, at) in &routine.parameters {
            self.visit(at);
        }
        if let Some(at) = routine.result {
            self.visit(at);
        }
        let classes = routine.routines.iter().filter(|inner| inner.kind == RoutineKind::Class);
        self.classes.extend(classes.map(|class| class.name.text.clone()));
        let outer = self.scopes.mark();
        self.faults.distinct(routine.types.iter().map(|(name, _)| name), Declared::Type);
        let mut declared = HashSet::new();
        for (name, at) in routine.types.iter().filter(|(name, _)| declared.insert(&name.text)) {
            self.declare(name, *at);
            self.declarations.push((name.text.clone(), *at));
        }
        for &(_, at) in routine.types.iter().chain(&routine.variables) {
            self.visit(at);
        }
        for inner in &routine.routines {
            self.routine(inner);
        }
        self.scopes.restore(outer);
    }

    fn declare(&mut self, name: &Name, at: TypeRef) {
        self.scopes.bind(&name.text, (name.span, at));
        self.names.binders.push(name.span);
    }

    fn visit(&mut self, at: TypeRef) {
        if std::mem::replace(&mut self.seen[at], true) {
            return;
        }
        let (outer, written) = (self.scopes.mark(), &self.written[at]);
        match &written.kind {
            TypeKind::Name(name) => self.look_up(name, at),
            TypeKind::Record(fields) => {
                self.faults.distinct(fields.iter().map(|(name, _)| name), Declared::Field);
            }
            TypeKind::Object(own, members) => {
                if let Some(own) = own {
                    self.declare(own, at);
                }
                self.faults.distinct(members.iter().map(|(name, _)| name), Declared::Member);
            }
            _ => {}
        }
        for part in written.kind.parts() {
            self.visit(part);
        }
        self.scopes.restore(outer);
    }

    fn look_up(&mut self, name: &str, at: TypeRef) {
        let (span, found) = (self.written[at].span, self.scopes.get(name));
        self.names.uses.push((span, found.map(|(binder, _)| binder)));
        self.targets[at] = found.map(|(_, target)| target);
        if found.is_some() || self.faults.is_full() {
            return;
        }
        let is_class = self.classes.contains(name);
        let known = Language::Blaise.type_names().iter().copied().chain(self.scopes.names());
        let slip = match &*name.to_lowercase() {
            "int" | "num" => Some("Integer"),
            "boolean" => Some("Bool"),
            _ => closest(name, known),
        };
        let hint = match slip {
            _ if is_class => {
                message!(blaise_class_as_type_hint)
            }
            Some(slip) => message!(did_you_mean, choice = slip),
            None => message!(blaise_unknown_type_hint, name),
        };
        let premise = mismatch(message!(blaise_type_wanted), Prose::code_of(name));
        self.faults.report(span, message!(blaise_unknown_type, name), hint, premise);
    }

    /// Reports each type that holds itself and cuts it open. Returns all the written types, each
    /// after those that it holds.
    fn break_cycles(&mut self) -> Vec<TypeRef> {
        #[derive(Clone, Copy, PartialEq)]
        enum State {
            New,
            Open,
            Done,
        }
        let mut states = vec![State::New; self.written.len()];
        let mut order = Vec::new();
        // Starting from the declarations, the step that closes a cycle is always a name's.
        let roots = self.declarations.iter().map(|&(_, at)| at).chain(0..self.written.len());
        let mut stack: Vec<_> = roots.rev().map(|at| (at, false)).collect();
        while let Some((at, leaving)) = stack.pop() {
            if leaving {
                states[at] = State::Done;
                order.push(at);
            } else if states[at] == State::New {
                states[at] = State::Open;
                stack.push((at, true));
                match (&self.written[at].kind, self.targets[at]) {
                    (TypeKind::Name(name), Some(target)) if states[target] == State::Open => {
                        self.targets[at] = None;
                        let (span, name) = (self.written[at].span, &**name);
                        let message = message!(blaise_infinite_type, name);
                        let found = message!(blaise_infinite_found, name);
                        let premise = mismatch(message!(blaise_finite_wanted), found);
                        self.faults.report(
                            span,
                            message,
                            message!(blaise_infinite_type_hint),
                            premise,
                        );
                    }
                    (_, Some(target)) => stack.push((target, false)),
                    (kind @ (TypeKind::Array(..) | TypeKind::Record(_)), _) => {
                        stack.extend(kind.parts().into_iter().rev().map(|part| (part, false)));
                    }
                    _ => {}
                }
            }
        }
        order
    }
}
