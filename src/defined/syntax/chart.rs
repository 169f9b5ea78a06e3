//! A chart parser (Earley's) for any grammar, with levels applied as it goes.
//!
//! Levels prune the forms that are tried for an operand, and the next token prunes the forms that
//! may end, so that ordinary text takes linear time. No form is empty or a lone hole, so finishing
//! the latest-started terms first gathers all readings of a stretch before any is used.

use std::collections::BTreeMap;
use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::grammar::{Action, Form, FormId, Grammar, Symbol, TerminalId};
use super::lex::{Class, Mode, Token};
use super::precedence::{Floor, Grip};
use super::sorts::{Sort, SortId};
use super::tree::{Kind, Tree};
use crate::defined::limits;
use crate::source::Span;

/// Why a text has no one reading.
pub(super) enum Failure {
    /// No reading goes on with this token.
    At(usize),
    /// Two readings of one stretch, which is of this sort.
    Ambiguous(Box<[Tree; 2]>, SortId),
    TooDeep(Span),
    TooHard,
}

/// What the parser could have gone on with.
#[derive(Default)]
pub(super) struct Expectations {
    /// The forms that are under way, each with its next part and its first token.
    pub open: Vec<(FormId, usize, usize)>,
    /// A form that levels kept from taking what precedes it as an operand.
    pub blocked: Option<FormId>,
}

pub(super) fn read(
    grammar: &Grammar,
    tokens: &[Token],
    sort: SortId,
    mode: Mode,
) -> Result<Tree, Failure> {
    Chart::new(grammar, tokens, mode, None).run(sort)
}

pub(super) fn expectations(
    grammar: &Grammar,
    tokens: &[Token],
    sort: SortId,
    mode: Mode,
    at: usize,
) -> Expectations {
    let mut chart = Chart::new(grammar, tokens, mode, Some(at));
    let _ = chart.run(sort);
    chart.expectations
}

/// A sort that is sought at a token, and the forms that wait for it.
struct Call {
    sort: SortId,
    floor: Option<Floor>,
    start: usize,
    waiters: Vec<Item>,
}

/// A form, read up to a part.
#[derive(Clone, Copy)]
struct Item {
    form: FormId,
    dot: usize,
    call: usize,
    /// The last link of its children.
    children: Option<u32>,
    /// Other children for the same text.
    rival: Option<u32>,
    penalty: u32,
    doubt: Option<Doubt>,
}

/// A whole term.
#[derive(Clone, Copy)]
struct Reading {
    node: u32,
    penalty: u32,
    doubt: Option<Doubt>,
}

#[derive(Clone, Copy)]
struct Doubt {
    nodes: [u32; 2],
    sort: SortId,
}

struct Built {
    /// A form; or else it is the token at which it starts.
    form: Option<FormId>,
    children: Option<u32>,
    tokens: (u32, u32),
    hash: u64,
    depth: u32,
}

struct Link {
    node: u32,
    previous: Option<u32>,
    hash: u64,
}

/// The holes that a term ends in, each sort with its weakest grip.
type Edge = Vec<(SortId, Grip)>;

struct Chart<'a> {
    grammar: &'a Grammar,
    tokens: &'a [Token],
    mode: Mode,
    at: usize,
    calls: Vec<Call>,
    nodes: Vec<Built>,
    links: Vec<Link>,
    /// The terms that end here, by their start, call and edge.
    finished: BTreeMap<(usize, usize, Edge), Reading>,
    /// The forms that are under way here.
    items: Vec<Item>,
    index: FxHashMap<(FormId, usize, usize), usize>,
    /// Whether a token of some kind can follow a form that ends a call.
    follows: FxHashMap<(usize, FormId, Option<TerminalId>), bool>,
    first_doubt: Option<Doubt>,
    work: usize,
    /// The token at which nothing is pruned, and expectations are noted.
    watched: Option<usize>,
    expectations: Expectations,
}

impl<'a> Chart<'a> {
    fn new(grammar: &'a Grammar, tokens: &'a [Token], mode: Mode, watched: Option<usize>) -> Self {
        Self {
            grammar,
            tokens,
            mode,
            at: 0,
            calls: Vec::new(),
            nodes: Vec::new(),
            links: Vec::new(),
            finished: BTreeMap::new(),
            items: Vec::new(),
            index: FxHashMap::default(),
            follows: FxHashMap::default(),
            first_doubt: None,
            work: 0,
            watched,
            expectations: Expectations::default(),
        }
    }

    fn run(&mut self, sort: SortId) -> Result<Tree, Failure> {
        let whole = [Symbol::Hole(sort), Symbol::End];
        let form = self.grammar.forms.iter().position(|form| form.symbols().eq(whole));
        self.calls.push(Call { sort, floor: None, start: 0, waiters: Vec::new() });
        self.items.push(Item::new(form.ok_or(Failure::At(0))?, 0));
        let most_work = limits::PARSER_WORK + limits::PARSER_WORK_PER_TOKEN * self.tokens.len();
        while self.at < self.tokens.len() {
            while let Some(((_, call, edge), reading)) = self.finished.pop_last() {
                self.complete(call, &edge, reading);
                if self.work > most_work {
                    return Err(self.first_doubt.map_or(Failure::TooHard, |d| self.ambiguity(d)));
                }
            }
            self.shift();
            if self.items.is_empty() && self.finished.is_empty() {
                return Err(Failure::At(self.at - 1));
            }
        }
        let (_, reading) = self.finished.pop_last().ok_or(Failure::At(self.at - 1))?;
        if let Some(doubt) = reading.doubt {
            return Err(self.ambiguity(doubt));
        }
        // The whole text is one more group.
        let too_deep = |node: &Built| node.depth > limits::NESTING + 1;
        if self.nodes[reading.node as usize].depth > limits::NESTING + 2
            && let Some(node) = self.nodes.iter().find(|node| too_deep(node))
        {
            return Err(Failure::TooDeep(self.tokens[node.tokens.0 as usize].span));
        }
        Ok(self.tree(reading.node))
    }

    /// Hands a term to the forms that wait for it.
    fn complete(&mut self, call: usize, edge: &Edge, reading: Reading) {
        for waiter in 0..self.calls[call].waiters.len() {
            let mut item = self.calls[call].waiters[waiter];
            let form = &self.grammar.forms[item.form];
            let next = form.parts.get(item.dot + 1).map(|part| part.symbol);
            let fits = next.is_none_or(|symbol| self.may_start(symbol));
            if !fits && self.watched != Some(self.at) {
                continue;
            }
            let may_precede = |&(hole, grip)| self.grammar.may_precede(hole, grip, form);
            if item.dot == 0 && !edge.iter().all(may_precede) {
                if fits && self.watched == Some(self.at) && form.level.is_some() {
                    self.expectations.blocked = Some(item.form);
                }
                continue;
            }
            self.work += 1;
            item.rival = item.rival.map(|rival| self.link(Some(rival), reading.node));
            item.children = Some(self.link(item.children, reading.node));
            item.penalty += reading.penalty;
            item.doubt = item.doubt.or(reading.doubt);
            self.advance(item, edge);
        }
    }

    /// Moves an item past a part, which ended in `edge`.
    fn advance(&mut self, mut item: Item, edge: &Edge) {
        item.dot += 1;
        if item.dot == self.grammar.forms[item.form].parts.len() {
            return self.finish(item, edge);
        }
        let place = *self.index.entry((item.form, item.dot, item.call)).or_insert(self.items.len());
        let hash = |children: Option<u32>| children.map(|link| self.links[link as usize].hash);
        match self.items.get_mut(place) {
            None => self.items.push(item),
            Some(known) if item.penalty < known.penalty => *known = item,
            Some(known) if item.penalty > known.penalty => {}
            Some(known) if hash(known.children) != hash(item.children) => {
                known.rival = known.rival.or(item.children);
            }
            Some(known) => known.doubt = known.doubt.or(item.doubt),
        }
    }

    fn finish(&mut self, item: Item, inner: &Edge) {
        let form = &self.grammar.forms[item.form];
        let (mut edge, mut penalty) = (Edge::new(), item.penalty + form.penalty);
        if let Some(hole) = form.right() {
            if self.watched != Some(self.at) && !self.may_end(item.call, item.form) {
                return;
            }
            edge.clone_from(inner);
            edge.push((hole, self.grammar.grip(form)));
            edge.sort_unstable();
            edge.dedup_by_key(|(hole, _)| *hole);
            let next = self.tokens[self.at].terminal;
            penalty += u32::from(next.is_some_and(|next| form.continuations.contains(&next)));
        }
        let node = self.build(&item, item.children);
        let mut doubt = item.doubt;
        if doubt.is_none() && item.rival.is_some() {
            let nodes = [node, self.build(&item, item.rival)];
            doubt = Some(Doubt { nodes, sort: self.calls[item.call].sort });
        }
        self.add_reading(item.call, edge, Reading { node, penalty, doubt });
    }

    fn add_reading(&mut self, call: usize, edge: Edge, reading: Reading) {
        let Call { start, sort, .. } = self.calls[call];
        let known = self.finished.entry((start, call, edge)).or_insert(reading);
        let hash = |node: u32| self.nodes[node as usize].hash;
        if reading.penalty < known.penalty {
            *known = reading;
        } else if reading.penalty == known.penalty {
            let differ = hash(known.node) != hash(reading.node);
            let between = differ.then_some(Doubt { nodes: [known.node, reading.node], sort });
            known.doubt = known.doubt.or(reading.doubt).or(between);
        }
        self.first_doubt = self.first_doubt.or(known.doubt);
    }

    /// Seeks what the items here wait for, and moves past the token.
    fn shift(&mut self) {
        let (grammar, token) = (self.grammar, &self.tokens[self.at]);
        let first_call = self.calls.len();
        let mut pending = std::mem::take(&mut self.items);
        self.index.clear();
        if self.watched == Some(self.at) {
            let open =
                pending.iter().map(|item| (item.form, item.dot, self.calls[item.call].start));
            self.expectations.open = open.collect();
        }
        let mut scanned = Vec::new();
        while let Some(item) = pending.pop() {
            self.work += 1;
            let form = &grammar.forms[item.form];
            let symbol = form.parts[item.dot].symbol;
            if !self.may_start(symbol) {
                continue;
            }
            let Symbol::Hole(sort) = symbol else {
                scanned.push(item);
                continue;
            };
            if item.dot == 1 && self.is_operator_here(form) {
                continue;
            }
            let floor = match item.dot {
                0 => self.calls[item.call].floor,
                dot if dot + 1 == form.parts.len() => grammar.floor(form),
                _ => None,
            };
            let same = |call: &Call| call.sort == sort && call.floor == floor;
            if let Some(call) = self.calls[first_call..].iter_mut().find(|call| same(call)) {
                call.waiters.push(item);
                continue;
            }
            let call = self.calls.len();
            self.calls.push(Call { sort, floor, start: self.at, waiters: vec![item] });
            for &id in &grammar.openings[sort] {
                let form = &grammar.forms[id];
                if self.allows(form) && grammar.may_follow(floor, form) {
                    pending.push(Item::new(id, call));
                }
            }
        }
        let start = self.at as u32;
        self.at += 1;
        let mut leaf = None;
        if let Class::Leaf(kind) = &token.class {
            let hash = FxBuildHasher.hash_one(kind);
            let tokens = (start, start + 1);
            let node = self.nodes.len() as u32;
            self.nodes.push(Built { form: None, children: None, tokens, hash, depth: 1 });
            leaf = Some(node);
            // A numeral that is also a terminal is the terminal where both would do.
            let penalty = u32::from(token.terminal.is_some());
            for call in first_call..self.calls.len() {
                if leaf_fits(grammar, kind, self.calls[call].sort) {
                    self.add_reading(call, Edge::new(), Reading { node, penalty, doubt: None });
                }
            }
        }
        for mut item in scanned {
            if let (Symbol::Context(_), Some(leaf)) =
                (grammar.forms[item.form].parts[item.dot].symbol, leaf)
            {
                item.children = Some(self.link(item.children, leaf));
            }
            self.advance(item, &Edge::new());
        }
    }

    fn allows(&self, form: &Form) -> bool {
        let is_notation = matches!(form.action, Action::Substitute | Action::Plug);
        (self.mode == Mode::Pattern || !is_notation)
            && (self.mode != Mode::Program || form.action != Action::Group || form.penalty == 0)
    }

    /// Whether `form` is `e e`, and the token is an infix operator: `f - x` is never `f (- x)`.
    fn is_operator_here(&self, form: &Form) -> bool {
        let Some(terminal) = self.tokens[self.at].terminal else { return false };
        let Some(left) = form.left().filter(|_| form.parts.len() == 2) else { return false };
        self.grammar.openings[form.sort].iter().map(|&id| &self.grammar.forms[id]).any(|other| {
            other.left() == Some(left)
                && other.right().is_some()
                && other.parts.len() == 3
                && other.parts[1].terminal() == Some(terminal)
        })
    }

    fn may_start(&self, symbol: Symbol) -> bool {
        let token = &self.tokens[self.at];
        match (symbol, &token.class) {
            (Symbol::Terminal(terminal), _) => token.terminal == Some(terminal),
            (Symbol::End, class) => *class == Class::End,
            (Symbol::Context(due), Class::Leaf(Kind::Context(_, context))) => due == *context,
            (Symbol::Context(_), _) => false,
            (Symbol::Hole(_), Class::Leaf(_)) => true,
            (Symbol::Hole(sort), _) => {
                token.terminal.is_some_and(|first| self.grammar.firsts[sort].contains(&first))
            }
        }
    }

    /// Whether the token can follow a term that ends in this form, for anything that waits.
    fn may_end(&mut self, call: usize, ending: FormId) -> bool {
        let (grammar, token) = (self.grammar, &self.tokens[self.at]);
        if token.class == Class::End || (token.terminal.is_some() && token.class != Class::Terminal)
        {
            return true;
        }
        let form = &grammar.forms[ending];
        let (hole, grip) = (form.right().unwrap_or(form.sort), grammar.grip(form));
        let key = |call: usize| (call, ending, token.terminal);
        let mut stack = vec![call];
        'calls: while let Some(&top) = stack.last() {
            let mut follows = self.follows.get(&key(top)).copied();
            for waiter in &self.calls[top].waiters {
                if follows.is_some() {
                    break;
                }
                let form = &grammar.forms[waiter.form];
                let found = match form.parts.get(waiter.dot + 1).map(|part| part.symbol) {
                    Some(next) => {
                        self.may_start(next)
                            && (waiter.dot > 0 || grammar.may_precede(hole, grip, form))
                    }
                    None => match self.follows.get(&key(waiter.call)) {
                        Some(&found) => found,
                        None => {
                            stack.push(waiter.call);
                            continue 'calls;
                        }
                    },
                };
                follows = found.then_some(true);
            }
            self.follows.insert(key(top), follows.unwrap_or(false));
            stack.pop();
        }
        self.follows[&key(call)]
    }

    fn link(&mut self, previous: Option<u32>, node: u32) -> u32 {
        let before = previous.map(|link| self.links[link as usize].hash);
        let hash = FxBuildHasher.hash_one((before, self.nodes[node as usize].hash));
        self.links.push(Link { node, previous, hash });
        self.links.len() as u32 - 1
    }

    /// The nodes of a list, last first.
    fn backwards(&self, last: Option<u32>) -> impl Iterator<Item = u32> {
        let links = std::iter::successors(last, |&link| self.links[link as usize].previous);
        links.map(|link| self.links[link as usize].node)
    }

    fn build(&mut self, item: &Item, children: Option<u32>) -> u32 {
        let form = &self.grammar.forms[item.form];
        let tokens = (self.calls[item.call].start as u32, self.at as u32);
        let last = children.map(|link| &self.links[link as usize]);
        let hash = match last {
            Some(only) if form.action == Action::Group => self.nodes[only.node as usize].hash,
            _ => FxBuildHasher.hash_one((form.action, last.map(|link| link.hash))),
        };
        let mut depth = 1;
        for child in self.backwards(children).map(|node| &self.nodes[node as usize]) {
            let is_operand = child.tokens.0 == tokens.0 || child.tokens.1 == tokens.1;
            let chains = form.left().is_some() && form.action != Action::Group && is_operand;
            depth = depth.max(child.depth + u32::from(!chains));
        }
        self.nodes.push(Built { form: Some(item.form), children, tokens, hash, depth });
        self.nodes.len() as u32 - 1
    }

    fn tree(&self, root: u32) -> Tree {
        let (mut tree, mut pending) = (Tree::default(), vec![(root, None)]);
        while let Some((node, mut parent)) = pending.pop() {
            let Built { form, children, tokens: (start, end), .. } = self.nodes[node as usize];
            let first = &self.tokens[start as usize];
            let span = first.span.to(self.tokens[end as usize - 1].span);
            match (form, &first.class) {
                (Some(form), _) if self.grammar.forms[form].action == Action::Group => {}
                (Some(form), _) => parent = Some(tree.push(parent, Kind::Form(form), span)),
                (None, Class::Leaf(kind)) => parent = Some(tree.push(parent, kind.clone(), span)),
                (None, _) => {}
            }
            pending.extend(self.backwards(children).map(|child| (child, parent)));
        }
        tree
    }

    /// The two readings, narrowed to the smallest stretch on which they differ.
    fn ambiguity(&self, Doubt { mut nodes, mut sort }: Doubt) -> Failure {
        loop {
            let [ours, theirs] = nodes.map(|node| &self.nodes[node as usize]);
            let Some(form) = ours.form.filter(|_| ours.form == theirs.form) else { break };
            let mut holes: Vec<_> = self.grammar.forms[form].holes().collect();
            holes.reverse();
            let pairs = self.backwards(ours.children).zip(self.backwards(theirs.children));
            let hash = |node: u32| self.nodes[node as usize].hash;
            let differing: Vec<_> =
                pairs.zip(holes).filter(|&((a, b), _)| hash(a) != hash(b)).collect();
            let [((a, b), hole)] = differing[..] else { break };
            (nodes, sort) = ([a, b], hole);
        }
        Failure::Ambiguous(Box::new(nodes.map(|node| self.tree(node))), sort)
    }
}

impl Item {
    fn new(form: FormId, call: usize) -> Self {
        Self { form, dot: 0, call, children: None, rival: None, penalty: 0, doubt: None }
    }
}

fn leaf_fits(grammar: &Grammar, leaf: &Kind, due: SortId) -> bool {
    let syntax = grammar.sorts[due].syntax;
    match leaf {
        Kind::Integer(_) => syntax.has(Sort::INTEGER),
        Kind::Name(_) => syntax.has(Sort::NAME),
        Kind::Text(_) => syntax.has(Sort::STRING),
        Kind::Location(_) => syntax.has(Sort::LOCATION),
        Kind::Variable(_, sort) => grammar.fits(*sort, due),
        Kind::Unknown(_) | Kind::Hole => due != Sort::JUDGMENT && due != Sort::CONDITION,
        Kind::Context(..) | Kind::Form(_) | Kind::Omitted => false,
    }
}
