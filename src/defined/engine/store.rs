//! Terms, each made once and shared.
//!
//! A term of the program remembers where it was written, so equal terms may have several nodes.
//! Each points to the one *canonical* node, which has no place, and equality compares those.

use std::hash::BuildHasher;
use std::rc::Rc;

use hashbrown::HashTable;
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::defined::definition::Definition;
use crate::defined::rules::Head;
use crate::defined::syntax::{Literal, Sort, Sorts};
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Term(pub(super) u32);

/// A place in the program, or none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Origin(u32);

#[derive(Clone, Copy)]
pub(crate) struct Node {
    /// The sorts that it is in, whatever its unknowns turn out to be.
    pub sorts: Sorts,
    pub head: Head,
    first: u32,
    arity: u32,
    pub canonical: Term,
    pub origin: Origin,
    /// Its nodes, written out as a tree; for a map, its entries.
    pub size: u32,
    pub has_unknowns: bool,
    pub has_generics: bool,
    pub has_binders: bool,
}

#[derive(Clone, Default)]
pub(super) struct Strings {
    all: Vec<Rc<str>>,
    numbers: FxHashMap<Rc<str>, u32>,
}

pub(crate) struct Store<'d> {
    pub definition: &'d Definition,
    nodes: Vec<Node>,
    parts: Vec<Term>,
    index: HashTable<Term>,
    pub(super) names: Strings,
    pub(super) texts: Strings,
    spans: Vec<Span>,
    /// The sorts of generic unknowns.
    pub(super) demands: Vec<Sorts>,
    /// The free names of canonical terms, as far as they have been asked for.
    pub(super) free: FxHashMap<Term, Rc<[u32]>>,
    /// The bytes of strings and of sets of names.
    pub(super) other_bytes: usize,
    /// The nodes visited, which bounds the time that steps may take.
    pub work: u64,
}

impl Term {
    /// What a cell holds before it is fixed.
    pub(crate) const NONE: Term = Term(u32::MAX);
}

impl Strings {
    pub(crate) fn number(&mut self, text: &str) -> u32 {
        if let Some(&number) = self.numbers.get(text) {
            return number;
        }
        let (text, number) = (Rc::<str>::from(text), self.all.len() as u32);
        self.all.push(text.clone());
        self.numbers.insert(text, number);
        number
    }

    pub(crate) fn text(&self, number: u32) -> &str {
        &self.all[number as usize]
    }
}

impl<'d> Store<'d> {
    pub(crate) fn new(definition: &'d Definition) -> Self {
        let mut texts = Strings::default();
        for text in &definition.texts {
            texts.number(text);
        }
        Self {
            definition,
            nodes: Vec::new(),
            parts: Vec::new(),
            index: HashTable::new(),
            names: Strings::default(),
            texts,
            spans: vec![Span::default()],
            demands: Vec::new(),
            free: FxHashMap::default(),
            other_bytes: 0,
            work: 0,
        }
    }

    #[inline]
    pub(crate) fn node(&self, term: Term) -> &Node {
        &self.nodes[term.0 as usize]
    }

    #[inline]
    pub(crate) fn head(&self, term: Term) -> Head {
        self.node(term).head
    }

    #[inline]
    pub(crate) fn parts(&self, term: Term) -> &[Term] {
        let node = self.node(term);
        &self.parts[node.first as usize..(node.first + node.arity) as usize]
    }

    /// Whether two terms are the same, letter for letter.
    pub(crate) fn same(&self, one: Term, other: Term) -> bool {
        self.node(one).canonical == self.node(other).canonical
    }

    pub(crate) fn len(&self) -> usize {
        self.nodes.len()
    }

    pub(crate) fn bytes(&self) -> usize {
        let per_node = size_of::<Node>() + 2 * size_of::<Term>();
        self.nodes.len() * per_node + size_of_val(&self.parts[..]) + self.other_bytes
    }

    pub(crate) fn name(&mut self, name: &str) -> Term {
        let head = Head::Name(self.names.number(name));
        self.leaf(head)
    }

    pub(crate) fn text(&mut self, text: &str) -> Term {
        self.other_bytes += text.len();
        let head = Head::Text(self.texts.number(text));
        self.leaf(head)
    }

    pub(crate) fn name_text(&self, name: u32) -> &str {
        self.names.text(name)
    }

    pub(super) fn origin_at(&mut self, span: Span) -> Origin {
        self.spans.push(span);
        Origin(self.spans.len() as u32 - 1)
    }

    /// Where a term was written, if it comes from the program.
    pub(crate) fn span(&self, term: Term) -> Option<Span> {
        let Origin(origin) = self.node(term).origin;
        (origin != 0).then(|| self.spans[origin as usize])
    }

    pub(crate) fn leaf(&mut self, head: Head) -> Term {
        self.make(head, &[], Origin::default())
    }

    pub(crate) fn construct(&mut self, head: Head, parts: &[Term]) -> Term {
        self.make(head, parts, Origin::default())
    }

    /// A term like this one, with other parts.
    pub(crate) fn remake(&mut self, term: Term, parts: &[Term]) -> Term {
        if self.parts(term) == parts {
            return term;
        }
        self.make(self.head(term), parts, self.node(term).origin)
    }

    pub(super) fn make(&mut self, head: Head, parts: &[Term], origin: Origin) -> Term {
        if parts.iter().any(|&part| self.node(part).has_unknowns) {
            return self.add(head, parts, origin, None);
        }
        let hash = hash(head, parts, origin);
        let is_it = |&term: &Term| {
            let node = self.node(term);
            node.head == head && node.origin == origin && self.parts(term) == parts
        };
        if let Some(&known) = self.index.find(hash, is_it) {
            return known;
        }
        let canonical = |&part: &Term| self.node(part).canonical;
        let is_canonical =
            origin == Origin::default() && parts.iter().all(|part| canonical(part) == *part);
        let canonical = match (is_canonical, parts) {
            (true, _) => None,
            (false, [first, second]) => {
                Some(self.construct(head, &[canonical(first), canonical(second)]))
            }
            (false, _) => {
                Some(self.construct(head, &parts.iter().map(canonical).collect::<Vec<_>>()))
            }
        };
        let term = self.add(head, parts, origin, canonical);
        let Self { nodes, parts, index, .. } = self;
        index.insert_unique(hash, term, |term| {
            let node = &nodes[term.0 as usize];
            self::hash(node.head, &parts[node.first as usize..][..node.arity as usize], node.origin)
        });
        term
    }

    pub(super) fn unknown(&mut self, cell: u32, sorts: Sorts) -> Term {
        let term = self.add(Head::Unknown(cell), &[], Origin::default(), None);
        let node = &mut self.nodes[term.0 as usize];
        (node.sorts, node.has_unknowns) = (sorts, true);
        term
    }

    fn add(&mut self, head: Head, parts: &[Term], origin: Origin, canonical: Option<Term>) -> Term {
        let term = Term(self.nodes.len() as u32);
        let constructors = &self.definition.grammar.constructors;
        let mut node = Node {
            sorts: match canonical {
                Some(canonical) => self.node(canonical).sorts,
                None => self.sorts_of(head, parts),
            },
            head,
            first: self.parts.len() as u32,
            arity: parts.len() as u32,
            canonical: canonical.unwrap_or(term),
            origin,
            size: u32::from(!head.is_map()),
            has_unknowns: false,
            has_generics: matches!(head, Head::Generic(..)),
            has_binders: head.constructor().is_some_and(|id| constructors[id].binds()),
        };
        for part in parts.iter().map(|&part| self.node(part)) {
            node.size = node.size.saturating_add(part.size);
            node.has_unknowns |= part.has_unknowns;
            node.has_generics |= part.has_generics;
            node.has_binders |= part.has_binders;
        }
        if head == Head::Entry {
            node.size = 1;
        }
        self.parts.extend_from_slice(parts);
        self.nodes.push(node);
        term
    }

    fn sorts_of(&self, head: Head, parts: &[Term]) -> Sorts {
        let grammar = &self.definition.grammar;
        let above = |sort: usize| grammar.sorts[sort].above;
        let is_in = |part: usize, sort: usize| self.node(parts[part]).sorts.has(sort);
        let listed = |is_it: &dyn Fn(&Literal) -> bool, builtin: usize| {
            let listing = grammar.literals.iter().filter(|(literal, _)| is_it(literal));
            listing.fold(above(builtin), |sorts, (_, sort)| sorts | above(*sort))
        };
        let mut sorts = Sorts::of(Sort::ANY);
        match head {
            Head::Construct(constructor) => {
                for transition in &grammar.constructors[constructor as usize].transitions {
                    if transition.parts.iter().enumerate().all(|(part, &sort)| is_in(part, sort)) {
                        sorts |= above(transition.sort);
                    }
                }
            }
            Head::Integer(number) => {
                sorts = listed(&|literal| *literal == Literal::Integer(number), Sort::INTEGER)
            }
            Head::Text(text) => {
                let text = self.texts.text(text);
                sorts = listed(
                    &|literal| matches!(literal, Literal::Text(listed) if listed == text),
                    Sort::STRING,
                );
            }
            Head::Name(_) => sorts = above(Sort::NAME),
            Head::Location(_) => sorts = above(Sort::LOCATION),
            Head::EmptyMap | Head::Entry | Head::Fork(_) => {
                for (id, sort) in grammar.sorts.iter().enumerate() {
                    let Some((key, value)) = sort.as_map() else { continue };
                    let [first, second] = if head == Head::Entry { [key, value] } else { [id, id] };
                    if parts.is_empty() || (is_in(0, first) && is_in(1, second)) {
                        sorts |= sort.above;
                    }
                }
            }
            Head::Generic(_, demand) => sorts = self.demands[demand as usize],
            Head::Unknown(_) => {}
        }
        sorts
    }

    /// Rebuilds a term from its leaves up. `replace` gives a leaf's replacement, or a term to go on
    /// with in its place; terms for which `enters` is false stay as they are.
    pub(super) fn rewrite(
        &mut self,
        root: Term,
        enters: impl Fn(&Node) -> bool,
        mut replace: impl FnMut(&mut Self, Term) -> Rewritten,
    ) -> Term {
        if !enters(self.node(root)) {
            return root;
        }
        let mut done: FxHashMap<Term, Term> = FxHashMap::default();
        let (mut pending, mut results) = (vec![(root, false)], Vec::new());
        while let Some((term, is_ready)) = pending.pop() {
            self.work += 1;
            if is_ready {
                let first = results.len() - self.parts(term).len();
                let rebuilt = self.remake(term, &results[first..]);
                results.truncate(first);
                results.push(rebuilt);
                done.insert(term, rebuilt);
            } else if !enters(self.node(term)) {
                results.push(term);
            } else if self.parts(term).is_empty() {
                match replace(self, term) {
                    Rewritten::Finally(replacement) => results.push(replacement),
                    Rewritten::Further(next) => pending.push((next, false)),
                }
            } else if let Some(&rebuilt) = done.get(&term) {
                results.push(rebuilt);
            } else {
                pending.push((term, true));
                pending.extend(self.parts(term).iter().rev().map(|&part| (part, false)));
            }
        }
        results[0]
    }

    /// Forgets every term but these, which must have no unknowns, and renumbers them.
    pub(super) fn keep_only(&mut self, roots: &mut [Term]) {
        // A map whose keys are not atoms is arranged by their numbers.
        let is_compound_key = |node: &Node| {
            node.head == Head::Entry
                && self.head(self.parts[node.first as usize]).shape() >= Head::EmptyMap.shape()
        };
        if self.nodes.iter().any(is_compound_key) {
            return;
        }
        let (nodes, parts) = (std::mem::take(&mut self.nodes), std::mem::take(&mut self.parts));
        (self.index, self.free) = Default::default();
        let parts_of = |node: &Node| &parts[node.first as usize..][..node.arity as usize];
        // A node comes after its parts.
        let mut live = vec![false; nodes.len()];
        roots.iter().for_each(|root| live[root.0 as usize] = true);
        for (index, node) in nodes.iter().enumerate().rev() {
            if live[index] {
                parts_of(node).iter().for_each(|part| live[part.0 as usize] = true);
            }
        }
        let mut moved = vec![Term::NONE; nodes.len()];
        for (index, node) in nodes.iter().enumerate().filter(|(index, _)| live[*index]) {
            let parts: Vec<Term> =
                parts_of(node).iter().map(|part| moved[part.0 as usize]).collect();
            moved[index] = self.make(node.head, &parts, node.origin);
        }
        roots.iter_mut().for_each(|root| *root = moved[root.0 as usize]);
    }
}

pub(super) enum Rewritten {
    Finally(Term),
    Further(Term),
}

#[inline]
fn hash(head: Head, parts: &[Term], origin: Origin) -> u64 {
    FxBuildHasher.hash_one((head, origin, parts))
}
