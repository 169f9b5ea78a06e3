//! Between terms, which are shared, and trees, which are read and printed.

use rustc_hash::FxHashMap;

use super::store::{Origin, Store, Term};
use super::unify::Unifier;
use crate::defined::rules::Head;
use crate::defined::syntax::{Action, FormId, Kind, Printed, Sort, SortId, Tree, print};
use crate::source::Span;

/// The names of unknowns, which all the terms of one figure share.
#[derive(Clone, Default)]
pub(crate) struct Naming {
    names: FxHashMap<Term, Kind>,
    letters: usize,
}

impl Naming {
    /// Shows an unknown as a metavariable.
    pub(crate) fn call(&mut self, unknown: Term, name: &str, sort: SortId) {
        self.names.entry(unknown).or_insert_with(|| Kind::Variable(name.to_owned(), sort));
    }

    /// `'a` to `'z`, then `'a1`.
    fn of(&mut self, unknown: Term) -> Kind {
        let name = self.names.entry(unknown).or_insert_with(|| {
            let (letter, round) = (char::from(b'a' + (self.letters % 26) as u8), self.letters / 26);
            self.letters += 1;
            Kind::Unknown(if round == 0 { letter.into() } else { format!("{letter}{round}") })
        });
        name.clone()
    }
}

/// What is yet to be added to a tree.
enum Pending {
    Term(Term, SortId),
    /// The entries of a map of this sort, and whether some were left out before them.
    Entries(Vec<[Term; 2]>, SortId, bool),
}

impl Store<'_> {
    /// The term of a tree that has no metavariables. With `placed`, it keeps the tree's spans.
    pub(crate) fn load(&mut self, tree: &Tree, placed: bool) -> Term {
        self.load_each(tree, placed)[0]
    }

    /// The term at each node. The nodes may make several trees, which then share their unknowns.
    pub(crate) fn load_each(&mut self, tree: &Tree, placed: bool) -> Vec<Term> {
        // Names are numbered in their order in the text, which is the order of a map's entries.
        let mut unknowns: Vec<&str> = Vec::new();
        for node in &tree.nodes {
            match &node.kind {
                Kind::Name(name) => _ = self.names.number(name),
                Kind::Unknown(name) if !unknowns.contains(&name.as_str()) => unknowns.push(name),
                _ => {}
            }
        }
        let mut terms = vec![Term::NONE; tree.nodes.len()];
        for (index, node) in tree.nodes.iter().enumerate().rev() {
            let parts: Vec<Term> = node.children.iter().map(|&child| terms[child]).collect();
            let head = match &node.kind {
                Kind::Form(form) => match self.definition.grammar.forms[*form].constructor() {
                    Some(constructor) => Head::Construct(constructor),
                    None => {
                        terms[index] = self.load_map(&parts);
                        continue;
                    }
                },
                Kind::Integer(number) => Head::Integer(*number),
                Kind::Name(name) => Head::Name(self.names.number(name)),
                Kind::Text(text) => Head::Text(self.texts.number(text)),
                Kind::Location(number) => Head::Location(*number),
                Kind::Unknown(name) => {
                    self.generic(unknowns.iter().position(|known| known == name).unwrap_or(0))
                }
                Kind::Variable(..) | Kind::Context(..) | Kind::Hole | Kind::Omitted => {
                    self.generic(unknowns.len())
                }
            };
            let origin = if placed { self.origin_at(node.span) } else { Origin::default() };
            terms[index] = self.make(head, &parts, origin);
        }
        terms
    }

    /// An unknown that was written out, and so may be of any sort.
    fn generic(&mut self, number: usize) -> Head {
        let every = (0..self.definition.grammar.sorts.len()).collect();
        if !self.demands.contains(&every) {
            self.demands.push(every);
        }
        let demand = self.demands.iter().position(|&known| known == every).unwrap_or(0);
        Head::Generic(number as u32, demand as u32)
    }

    fn load_map(&mut self, parts: &[Term]) -> Term {
        let empty = self.leaf(Head::EmptyMap);
        match *parts {
            [map, key, value] => self.extend(map, key, value),
            [key, value] => self.extend(empty, key, value),
            _ => empty,
        }
    }

    /// The alternative by which a term is written where a sort is due.
    fn form_for(&self, term: Term, constructor: u32, due: SortId) -> FormId {
        let grammar = &self.definition.grammar;
        let forms = &grammar.constructors[constructor as usize].forms;
        let rank = |&&id: &&FormId| {
            let form = &grammar.forms[id];
            let fits = form
                .holes()
                .zip(self.parts(term))
                .all(|(sort, &part)| self.node(part).sorts.has(sort));
            (!grammar.sorts[due].syntax.has(form.sort), !fits)
        };
        forms.iter().min_by_key(rank).copied().unwrap_or_default()
    }

    /// The sort by whose separator a map is written where a sort is due.
    pub(crate) fn map_sort_for(&self, map: Term, due: SortId) -> SortId {
        let sorts = &self.definition.grammar.sorts;
        let maps = (0..sorts.len()).filter(|&sort| sorts[sort].as_map().is_some());
        maps.min_by_key(|&sort| (!sorts[due].syntax.has(sort), !self.node(map).sorts.has(sort)))
            .unwrap_or(Sort::ANY)
    }
}

impl Unifier<'_> {
    /// A term as a tree of about `most` nodes at most, and the term at each node.
    pub(crate) fn tree(
        &self,
        root: Term,
        sort: SortId,
        naming: &mut Naming,
        most: usize,
    ) -> (Tree, Vec<Term>) {
        let (store, grammar) = (&self.store, &self.store.definition.grammar);
        let (mut tree, mut terms) = (Tree::default(), Vec::new());
        let mut pending = vec![(Pending::Term(root, sort), None)];
        while let Some((next, parent)) = pending.pop() {
            let (mut parts, mut term) = (Vec::new(), Term::NONE);
            let kind = match next {
                Pending::Term(..) if tree.nodes.len() + pending.len() >= most => Kind::Omitted,
                Pending::Term(found, due) => {
                    term = self.follow(found);
                    match store.head(term) {
                        Head::Construct(constructor) => {
                            let form = store.form_for(term, constructor, due);
                            let pairs = store.parts(term).iter().zip(grammar.forms[form].holes());
                            parts.extend(pairs.map(|(&part, sort)| Pending::Term(part, sort)));
                            Kind::Form(form)
                        }
                        Head::Integer(number) => Kind::Integer(number),
                        Head::Name(name) => Kind::Name(store.names.text(name).to_owned()),
                        Head::Text(text) => {
                            Kind::Text(store.texts.text(text).chars().take(most).collect())
                        }
                        Head::Location(number) => Kind::Location(number),
                        Head::Unknown(_) | Head::Generic(..) => {
                            naming.of(store.node(term).canonical)
                        }
                        Head::EmptyMap | Head::Entry | Head::Fork(_) => {
                            let room = (most - tree.nodes.len() - pending.len()) / 3 + 1;
                            let entries: Vec<_> = store.entries(term).take(room).collect();
                            let is_cut = store.node(term).size as usize > room;
                            pending.push((
                                Pending::Entries(entries, store.map_sort_for(term, due), is_cut),
                                parent,
                            ));
                            continue;
                        }
                    }
                }
                Pending::Entries(mut entries, sort, is_cut) => {
                    let (keys, values) =
                        grammar.sorts[sort].as_map().unwrap_or((Sort::ANY, Sort::ANY));
                    let last = entries.pop();
                    let action = match last {
                        None => Action::EmptyMap,
                        Some(_) if entries.is_empty() && !is_cut => Action::SingleEntry,
                        Some(_) => Action::Extend,
                    };
                    if action == Action::Extend {
                        parts.push(Pending::Entries(entries, sort, is_cut));
                    }
                    if let Some([key, value]) = last {
                        parts.extend([Pending::Term(key, keys), Pending::Term(value, values)]);
                    }
                    let form = grammar.form_of(sort, action).filter(|_| last.is_some() || !is_cut);
                    form.map_or(Kind::Omitted, Kind::Form)
                }
            };
            let span = if term == Term::NONE { None } else { store.span(term) };
            let node = tree.push(parent, kind, span.unwrap_or(Span::default()));
            terms.push(term);
            pending.extend(parts.into_iter().rev().map(|part| (part, Some(node))));
        }
        (tree, terms)
    }

    /// A term as text of about `most` nodes at most, and the term at each of its spans.
    pub(crate) fn print(
        &self,
        term: Term,
        sort: SortId,
        naming: &mut Naming,
        most: usize,
    ) -> (Printed, Vec<Term>) {
        let (tree, terms) = self.tree(term, sort, naming, most);
        (print(&self.store.definition.grammar, &tree, sort), terms)
    }
}
