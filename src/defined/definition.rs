//! A definition that has been read.

use super::rules::{Candidates, Head, Op, Purpose, Rule, RuleId, Shape, System, Written};
use super::syntax::{Grammar, Literal, Sort, SortId};
use crate::locale::{Message, message};
use crate::source::{Diagnostic, Source};

/// A language: its grammar, its rules, and the systems that run them.
#[derive(Debug)]
pub(crate) struct Definition {
    pub(super) files: Vec<File>,
    pub(super) grammar: Grammar,
    pub(super) written: Vec<Written>,
    pub(super) rules: Vec<Rule>,
    pub(super) systems: Vec<System>,
    /// The strings that rules mention. A run numbers them alike.
    pub(super) texts: Vec<String>,
    /// The constructors `false` and `true`, if the grammar has both.
    pub(super) truths: Option<[u32; 2]>,
    pub(super) warnings: Vec<Mistake>,
}

/// The text of `NAME.sem`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
pub(crate) struct File {
    pub name: String,
    pub text: String,
}

/// Something wrong in one of the files of a definition.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Mistake {
    pub file: std::sync::Arc<File>,
    pub diagnostic: Diagnostic,
}

impl Mistake {
    /// The text that its span is in.
    pub(crate) fn source(&self) -> Source {
        Source::new(&self.file.text)
    }

    /// Its file, place, message and hint, on one line.
    pub(crate) fn summary(&self) -> Message {
        self.summary_in(&format!("{}.sem", self.file.name))
    }

    /// The same, where its file has this path.
    pub(crate) fn summary_in(&self, path: &str) -> Message {
        let Diagnostic { message, hint, span, .. } = &self.diagnostic;
        let (place, hint) =
            (self.source().position(*span), hint.clone().unwrap_or(Message::verbatim("")));
        message!(defined_mistake, path, place, message, hint)
    }

    #[cfg(test)]
    pub(crate) fn line(&self) -> usize {
        self.source().position(self.diagnostic.span).line
    }
}

impl Definition {
    pub(crate) fn name(&self) -> &str {
        self.files.last().map_or("", |file| &file.name)
    }

    /// All that it was read from: each file after those that it extends, and so its own last.
    pub(crate) fn files(&self) -> &[File] {
        &self.files
    }

    pub(crate) fn warnings(&self) -> &[Mistake] {
        &self.warnings
    }

    pub(crate) fn systems(&self) -> &[System] {
        &self.systems
    }

    pub(crate) fn semantics(&self) -> impl Iterator<Item = &System> {
        self.systems.iter().filter(|system| system.purpose == Purpose::Semantics)
    }

    /// The first is the default.
    pub(crate) fn typings(&self) -> impl Iterator<Item = &System> {
        self.systems.iter().filter(|system| system.purpose == Purpose::Typing)
    }

    pub(crate) fn system(&self, name: &str) -> Option<&System> {
        self.systems.iter().find(|system| system.name == name)
    }

    /// The rules of a system, in the order in which they are tried.
    pub(crate) fn rules_of<'a>(&'a self, system: &'a System) -> impl Iterator<Item = &'a Written> {
        system.written.iter().map(|&index| &self.written[index])
    }

    /// The words that cannot be names.
    pub(crate) fn keywords(&self) -> impl Iterator<Item = &str> {
        self.grammar.keywords()
    }

    /// Its keywords and symbols.
    pub(crate) fn terminals(&self) -> impl Iterator<Item = &str> {
        self.grammar.terminals.iter().map(|terminal| terminal.text.as_str())
    }

    pub(super) fn compiled<'a>(&'a self, system: &'a System) -> impl Iterator<Item = RuleId> {
        self.rules_of(system).flat_map(|written| written.rules.clone())
    }

    /// The rules of each judgment in a system, indexed when it first runs.
    pub(super) fn candidates<'a>(&self, system: &'a System) -> &'a [Candidates] {
        system.index.get_or_init(|| self.index(system))
    }

    fn index(&self, system: &System) -> Vec<Candidates> {
        let shapes = Head::OTHER_SHAPES + self.grammar.constructors.len();
        let mut index: Vec<_> =
            self.grammar.judgments.iter().map(|_| Candidates::default()).collect();
        for id in self.compiled(system) {
            let rule = &self.rules[id];
            let judgment = rule.conclusion.judgment;
            let candidates = &mut index[judgment];
            candidates.all.push(id);
            candidates.by_shape.resize(shapes, Shape::default());
            let Some(subject) = self.grammar.judgments[judgment].subject else { continue };
            let recurs = rule.claims().next().is_some();
            let mut add = |shape: usize| {
                candidates.by_shape[shape].rules.push(id);
                candidates.by_shape[shape].recurs |= recurs;
            };
            match rule.conclusion.inputs[subject][0] {
                Op::Node(head, _) => head.shape().into_iter().for_each(add),
                Op::Slot(_, sort) => {
                    (0..shapes).filter(|&shape| self.may_have(sort, shape)).for_each(&mut add);
                }
                Op::Substitute | Op::Extend => {}
            }
        }
        index
    }

    /// Whether some term of a sort has this shape.
    pub(super) fn may_have(&self, sort: SortId, shape: usize) -> bool {
        let grammar = &self.grammar;
        let within = |part: SortId| grammar.sorts[part].above.has(sort);
        if let Some(constructor) = shape.checked_sub(Head::OTHER_SHAPES) {
            return grammar.constructors[constructor].transitions.iter().any(|t| within(t.sort));
        }
        if Some(shape) == Head::EmptyMap.shape() {
            return (0..grammar.sorts.len())
                .any(|s| grammar.sorts[s].as_map().is_some() && within(s));
        }
        // The other shapes are numbered as the built-in sorts are.
        within(shape)
            || grammar.literals.iter().any(|(literal, of)| match literal {
                Literal::Integer(_) => shape == Sort::INTEGER && within(*of),
                Literal::Text(_) => shape == Sort::STRING && within(*of),
            })
    }
}
