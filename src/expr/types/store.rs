//! Types as a shared graph, so that one which doubles at each step stays small.

use std::collections::HashMap;
use std::rc::Rc;

use crate::expr::{Name, Sign, Type};

/// The nodes of types that one program may make unification and subtyping visit.
pub const MOST_WORK: u64 = 20_000_000;

/// A type in a [`Store`]. Equal types need not have equal ids.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct TypeId(u32);

/// The outermost constructor of a type.
#[derive(Clone, Debug)]
pub enum Shape {
    Int,
    Bool,
    Sign(Sign),
    /// Not constrained so far.
    Variable,
    /// A variable that someone wrote. It equals itself alone.
    Rigid(Name),
    Function(Rc<[TypeId]>, TypeId),
    Ref(TypeId),
    /// The methods by name, and their positions in written order.
    Object(Rc<[(Name, TypeId)]>, Rc<[usize]>),
}

/// Why two types cannot be made to fit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clash {
    Different,
    /// One would have to contain itself.
    Infinite,
    /// [`MOST_WORK`] is spent.
    Limit,
}

struct Node {
    shape: Shape,
    /// What a variable was found to be.
    link: Option<TypeId>,
    rank: u8,
    /// A function or object type already shown equal to this one.
    twin: Option<TypeId>,
    /// Whether it was made with no variable in it.
    ground: bool,
    /// The last occurs check that came by.
    visit: u32,
}

/// The types of one derivation, and what unification has found out about them.
#[derive(Default)]
pub struct Store {
    nodes: Vec<Node>,
    /// `int`, `bool` and the signs, each once: most nodes of a program have one of these types.
    atoms: Vec<TypeId>,
    rigid: HashMap<Name, TypeId>,
    visits: u32,
    work: u64,
}

impl Store {
    pub fn add(&mut self, shape: Shape) -> TypeId {
        let id = TypeId(self.nodes.len() as u32);
        if matches!(shape, Shape::Int | Shape::Bool | Shape::Sign(_)) {
            match self.atoms.iter().find(|&&atom| same_constructor(self.shape(atom), &shape)) {
                Some(&atom) => return atom,
                None => self.atoms.push(id),
            }
        }
        let ground = !matches!(shape, Shape::Variable)
            && parts(&shape).all(|part| self.node(self.find(part)).ground);
        self.nodes.push(Node { shape, link: None, rank: 0, twin: None, ground, visit: 0 });
        id
    }

    pub fn object(&mut self, methods: Vec<(Name, TypeId)>) -> TypeId {
        let mut sorted = methods.clone();
        sorted.sort();
        let order = methods.iter().map(|method| sorted.partition_point(|other| other < method));
        let order = order.collect();
        self.add(Shape::Object(sorted.into(), order))
    }

    /// Enters a written type. Without `signs`, each sign is read as `int`.
    pub fn written(&mut self, written: &Type, signs: bool) -> TypeId {
        let shape = match written {
            Type::Sign(sign) if signs => Shape::Sign(*sign),
            Type::Int | Type::Sign(_) => Shape::Int,
            Type::Bool => Shape::Bool,
            Type::Variable(name) => {
                let fresh = self.add(Shape::Rigid(name.clone()));
                return *self.rigid.entry(name.clone()).or_insert(fresh);
            }
            Type::Function(parameters, result) => {
                let mut entered = Vec::new();
                for parameter in parameters.iter() {
                    entered.push(self.written(parameter, signs));
                }
                Shape::Function(entered.into(), self.written(result, signs))
            }
            Type::Ref(contents) => Shape::Ref(self.written(contents, signs)),
            Type::Object(methods) => {
                let mut entered = Vec::new();
                for (name, method) in methods.iter() {
                    entered.push((name.clone(), self.written(method, signs)));
                }
                return self.object(entered);
            }
        };
        self.add(shape)
    }

    /// The type that `id` stands for by now.
    pub fn find(&self, mut id: TypeId) -> TypeId {
        while let Some(next) = self.node(id).link {
            id = next;
        }
        id
    }

    pub fn shape(&self, id: TypeId) -> &Shape {
        &self.node(self.find(id)).shape
    }

    pub fn method(&self, object: TypeId, name: &str) -> Option<TypeId> {
        let Shape::Object(methods, _) = self.shape(object) else { return None };
        methods.binary_search_by(|(known, _)| (**known).cmp(name)).ok().map(|at| methods[at].1)
    }

    /// Makes two types equal. If that fails, no variable has changed.
    pub fn unify(&mut self, left: TypeId, right: TypeId) -> Result<(), Clash> {
        let mut bound = Vec::new();
        let unified = self.unify_noting(left, right, &mut bound);
        if unified.is_err() {
            for id in bound {
                self.node_mut(id).link = None;
            }
        }
        unified
    }

    fn unify_noting(
        &mut self,
        left: TypeId,
        right: TypeId,
        bound: &mut Vec<TypeId>,
    ) -> Result<(), Clash> {
        let mut pending = vec![(left, right, false)];
        while let Some((left, right, parts_done)) = pending.pop() {
            self.spend(1)?;
            let (left, right) = (self.representative(left), self.representative(right));
            if left == right {
                continue;
            }
            if parts_done {
                let (lower, higher) = self.by_rank(left, right);
                self.node_mut(lower).twin = Some(higher);
                continue;
            }
            let (ours, theirs) = (self.shape(left), self.shape(right));
            let (variable, value) = match (ours, theirs) {
                (Shape::Variable, Shape::Variable) => self.by_rank(left, right),
                (Shape::Variable, _) => (left, right),
                (_, Shape::Variable) => (right, left),
                _ if same_constructor(ours, theirs) => {
                    pending.push((left, right, true));
                    pending.extend(parts(ours).zip(parts(theirs)).map(|(a, b)| (a, b, false)));
                    continue;
                }
                _ => return Err(Clash::Different),
            };
            self.check_occurs(variable, value)?;
            self.node_mut(variable).link = Some(value);
            bound.push(variable);
        }
        Ok(())
    }

    /// Each sign is below `ANY`, and functions are contravariant.
    pub fn check_subtype(&mut self, lower: TypeId, upper: TypeId) -> Result<(), Clash> {
        let mut pending = vec![(lower, upper)];
        while let Some((lower, upper)) = pending.pop() {
            self.spend(1)?;
            match (self.shape(lower), self.shape(upper)) {
                (Shape::Sign(_), Shape::Sign(Sign::Any)) => {}
                (ours, theirs) if !same_constructor(ours, theirs) => return Err(Clash::Different),
                (Shape::Function(takes, gives), Shape::Function(offered, wanted)) => {
                    pending.extend(offered.iter().copied().zip(takes.iter().copied()));
                    pending.push((*gives, *wanted));
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn check_occurs(&mut self, variable: TypeId, within: TypeId) -> Result<(), Clash> {
        self.visits += 1;
        let (visit, mut pending) = (self.visits, vec![within]);
        while let Some(id) = pending.pop() {
            self.spend(1)?;
            let id = self.find(id);
            if id == variable {
                return Err(Clash::Infinite);
            }
            let node = self.node_mut(id);
            if !node.ground && std::mem::replace(&mut node.visit, visit) != visit {
                pending.extend(parts(&node.shape));
            }
        }
        Ok(())
    }

    fn representative(&self, id: TypeId) -> TypeId {
        let mut id = self.find(id);
        while let Some(twin) = self.node(id).twin {
            id = twin;
        }
        id
    }

    /// The one to link, then the one to link it to: chains of links stay short.
    fn by_rank(&mut self, left: TypeId, right: TypeId) -> (TypeId, TypeId) {
        let (ours, theirs) = (self.node(left).rank, self.node(right).rank);
        if ours < theirs {
            return (left, right);
        }
        self.node_mut(left).rank = ours.max(theirs.saturating_add(1));
        (right, left)
    }

    /// Counts visits towards [`MOST_WORK`].
    pub fn spend(&mut self, visits: u64) -> Result<(), Clash> {
        self.work += visits;
        if self.work > MOST_WORK { Err(Clash::Limit) } else { Ok(()) }
    }

    fn node(&self, id: TypeId) -> &Node {
        &self.nodes[id.0 as usize]
    }

    fn node_mut(&mut self, id: TypeId) -> &mut Node {
        &mut self.nodes[id.0 as usize]
    }
}

/// The types directly inside a type.
pub fn parts(shape: &Shape) -> impl Iterator<Item = TypeId> {
    let (parameters, result, methods): (&[_], _, &[_]) = match shape {
        Shape::Function(parameters, result) => (parameters, Some(*result), &[]),
        Shape::Ref(contents) => (&[], Some(*contents), &[]),
        Shape::Object(methods, _) => (&[], None, methods),
        Shape::Int | Shape::Bool | Shape::Sign(_) | Shape::Variable | Shape::Rigid(_) => {
            (&[], None, &[])
        }
    };
    parameters.iter().copied().chain(result).chain(methods.iter().map(|(_, method)| *method))
}

/// Whether two types are equal if their [`parts`] are. Variables never are.
pub fn same_constructor(left: &Shape, right: &Shape) -> bool {
    match left {
        Shape::Int => matches!(right, Shape::Int),
        Shape::Bool => matches!(right, Shape::Bool),
        Shape::Ref(_) => matches!(right, Shape::Ref(_)),
        Shape::Sign(ours) => matches!(right, Shape::Sign(theirs) if ours == theirs),
        Shape::Function(ours, _) => {
            matches!(right, Shape::Function(theirs, _) if ours.len() == theirs.len())
        }
        Shape::Object(ours, _) => matches!(right, Shape::Object(theirs, _)
            if ours.iter().map(|(name, _)| name).eq(theirs.iter().map(|(name, _)| name))),
        Shape::Variable | Shape::Rigid(_) => false,
    }
}
