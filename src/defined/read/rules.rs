//! Reading each rule by the author's grammar.

use rustc_hash::FxHashSet;

use super::compile::{Compiler, Statement, action_of};
use super::fixing::Fixing;
use super::formula::{Formula, sort_of};
use super::lines::{Declaration, Item, RuleLines};
use super::strays::{Stray, strays};
use super::words::{WordClass, words};
use super::{Items, Reading};
use crate::defined::limits;
use crate::defined::rules::{Op, Piece, Rule, Written};
use crate::defined::syntax::{
    Action, Grammar, Kind, Mode, Place, Sort, SortId, Tree, parse, parse_tokens, tokens, typeset,
    variable_name,
};
use crate::locale::{closest, message};
use crate::source::{Diagnostic, Span};

/// The rules of all the files.
#[derive(Default)]
pub(super) struct Book {
    pub written: Vec<Written>,
    /// Where the name of each written rule stands.
    pub names: Vec<Place>,
    pub rules: Vec<Rule>,
    pub texts: Vec<String>,
    /// What the conclusion of a written rule gives, and nothing fixes.
    pub unfixed: Vec<(usize, String, Span)>,
    pub strays: Vec<Stray>,
    /// The nodes of all the patterns.
    size: usize,
}

/// The nodes that all the patterns of a definition may have, for each rule that it may have.
const NODES_PER_RULE: usize = 100;

impl Reading<'_> {
    pub(super) fn read_rules(&mut self, items: &Items) -> Book {
        let mut book = Book::default();
        for (file, item) in items {
            if let Declaration::Rule(lines) = &item.declaration {
                self.read_rule(*file, item, lines, &mut book);
            }
        }
        book
    }

    fn read_rule(&mut self, file: usize, item: &Item, lines: &RuleLines, book: &mut Book) {
        let (known, first) = (self.faults.len(), book.rules.len());
        let place = Place { file, span: item.span };
        // Reading costs much more than counting, and no more would be reported.
        if known < limits::MISTAKES {
            let premises: Vec<_> =
                lines.premises.iter().filter_map(|&line| self.premise(file, line)).collect();
            let conclusion = self.judgment(file, lines.conclusion);
            if let Some(conclusion) = conclusion.filter(|_| self.faults.len() == known) {
                self.check_fixing(file, &premises, &conclusion, book);
                if self.faults.len() == known {
                    book.strays.extend(strays(&self.grammar, file, &premises, &conclusion));
                    self.expand(place, &premises, &conclusion, book);
                }
            }
        }
        let shown = |&line: &Span| self.pieces(file, self.condition_in(file, line).unwrap_or(line));
        book.names.push(Place { file, span: lines.name.span });
        book.written.push(Written {
            name: lines.name.text.to_owned(),
            systems: lines.systems.iter().map(|system| system.text.to_owned()).collect(),
            description: item.description.clone(),
            premises: lines.premises.iter().map(shown).collect(),
            conclusion: self.pieces(file, lines.conclusion),
            place,
            rules: first..book.rules.len(),
        });
    }

    fn check_fixing(
        &mut self,
        file: usize,
        premises: &[Statement],
        conclusion: &Tree,
        book: &mut Book,
    ) {
        let mut fixing = Fixing::new(&self.grammar);
        let [inputs, outputs] = fixing.sides(conclusion);
        inputs.iter().for_each(|&input| fixing.matched(conclusion, input));
        premises.iter().for_each(|premise| fixing.premise(premise));
        for output in outputs {
            fixing.built(conclusion, output);
            for (name, span) in fixing.unfixed(conclusion, output) {
                fixing.fix(&name);
                book.unfixed.push((book.written.len(), name, span));
            }
        }
        self.faults.extend(fixing.faults.into_iter().map(|fault| (file, fault)));
    }

    /// Compiles the rule once for each choice of frames.
    fn expand(&mut self, place: Place, premises: &[Statement], conclusion: &Tree, book: &mut Book) {
        let trees = premises.iter().filter_map(|premise| match premise {
            Statement::Tree(tree) => Some(tree),
            Statement::Formula(_) => None,
        });
        let (mut contexts, mut size) = (Vec::new(), 0);
        for node in trees.chain([conclusion]).flat_map(|tree| &tree.nodes) {
            size += 1;
            if let Kind::Context(name, context) = &node.kind {
                let frames = &self.grammar.contexts[*context].frames;
                size += frames.iter().map(|(_, frame)| frame.nodes.len()).max().unwrap_or(0);
                if contexts.iter().all(|(known, _)| known != name) {
                    contexts.push((name.as_str(), frames));
                }
            }
        }
        let count =
            contexts.iter().fold(1, |count: usize, (_, frames)| count.saturating_mul(frames.len()));
        let size = size.saturating_mul(count);
        if count > limits::RULES - book.rules.len()
            || size > NODES_PER_RULE * limits::RULES - book.size
        {
            let message = message!(defined_too_many_rules, limit = limits::RULES);
            return self.report(place, message, message!(defined_smaller_hint));
        }
        book.size += size;
        for mut choice in 0..count {
            let mut frames = Vec::new();
            for &(name, all) in contexts.iter().rev() {
                frames.push((name, &all[choice % all.len()].1));
                choice /= all.len();
            }
            let mut compiler = Compiler::new(&self.grammar, &mut book.texts, frames);
            let conclusion = compiler.claim(conclusion);
            let premises = premises.iter().map(|premise| compiler.premise(premise)).collect();
            let slots = compiler.into_slots();
            book.rules.push(Rule { written: book.written.len(), premises, conclusion, slots });
        }
    }

    /// What follows `where`, if the line starts with it.
    fn condition_in(&self, file: usize, line: Span) -> Option<Span> {
        let first = *words(&self.texts[file], line).first()?;
        first.is("where").then_some(Span { start: first.span.end, ..line })
    }

    fn premise(&mut self, file: usize, line: Span) -> Option<Statement> {
        let Some(condition) = self.condition_in(file, line) else {
            return self.judgment(file, line).map(Statement::Tree);
        };
        match self.condition(file, condition) {
            Ok(statement) => Some(statement),
            Err(mut fault) => {
                if self.line(file, condition, Sort::JUDGMENT).is_ok() {
                    fault = fault.hint(message!(defined_needless_where_hint));
                } else if self.is_two_lines(file, condition) {
                    fault = fault.hint(message!(defined_one_premise_hint));
                }
                self.faults.push((file, fault));
                None
            }
        }
    }

    fn judgment(&mut self, file: usize, line: Span) -> Option<Tree> {
        let mut fault = match self.line(file, line, Sort::JUDGMENT) {
            Ok(tree) => return Some(tree),
            Err(fault) => fault,
        };
        let first = words(&self.texts[file], line)[0];
        let after_first = Span { start: first.span.end, ..line };
        let is_opener = ["where", "if", "when"].contains(&first.text)
            || closest(first.text, ["where"]).is_some();
        if first.is("where") {
            fault = Diagnostic::syntax(line, message!(defined_concluded_condition))
                .hint(message!(defined_concluded_condition_hint));
        } else if self.condition(file, line).is_ok()
            || (is_opener && self.condition(file, after_first).is_ok())
        {
            fault = Diagnostic::syntax(line, message!(defined_no_judgment))
                .hint(message!(defined_missing_where_hint));
        } else if self.is_two_lines(file, line) {
            fault = fault.hint(message!(defined_one_premise_hint));
        }
        self.faults.push((file, fault));
        None
    }

    /// Whether a whole premise stands before a wide gap, a comma or an `and`.
    fn is_two_lines(&self, file: usize, line: Span) -> bool {
        let words = words(&self.texts[file], line);
        let breaks = words.windows(2).filter(|pair| {
            pair[1].span.start - pair[0].span.end > 1
                || [",", "and", "&&"].iter().any(|word| pair[1].is(word))
        });
        breaks.take(4).any(|pair| {
            let first = Span { end: pair[0].span.end, ..line };
            self.line(file, first, Sort::JUDGMENT).is_ok() || self.condition(file, first).is_ok()
        })
    }

    /// Reads a line, or a part of one, as a pattern of a sort.
    pub(super) fn line(&self, file: usize, span: Span, sort: SortId) -> Result<Tree, Diagnostic> {
        let (grammar, text) = (&self.grammar, &self.texts[file]);
        let read = parse(grammar, text, span, sort, Mode::Pattern).or_else(|fault| {
            // The `|` that continues a line need not be a terminal of it.
            let mut tokens = tokens(grammar, text, span, sort, Mode::Pattern);
            let all = tokens.len();
            let starts_line =
                |at: u32| text[..at as usize].trim_end_matches([' ', '\t']).ends_with('\n');
            tokens
                .retain(|token| &text[token.span.range()] != "|" || !starts_line(token.span.start));
            if tokens.len() == all {
                Err(fault)
            } else {
                parse_tokens(grammar, text, &tokens, sort, Mode::Pattern)
            }
        })?;
        refuse_holes(read)
    }

    /// A condition is a calculation if it can only be one, or if all its operands are numbers.
    fn condition(&self, file: usize, span: Span) -> Result<Statement, Diagnostic> {
        let grammar = &self.grammar;
        let Some(formula) = Formula::read(grammar, &self.texts[file], span) else {
            return self.line(file, span, Sort::CONDITION).map(Statement::Tree);
        };
        let is = |builtin: SortId| {
            formula
                .operands()
                .all(|operand| grammar.sorts[sort_of(grammar, operand)].above.has(builtin))
        };
        let flaw = self.flaw_of(&formula, span);
        if flaw.is_none() && (is(Sort::INTEGER) || is(Sort::STRING)) {
            return Ok(Statement::Formula(formula));
        }
        match (self.line(file, span, Sort::CONDITION), flaw) {
            (Ok(tree), _) if may_hold(grammar, &tree) => Ok(Statement::Tree(tree)),
            (_, None) => Ok(Statement::Formula(formula)),
            (_, Some(flaw)) => Err(flaw),
        }
    }

    /// Why a formula cannot be calculated, or its result be what it is said to be.
    fn flaw_of(&self, formula: &Formula, span: Span) -> Option<Diagnostic> {
        let grammar = &self.grammar;
        let holds =
            |tree: &Tree, part: SortId| grammar.sorts[part].overlaps.has(sort_of(grammar, tree));
        let has_strings = formula.operands().all(|operand| holds(operand, Sort::STRING));
        let written = |tree: &Tree| match &tree.nodes[0].kind {
            Kind::Variable(name, _) => name.clone(),
            _ => grammar.sorts[sort_of(grammar, tree)].name().to_owned(),
        };
        let no_integer = |tree: &Tree| {
            Diagnostic::syntax(
                tree.nodes[0].span,
                message!(defined_no_integer, name = written(tree)),
            )
            .hint(message!(defined_no_integer_hint))
        };
        if !formula.only_equates()
            && !has_strings
            && let Some(operand) = formula.operands().find(|operand| !holds(operand, Sort::INTEGER))
        {
            return Some(no_integer(operand));
        }
        let target = formula.target.as_ref()?;
        if !formula.compares() {
            let fits = holds(target, Sort::INTEGER) || (has_strings && holds(target, Sort::STRING));
            return (!fits).then(|| no_integer(target));
        }
        let is_held = |word: &str| {
            grammar.constant(word).is_some_and(|id| {
                grammar.constructors[id as usize].transitions.iter().any(|t| holds(target, t.sort))
            })
        };
        let fault = Diagnostic::syntax(span, message!(defined_no_truth, name = written(target)));
        (!is_held("true") || !is_held("false")).then(|| fault.hint(message!(defined_no_truth_hint)))
    }

    /// A line as figures show it.
    fn pieces(&self, file: usize, line: Span) -> Vec<Piece> {
        let mut pieces = Vec::new();
        let add_text = |pieces: &mut Vec<Piece>, more: &str| match pieces.last_mut() {
            Some(Piece::Text(text)) => text.push_str(more),
            _ => pieces.push(Piece::Text(more.to_owned())),
        };
        for word in words(&self.texts[file], line) {
            if word.spaced && !pieces.is_empty() {
                add_text(&mut pieces, " ");
            }
            let mut text = word.text;
            let is_name = word.class == WordClass::Name;
            if is_name && let Some((letter, rest)) = self.split_letter(text) {
                add_text(&mut pieces, letter);
                text = rest;
            }
            match self.grammar.metavariable(text).filter(|_| is_name) {
                Some((_, root)) => pieces.push(Piece::Variable(variable_name(text, root), root)),
                None if word.class == WordClass::Quoted
                    && self.grammar.terminal(text).is_none() =>
                {
                    add_text(&mut pieces, &self.texts[file][word.span.range()]);
                }
                None => add_text(&mut pieces, typeset(text)),
            }
        }
        pieces
    }
}

pub(super) fn refuse_holes(tree: Tree) -> Result<Tree, Diagnostic> {
    match tree.nodes.iter().find(|node| node.kind == Kind::Hole) {
        Some(hole) => Err(Diagnostic::syntax(hole.span, message!(defined_hole_in_rule))
            .hint(message!(defined_context_as_sort_hint))),
        None => Ok(tree),
    }
}

/// False for `v = v1 + v2`, where no `v` is a sum.
fn may_hold(grammar: &Grammar, condition: &Tree) -> bool {
    let [left, right] = condition.nodes[0].children[..] else { return true };
    [(left, right), (right, left)].into_iter().all(|(variable, term)| {
        match (&condition.nodes[variable].kind, action_of(grammar, condition, term)) {
            (Kind::Variable(_, sort), Some(Action::Construct(id))) => {
                let transitions = &grammar.constructors[id as usize].transitions;
                transitions.iter().any(|transition| grammar.sorts[transition.sort].above.has(*sort))
            }
            _ => true,
        }
    })
}

/// The subject of a judgment is the input that its rules take apart in the most ways.
pub(super) fn choose_subjects(grammar: &mut Grammar, rules: &[Rule]) {
    let mut shapes: Vec<Vec<FxHashSet<_>>> = grammar
        .judgments
        .iter()
        .map(|judgment| vec![FxHashSet::default(); judgment.inputs.len()])
        .collect();
    for claim in rules.iter().map(|rule| &rule.conclusion) {
        for (seen, pattern) in shapes[claim.judgment].iter_mut().zip(&claim.inputs) {
            match pattern[0] {
                Op::Node(head, _) => seen.insert(Ok(head.shape())),
                Op::Slot(_, sort) => seen.insert(Err(sort)),
                Op::Substitute | Op::Extend => false,
            };
        }
    }
    for (index, shapes) in shapes.iter().enumerate() {
        let (holes, inputs) = (grammar.holes_of(index), &grammar.judgments[index].inputs);
        let is_term = |input: usize| grammar.sorts[holes[inputs[input]]].as_map().is_none();
        let best =
            (0..inputs.len()).rev().max_by_key(|&input| (is_term(input), shapes[input].len()));
        grammar.judgments[index].subject = best;
    }
}
