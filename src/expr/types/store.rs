//! Types as a shared graph, so that one which doubles at each step stays small.

use std::collections::HashMap;
use std::rc::Rc;

use super::journal::{Entry, Journal};
use crate::expr::{Name, Sign, Type};

/// The nodes of types that one program may make unification and subtyping visit.
pub(crate) const MOST_WORK: u64 = 20_000_000;

/// The visits that copying a node counts as. A copy takes memory, and types may double at each step.
const COPY_WORK: u64 = 50;

/// A type in a [`Store`], or a type scheme. Equal types need not have equal ids.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct TypeId(u32);

/// The outermost constructor of a type.
#[derive(Clone, Debug)]
pub(crate) enum Shape {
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
pub(crate) enum Clash {
    Different,
    /// One would have to contain itself.
    Infinite,
    /// [`MOST_WORK`] is spent.
    Limit,
}

/// What unification does with one pair of types.
#[derive(Clone, Copy)]
pub(crate) enum Move {
    /// They are equal already.
    Drop,
    /// They are equal if their parts are.
    Split,
    Bind {
        variable: TypeId,
        value: TypeId,
    },
    Clash,
    /// The variable occurs in the type that it would have to be.
    Occurs {
        variable: TypeId,
        value: TypeId,
    },
}

/// A moment in the life of a [`Store`]. A variable dates from when it was made, or from the date of
/// any older one whose type it has become a part of. So a variable that is later than the start of
/// a declaration is not in that declaration's context.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Date(u32);

impl Date {
    /// Of a type with no variable in it.
    pub(crate) const GROUND: Date = Date(0);
    /// Of a written variable, which may be in any context or in none.
    const RIGID: Date = Date(u32::MAX);
}

struct Node {
    shape: Shape,
    /// What a variable was found to be; or the type that a scheme quantifies.
    link: Option<TypeId>,
    rank: u8,
    /// A function or object type already shown equal to this one.
    twin: Option<TypeId>,
    /// No variable in it is later than this.
    date: Date,
    /// The last walk that came by.
    visit: u32,
}

/// The types of one derivation, and what unification has found out about them.
#[derive(Default)]
pub(crate) struct Store {
    nodes: Vec<Node>,
    /// `int`, `bool` and the signs, each once: most nodes of a program have one of these types.
    atoms: Vec<TypeId>,
    rigid: HashMap<Name, TypeId>,
    /// The variables that each scheme quantifies.
    schemes: HashMap<TypeId, Rc<[TypeId]>>,
    visits: u32,
    work: u64,
    pub journal: Journal,
}

impl Store {
    pub(crate) fn add(&mut self, shape: Shape) -> TypeId {
        let id = TypeId(self.nodes.len() as u32);
        if matches!(shape, Shape::Int | Shape::Bool | Shape::Sign(_)) {
            match self.atoms.iter().find(|&&atom| same_constructor(self.shape(atom), &shape)) {
                Some(&atom) => return atom,
                None => self.atoms.push(id),
            }
        }
        let date = match shape {
            Shape::Variable => Date(id.0 + 1),
            Shape::Rigid(_) => Date::RIGID,
            Shape::Int | Shape::Bool | Shape::Sign(_) => Date::GROUND,
            Shape::Function(..) | Shape::Ref(_) | Shape::Object(..) => {
                parts(&shape).map(|part| self.date(part)).max().unwrap_or(Date::GROUND)
            }
        };
        self.nodes.push(Node { shape, link: None, rank: 0, twin: None, date, visit: 0 });
        id
    }

    /// Every variable so far dates from this or before.
    pub(crate) fn now(&self) -> Date {
        Date(self.nodes.len() as u32)
    }

    /// `∀ variables. ty`. It stands for `ty` to all but [`Self::quantified`].
    pub(crate) fn scheme(&mut self, variables: Vec<TypeId>, ty: TypeId) -> TypeId {
        if variables.is_empty() {
            return ty;
        }
        let id = self.add(Shape::Variable);
        self.node_mut(id).link = Some(ty);
        self.schemes.insert(id, variables.into());
        id
    }

    /// The variables that a scheme binds. A plain type binds none.
    pub(crate) fn quantified(&self, id: TypeId) -> &[TypeId] {
        self.schemes.get(&id).map_or(&[], |variables| variables)
    }

    /// The variables of a type that date from after `date`, each once and from left to right.
    pub(crate) fn variables(&mut self, ty: TypeId, date: Date) -> Result<Vec<TypeId>, Clash> {
        self.visits += 1;
        let (visit, mut pending, mut found) = (self.visits, vec![ty], Vec::new());
        while let Some(id) = pending.pop() {
            self.spend(1)?;
            let id = self.find(id);
            let node = self.node_mut(id);
            if node.date <= date || std::mem::replace(&mut node.visit, visit) == visit {
                continue;
            }
            if matches!(node.shape, Shape::Variable | Shape::Rigid(_)) {
                found.push(id);
            }
            pending.extend(parts(&node.shape).rev());
        }
        Ok(found)
    }

    /// A scheme's type with a fresh variable for each that it binds; and those fresh variables.
    pub(crate) fn instantiate(&mut self, scheme: TypeId) -> Result<(TypeId, Vec<TypeId>), Clash> {
        let bound = self.quantified(scheme).to_vec();
        let Some(earliest) = bound.iter().map(|&variable| self.date(variable)).min() else {
            return Ok((scheme, Vec::new()));
        };
        self.spend(COPY_WORK * bound.len() as u64)?;
        let fresh: Vec<_> = bound.iter().map(|_| self.add(Shape::Variable)).collect();
        let mut copies: HashMap<_, _> = bound.into_iter().zip(fresh.iter().copied()).collect();
        let whole = self.find(scheme);
        let mut pending = vec![(whole, false)];
        while let Some((id, parts_done)) = pending.pop() {
            self.spend(1)?;
            if self.date(id) < earliest || copies.contains_key(&id) {
                continue;
            }
            if !parts_done {
                pending.push((id, true));
                pending.extend(parts(self.shape(id)).map(|part| (self.find(part), false)));
                continue;
            }
            let copy = |part| copies.get(&self.find(part)).copied().unwrap_or(part);
            let shape = match self.shape(id) {
                Shape::Function(takes, gives) => {
                    Shape::Function(takes.iter().copied().map(copy).collect(), copy(*gives))
                }
                Shape::Ref(contents) => Shape::Ref(copy(*contents)),
                // No language has both objects and schemes.
                Shape::Object(..) => continue,
                Shape::Int | Shape::Bool | Shape::Sign(_) | Shape::Variable | Shape::Rigid(_) => {
                    continue;
                }
            };
            self.spend(COPY_WORK + parts(&shape).count() as u64 * 2)?;
            copies.insert(id, self.add(shape));
        }
        Ok((copies.get(&whole).copied().unwrap_or(whole), fresh))
    }

    /// Whether it was made as a variable, whatever it has been found to be.
    pub(crate) fn was_variable(&self, id: TypeId) -> bool {
        matches!(self.node(id).shape, Shape::Variable) && !self.schemes.contains_key(&id)
    }

    /// Forgets all that unification has found out, so that it can be watched doing so again.
    pub(crate) fn unsolve(&mut self) {
        for (index, node) in self.nodes.iter_mut().enumerate() {
            if !self.schemes.contains_key(&TypeId(index as u32)) {
                (node.link, node.twin, node.rank) = (None, None, 0);
            }
            // A type that was made of solved variables has them open again.
            node.date = Date::RIGID;
        }
        self.work = 0;
    }

    pub(crate) fn object(&mut self, methods: Vec<(Name, TypeId)>) -> TypeId {
        let mut sorted = methods.clone();
        sorted.sort();
        let order = methods.iter().map(|method| sorted.partition_point(|other| other < method));
        let order = order.collect();
        self.add(Shape::Object(sorted.into(), order))
    }

    /// Enters a written type. Without `signs`, each sign is read as `int`.
    pub(crate) fn written(&mut self, written: &Type, signs: bool) -> TypeId {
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
    pub(crate) fn find(&self, mut id: TypeId) -> TypeId {
        while let Some(next) = self.node(id).link {
            id = next;
        }
        id
    }

    pub(crate) fn shape(&self, id: TypeId) -> &Shape {
        &self.node(self.find(id)).shape
    }

    pub(crate) fn method(&self, object: TypeId, name: &str) -> Option<TypeId> {
        let Shape::Object(methods, _) = self.shape(object) else { return None };
        methods.binary_search_by(|(known, _)| (**known).cmp(name)).ok().map(|at| methods[at].1)
    }

    /// Makes two types equal. If that fails, no variable has changed.
    pub(crate) fn unify(&mut self, left: TypeId, right: TypeId) -> Result<(), Clash> {
        let is_news = self.unify_watched(left, right, |_, _, _| {})?;
        if is_news || self.journal.keeps_repeats() {
            self.journal.note(Entry::Equation { expected: left, found: right });
        }
        Ok(())
    }

    /// As [`Self::unify`], and says whether a variable changed. `watch` sees each pair of types, and
    /// what is about to be done with it.
    pub(crate) fn unify_watched(
        &mut self,
        left: TypeId,
        right: TypeId,
        watch: impl FnMut(&Store, [TypeId; 2], Move),
    ) -> Result<bool, Clash> {
        let mut changed = Vec::new();
        if let Err(clash) = self.unify_noting(left, right, &mut changed, watch) {
            for id in changed {
                let node = self.node_mut(id);
                (node.link, node.twin) = (None, None);
            }
            return Err(clash);
        }
        Ok(changed.iter().any(|&id| self.node(id).link.is_some()))
    }

    fn unify_noting(
        &mut self,
        left: TypeId,
        right: TypeId,
        changed: &mut Vec<TypeId>,
        mut watch: impl FnMut(&Store, [TypeId; 2], Move),
    ) -> Result<(), Clash> {
        let mut pending = vec![(left, right, false)];
        while let Some((left, right, parts_done)) = pending.pop() {
            self.spend(1)?;
            let (left, right) = (self.representative(left), self.representative(right));
            if left == right {
                if !parts_done {
                    watch(self, [left, right], Move::Drop);
                }
                continue;
            }
            if parts_done {
                let (lower, higher) = self.by_rank(left, right);
                self.node_mut(lower).twin = Some(higher);
                changed.push(lower);
                continue;
            }
            let (ours, theirs) = (self.shape(left), self.shape(right));
            let (variable, value) = match (ours, theirs) {
                (Shape::Variable, Shape::Variable) => self.by_rank(left, right),
                (Shape::Variable, _) => (left, right),
                (_, Shape::Variable) => (right, left),
                _ if same_constructor(ours, theirs) => {
                    watch(self, [left, right], Move::Split);
                    pending.push((left, right, true));
                    let pairs = parts(ours).rev().zip(parts(theirs).rev());
                    pending.extend(pairs.map(|(a, b)| (a, b, false)));
                    continue;
                }
                _ => {
                    watch(self, [left, right], Move::Clash);
                    return Err(Clash::Different);
                }
            };
            let checked = self.check_occurs(variable, value);
            if checked == Err(Clash::Infinite) {
                watch(self, [left, right], Move::Occurs { variable, value });
            }
            checked?;
            watch(self, [left, right], Move::Bind { variable, value });
            self.node_mut(variable).link = Some(value);
            changed.push(variable);
        }
        Ok(())
    }

    /// Each sign is below `ANY`, and functions are contravariant.
    pub(crate) fn check_subtype(&mut self, lower: TypeId, upper: TypeId) -> Result<(), Clash> {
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

    /// Also backdates the variables of `within`, which is to be the type of `variable`.
    fn check_occurs(&mut self, variable: TypeId, within: TypeId) -> Result<(), Clash> {
        self.visits += 1;
        let date = self.date(variable);
        let (visit, mut pending) = (self.visits, vec![within]);
        while let Some(id) = pending.pop() {
            self.spend(1)?;
            let id = self.find(id);
            if id == variable {
                return Err(Clash::Infinite);
            }
            let node = self.node_mut(id);
            if matches!(node.shape, Shape::Variable) {
                node.date = node.date.min(date);
            }
            if node.date != Date::GROUND && std::mem::replace(&mut node.visit, visit) != visit {
                pending.extend(parts(&node.shape));
            }
        }
        Ok(())
    }

    fn date(&self, id: TypeId) -> Date {
        self.node(self.find(id)).date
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
    pub(crate) fn spend(&mut self, visits: u64) -> Result<(), Clash> {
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
pub(crate) fn parts(shape: &Shape) -> impl DoubleEndedIterator<Item = TypeId> {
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
pub(crate) fn same_constructor(left: &Shape, right: &Shape) -> bool {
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
