//! From the trees of a rule's lines to its patterns.

use rustc_hash::FxHashMap;

use super::formula::{Formula, Operator, Step};
use crate::defined::rules::{Calculation, Claim, Condition, Head, Op, Pattern, Premise};
use crate::defined::syntax::{Action, Grammar, Kind, SortId, Tree};

/// A line of a rule that has been read.
pub(super) enum Statement {
    /// A judgment, or a condition on terms.
    Tree(Tree),
    Formula(Formula),
}

/// Compiles the lines of one rule, with one frame for each of its contexts.
pub(super) struct Compiler<'a> {
    grammar: &'a Grammar,
    texts: &'a mut Vec<String>,
    frames: Vec<(&'a str, &'a Tree)>,
    slots: Vec<(String, SortId)>,
    numbers: FxHashMap<String, u32>,
}

/// A node that is yet to be compiled.
#[derive(Clone, Copy)]
enum Pending<'t> {
    Written(usize),
    /// A node of the frame of a context, whose hole is filled by a written node.
    Framed {
        context: &'t str,
        frame: &'t Tree,
        node: usize,
        filling: usize,
    },
}

impl<'a> Compiler<'a> {
    pub(crate) fn new(
        grammar: &'a Grammar,
        texts: &'a mut Vec<String>,
        frames: Vec<(&'a str, &'a Tree)>,
    ) -> Self {
        Self { grammar, texts, frames, slots: Vec::new(), numbers: FxHashMap::default() }
    }

    pub(crate) fn into_slots(self) -> Vec<(String, SortId)> {
        self.slots
    }

    pub(crate) fn slot(&mut self, name: &str, sort: SortId) -> Op {
        let next = self.slots.len() as u32;
        let number = *self.numbers.entry(name.to_owned()).or_insert(next);
        if number == next {
            self.slots.push((name.to_owned(), sort));
        }
        Op::Slot(number, sort)
    }

    pub(crate) fn premise(&mut self, statement: &Statement) -> Premise {
        let tree = match statement {
            Statement::Tree(tree) => tree,
            Statement::Formula(formula) => return Premise::Condition(self.formula(formula)),
        };
        let action = action_of(self.grammar, tree, 0);
        let mut part = |at: usize| self.pattern(tree, tree.nodes[0].children[at]);
        Premise::Condition(match action {
            Some(Action::Unify) => Condition::Unify(part(0), part(1)),
            Some(Action::Differ) => Condition::Differ(part(0), part(1)),
            Some(Action::Lookup) => {
                Condition::Lookup { map: part(0), key: part(1), value: Some(part(2)) }
            }
            Some(Action::Present) => Condition::Lookup { key: part(0), map: part(1), value: None },
            Some(Action::Absent) => Condition::Absent { key: part(0), map: part(1) },
            _ => return Premise::Judgment(self.claim(tree)),
        })
    }

    pub(crate) fn claim(&mut self, tree: &Tree) -> Claim {
        let judgment = judgment_of(self.grammar, tree).unwrap_or_default();
        let holes = &self.grammar.judgments[judgment];
        let mut patterns = |holes: &[usize]| -> Vec<Pattern> {
            holes.iter().map(|&hole| self.pattern(tree, tree.nodes[0].children[hole])).collect()
        };
        Claim { judgment, inputs: patterns(&holes.inputs), outputs: patterns(&holes.outputs) }
    }

    fn formula(&mut self, formula: &Formula) -> Condition {
        let steps = formula.steps.iter().map(|step| match step {
            Step::Operand(operand) => Calculation::Operand(self.pattern(operand, 0)),
            Step::Operator(Operator::Negate) => Calculation::Negate,
            Step::Operator(Operator::Arithmetic(operator)) => Calculation::Arithmetic(*operator),
            Step::Operator(Operator::Compare(operator)) => Calculation::Compare(*operator),
        });
        let steps = steps.collect();
        Condition::Compute {
            target: formula.target.as_ref().map(|tree| self.pattern(tree, 0)),
            formula: steps,
        }
    }

    pub(crate) fn pattern(&mut self, tree: &Tree, root: usize) -> Pattern {
        let (mut ops, mut pending) = (Vec::new(), vec![Pending::Written(root)]);
        while let Some(next) = pending.pop() {
            let node = match next {
                Pending::Written(node) => &tree.nodes[node],
                Pending::Framed { frame, node, .. } => &frame.nodes[node],
            };
            match (&node.kind, next) {
                (Kind::Hole, Pending::Framed { filling, .. }) => {
                    pending.push(Pending::Written(filling))
                }
                // Each metavariable of a frame stands for a term of its own.
                (Kind::Variable(_, sort), Pending::Framed { context, node, .. }) => {
                    ops.push(self.slot(&format!("{context} {node}"), *sort));
                }
                (Kind::Variable(name, sort), Pending::Written(_)) => {
                    ops.push(self.slot(name, *sort))
                }
                (Kind::Integer(number), _) => ops.push(Op::Node(Head::Integer(*number), 0)),
                (Kind::Location(number), _) => ops.push(Op::Node(Head::Location(*number), 0)),
                (Kind::Text(text), _) => ops.push(Op::Node(Head::Text(self.text(text)), 0)),
                (Kind::Form(form), _) => match self.grammar.forms[*form].action {
                    Action::Construct(id) => {
                        ops.push(Op::Node(Head::Construct(id), node.children.len() as u32))
                    }
                    Action::EmptyMap => ops.push(Op::Node(Head::EmptyMap, 0)),
                    Action::SingleEntry => ops.extend([Op::Extend, Op::Node(Head::EmptyMap, 0)]),
                    Action::Extend => ops.push(Op::Extend),
                    Action::Substitute => ops.push(Op::Substitute),
                    Action::Plug => {
                        let name = &tree.nodes[node.children[0]].kind;
                        let is_it = |(context, _): &&(&str, _)| matches!(name, Kind::Context(name, _) if name == context);
                        pending.extend(self.frames.iter().find(is_it).map(|&(context, frame)| {
                            Pending::Framed { context, frame, node: 0, filling: node.children[1] }
                        }));
                        continue;
                    }
                    Action::Judge(_)
                    | Action::Group
                    | Action::Unify
                    | Action::Differ
                    | Action::Lookup
                    | Action::Present
                    | Action::Absent => {
                        unreachable!("these forms stand at the root of a line, or leave no node")
                    }
                },
                (
                    Kind::Hole
                    | Kind::Name(_)
                    | Kind::Unknown(_)
                    | Kind::Context(..)
                    | Kind::Omitted,
                    _,
                ) => {
                    unreachable!("a rule with such a node is refused")
                }
            }
            pending.extend(node.children.iter().rev().map(|&child| match next {
                Pending::Written(_) => Pending::Written(child),
                Pending::Framed { context, frame, filling, .. } => {
                    Pending::Framed { context, frame, node: child, filling }
                }
            }));
        }
        ops
    }

    fn text(&mut self, text: &str) -> u32 {
        let known = self.texts.iter().position(|known| known == text);
        known.unwrap_or_else(|| {
            self.texts.push(text.to_owned());
            self.texts.len() - 1
        }) as u32
    }
}

pub(super) fn action_of(grammar: &Grammar, tree: &Tree, node: usize) -> Option<Action> {
    tree.nodes[node].form().map(|form| grammar.forms[form].action)
}

pub(super) fn judgment_of(grammar: &Grammar, tree: &Tree) -> Option<usize> {
    if let Some(Action::Judge(judgment)) = action_of(grammar, tree, 0) {
        Some(judgment)
    } else {
        None
    }
}
