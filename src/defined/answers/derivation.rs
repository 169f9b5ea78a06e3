//! A derivation as an outline: a judgment to a line, with its premises indented under it.

use rustc_hash::FxHashSet;

use super::graft;
use crate::defined::definition::Definition;
use crate::defined::engine::{Ending, Machine, Naming, ProofId, Status, Term, Unifier};
use crate::defined::limits;
use crate::defined::program::Program;
use crate::defined::rules::{Pattern, Premise, Rule, System, Written};
use crate::defined::syntax::{Action, Kind, Mode, Sort, Tree, parse};
use crate::locale::{Message, Prose, message};
use crate::source::Diagnostic;

/// Nobody writes a longer derivation, or a larger term, by hand.
const MOST_LINES: usize = 200;
const MOST_NODES: usize = 1_000;
/// The ways to pair a rule's premises with a line's that are tried.
const MOST_PAIRINGS: usize = 5_000;

/// The verdict on a derivation.
pub(crate) struct Checked {
    /// Its first faulty line, from 1, if it has one.
    pub flaw: Option<(usize, Flaw)>,
    /// The judgments of the model that it justifies, and all that the model has.
    pub share: (usize, usize),
}

pub(crate) enum Flaw {
    Unreadable(Message),
    Wrong(Message),
}

struct Line<'a> {
    number: usize,
    judgment: usize,
    tree: Tree,
    rule: Option<&'a Written>,
    premises: Vec<usize>,
}

/// A line's judgment as terms.
struct Stated {
    number: usize,
    judgment: usize,
    inputs: Vec<Term>,
    outputs: Vec<Term>,
}

/// Why a rule does not justify a line, from the furthest miss to the nearest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Miss {
    Count(usize),
    /// By the place of the premise in the rule.
    Premise(usize),
    Result,
}

impl<'d> Program<'d> {
    /// The derivation of its result, or of its first step. There is none if the rules give none, or
    /// if it is too long to write.
    pub(crate) fn write_derivation(&self, system: &'d System, steps: u64) -> Option<String> {
        let written = |is_bracketed| {
            let (mut machine, root) = self.derived(system, steps)?;
            outline(&mut machine, root, is_bracketed)
        };
        // Side by side in a judgment, two terms may need brackets that neither needs alone.
        let holds = |text: &String| self.check_derivation(system, steps, text, text).flaw.is_none();
        written(false).filter(holds).or_else(|| written(true).filter(holds))
    }

    /// The conclusion of its derivation, up to the first thing that the rules give.
    pub(crate) fn first_line(&self, system: &'d System) -> String {
        let mut machine = Machine::new(self.definition, system);
        let program = machine.terms.store.load(&self.tree, false);
        let (grammar, (_, inputs)) = (&self.definition.grammar, machine.pose(program));
        let declared = &grammar.judgments[system.goal.claim.judgment];
        let (mut line, mut hole) = (String::new(), 0);
        for part in &grammar.forms[declared.form].parts {
            if part.spaced && !line.is_empty() {
                line.push(' ');
            }
            let Some(sort) = part.hole() else {
                line += &part.text;
                continue;
            };
            let Some(input) = declared.inputs.iter().position(|&it| it == hole) else { break };
            line += &machine
                .terms
                .print(inputs[input], sort, &mut Naming::default(), MOST_NODES)
                .0
                .text;
            hole += 1;
        }
        line
    }

    fn derived(&self, system: &'d System, steps: u64) -> Option<(Machine<'d>, ProofId)> {
        let mut machine = Machine::new(self.definition, system);
        let program = machine.terms.store.load(&self.tree, false);
        if self.refusal(&machine, system, program).is_some() {
            return None;
        }
        machine.record(true);
        let root = if system.steps() {
            machine.start(system, steps);
            let (_, inputs) = machine.pose(program);
            machine.solve(system.goal.claim.judgment, &inputs, &mut |_, _| true).ok()??.proof
        } else {
            match machine.run(system, program, steps) {
                Ending::Value(_, proof) => proof,
                Ending::Stuck(_) | Ending::Limit(_) => return None,
            }
        };
        machine.allow(steps);
        Some((machine, root))
    }

    /// Each line must follow by a rule from those under it, and the first must be the conclusion of
    /// the program's own derivation, or an instance of that. `model` measures partial credit.
    pub(crate) fn check_derivation(
        &self,
        system: &'d System,
        steps: u64,
        answer: &str,
        model: &str,
    ) -> Checked {
        let definition = self.definition;
        let model = definition.read_outline(model).unwrap_or_default();
        let mut unearned: FxHashSet<Vec<&Kind>> = model.iter().map(Line::kinds).collect();
        let whole = unearned.len();
        let refuse = |line, flaw| Checked { flaw: Some((line, flaw)), share: (0, whole) };
        let lines = match definition.read_outline(answer) {
            Ok(lines) => lines,
            Err((line, cause)) => return refuse(line, Flaw::Unreadable(cause)),
        };
        let Some((mut machine, root)) = self.derived(system, steps) else {
            return refuse(lines[0].number, Flaw::Wrong(message!(ruled_no_derivation)));
        };
        let root = machine.proof(root);
        let terms = &mut machine.terms;
        let stated = state(terms, &lines);
        let (inputs, outputs) =
            root.terms.split_at(definition.grammar.judgments[root.judgment].inputs.len());
        if stated[0].judgment != root.judgment || !unify_all(terms, &stated[0].inputs, inputs) {
            let program = self.print();
            return refuse(lines[0].number, Flaw::Wrong(message!(ruled_wrong_goal, program)));
        }
        let concludes = unify_all(terms, &stated[0].outputs, outputs);
        let mut flaw = None;
        for (line, own) in lines.iter().zip(&stated) {
            let premises: Vec<&Stated> = line.premises.iter().map(|&at| &stated[at]).collect();
            match justify(terms, system, line.rule, own, &premises) {
                Ok(()) => _ = unearned.remove(&line.kinds()),
                Err(reason) => _ = flaw.get_or_insert((line.number, Flaw::Wrong(reason))),
            }
        }
        if !concludes {
            flaw.get_or_insert((lines[0].number, Flaw::Wrong(message!(ruled_not_first))));
        }
        Checked { flaw, share: (whole - unearned.len(), whole) }
    }
}

impl Line<'_> {
    fn kinds(&self) -> Vec<&Kind> {
        self.tree.nodes.iter().map(|node| &node.kind).collect()
    }
}

fn unify_all(terms: &mut Unifier, ours: &[Term], theirs: &[Term]) -> bool {
    ours.iter().zip(theirs).all(|(&one, &other)| terms.unify(one, other))
}

fn outline(machine: &mut Machine, root: ProofId, is_bracketed: bool) -> Option<String> {
    let definition = machine.terms.store.definition;
    let (grammar, mut naming) = (&definition.grammar, Naming::default());
    let (mut lines, mut pending) = (Vec::new(), vec![(root, 0)]);
    while let Some((id, depth)) = pending.pop() {
        let proof = machine.proof(id);
        if proof.status != Status::Derived || lines.len() == MOST_LINES {
            return None;
        }
        let declared = &grammar.judgments[proof.judgment];
        let (mut line, mut hole) = ("  ".repeat(depth), 0);
        for (at, part) in grammar.forms[declared.form].parts.iter().enumerate() {
            if part.spaced && at > 0 {
                line.push(' ');
            }
            let Some(sort) = part.hole() else {
                line += &part.text;
                continue;
            };
            let place = declared.inputs.iter().chain(&declared.outputs).position(|&it| it == hole);
            let text =
                machine.terms.print(proof.terms[place?], sort, &mut naming, MOST_NODES).0.text;
            line += &match grammar.sorts[sort].as_map() {
                _ if !is_bracketed || text == "{}" || !text.contains(' ') => text,
                Some(_) => format!("{{{text}}}"),
                None => format!("({text})"),
            };
            hole += 1;
        }
        let rule = &definition.written[definition.rules[proof.rule?].written];
        lines.push(format!("{line}  [{}]", rule.name));
        pending.extend(proof.premises.iter().rev().map(|&premise| (premise, depth + 1)));
    }
    Some(lines.join("\n"))
}

impl Definition {
    /// At least one line; or else the line that cannot be read, and why.
    fn read_outline<'a>(&'a self, text: &'a str) -> Result<Vec<Line<'a>>, (usize, Message)> {
        if text.len() > 4 * limits::PROGRAM_BYTES {
            return Err((1, message!(derive_text_too_long, size = limits::PROGRAM_BYTES >> 8)));
        }
        let (mut lines, mut open) = (Vec::<Line>::new(), Vec::<(usize, usize)>::new());
        for (number, written) in (1..).zip(text.lines()) {
            let code = written.trim();
            if code.is_empty() {
                continue;
            }
            if lines.len() == MOST_LINES {
                return Err((number, message!(derive_too_many, most = MOST_LINES)));
            }
            let margin = &written[..written.len() - written.trim_start().len()];
            let indent: usize = margin.chars().map(|c| if c == '\t' { 4 } else { 1 }).sum();
            let (code, rule) = self.without_rule(code, |text| self.read_judgment(text).is_ok());
            let tree =
                self.read_judgment(code).map_err(|fault| match code.starts_with("where ") {
                    true => (number, message!(ruled_side_condition)),
                    false => (number, fault.message),
                })?;
            let action = tree.nodes[0].form().map(|form| self.grammar.forms[form].action);
            let Some(Action::Judge(judgment)) = action else {
                return Err((number, message!(derive_no_judgment)));
            };
            while open.last().is_some_and(|&(outer, _)| outer >= indent) {
                open.pop();
            }
            let index = lines.len();
            match open.last() {
                Some(&(_, parent)) => lines[parent].premises.push(index),
                None if index > 0 => return Err((number, message!(derive_not_indented))),
                None => {}
            }
            open.push((indent, index));
            lines.push(Line { number, judgment, tree, rule, premises: Vec::new() });
        }
        if lines.is_empty() { Err((1, message!(derive_no_judgment))) } else { Ok(lines) }
    }

    /// An empty map may be left out at the start, as in `|- 1 : int`.
    fn read_judgment(&self, text: &str) -> Result<Tree, Diagnostic> {
        let read = |text: &str| {
            parse(&self.grammar, text, (0..text.len()).into(), Sort::JUDGMENT, Mode::Term)
        };
        read(text).or_else(|fault| read(&format!("{{}} {text}")).map_err(|_| fault))
    }
}

/// The lines are loaded together, so that `'a` is the same in all.
fn state(terms: &mut Unifier, lines: &[Line]) -> Vec<Stated> {
    let (mut forest, mut roots) = (Tree::default(), Vec::new());
    for Line { tree, .. } in lines {
        let holes = tree.nodes[0].children.iter();
        roots.push(Vec::from_iter(holes.map(|&node| graft(&mut forest, tree, node))));
    }
    let loaded = terms.store.load_each(&forest, false);
    let mut stated = Vec::new();
    for (line, roots) in lines.iter().zip(roots) {
        let declared = &terms.store.definition.grammar.judgments[line.judgment];
        let at = |holes: &[usize]| Vec::from_iter(holes.iter().map(|&hole| loaded[roots[hole]]));
        let (inputs, outputs) = (at(&declared.inputs), at(&declared.outputs));
        stated.push(Stated { number: line.number, judgment: line.judgment, inputs, outputs });
    }
    stated
}

/// Whether some rule, or the one that is `named`, concludes a line from its premises.
fn justify(
    terms: &mut Unifier,
    system: &System,
    named: Option<&Written>,
    line: &Stated,
    premises: &[&Stated],
) -> Result<(), Message> {
    let definition = terms.store.definition;
    let mut nearest: Option<(Miss, &Rule)> = None;
    for rule in definition.compiled(system).map(|id| &definition.rules[id]) {
        let is_named = named.is_none_or(|it| it.name == definition.written[rule.written].name);
        if rule.conclusion.judgment != line.judgment || !is_named {
            continue;
        }
        let mark = terms.mark();
        let frame = terms.frame(rule.slots.len());
        let mut miss = None;
        if match_all(terms, &rule.conclusion.inputs, frame, &line.inputs) {
            let count = rule.claims().count();
            let mut attempt =
                Attempt { rule, frame, line, furthest: Miss::Count(count), fuel: MOST_PAIRINGS };
            if count == premises.len() && attempt.holds(terms, 0, premises) {
                terms.undo(mark);
                return Ok(());
            }
            miss = Some(attempt.furthest);
        }
        terms.undo(mark);
        if let Some(miss) = miss.filter(|&miss| nearest.is_none_or(|(known, _)| miss > known)) {
            nearest = Some((miss, rule));
        }
    }
    let Some((miss, rule)) = nearest else {
        return Err(match named {
            Some(rule) => message!(ruled_other_rule, rule = &rule.name),
            None => message!(ruled_no_rule),
        });
    };
    let (written, compiled) = (&definition.written[rule.written], rule);
    let rule = &written.name;
    Err(match miss {
        Miss::Count(count) => message!(ruled_premise_count, rule, count),
        Miss::Result => message!(ruled_wrong_result, rule),
        Miss::Premise(at) => {
            let pieces = written.premises.get(at).into_iter().flatten();
            let premise = Prose::code_of(pieces.map(|piece| piece.text()).collect::<String>());
            match compiled.premises[at] {
                Premise::Condition(_) => message!(ruled_condition_fails, rule, premise),
                Premise::Judgment(_) => {
                    let lines = Prose::all_of(premises.iter().map(|it| Prose::plain(it.number)));
                    message!(ruled_premise_missing, rule, premise, lines, count = premises.len())
                }
            }
        }
    })
}

fn match_all(terms: &mut Unifier, patterns: &[Pattern], frame: usize, found: &[Term]) -> bool {
    patterns.iter().zip(found).all(|(pattern, &term)| terms.matches(pattern, frame, term))
}

/// A rule whose conclusion fits what a line is about.
struct Attempt<'a> {
    rule: &'a Rule,
    frame: usize,
    line: &'a Stated,
    furthest: Miss,
    fuel: usize,
}

impl Attempt<'_> {
    /// Whether its premises from `start` on hold by the `unused` lines, in any order.
    fn holds(&mut self, terms: &mut Unifier, start: usize, unused: &[&Stated]) -> bool {
        let (rule, frame) = (self.rule, self.frame);
        for (at, premise) in rule.premises.iter().enumerate().skip(start) {
            self.furthest = self.furthest.max(Miss::Premise(at));
            let claim = match premise {
                Premise::Condition(condition) if terms.holds(condition, frame) => continue,
                Premise::Condition(_) => return false,
                Premise::Judgment(claim) => claim,
            };
            for (index, line) in unused.iter().enumerate() {
                if line.judgment != claim.judgment || self.fuel == 0 {
                    continue;
                }
                self.fuel -= 1;
                let mark = terms.mark();
                if match_all(terms, &claim.inputs, frame, &line.inputs)
                    && match_all(terms, &claim.outputs, frame, &line.outputs)
                    && self.holds(terms, at + 1, &[&unused[..index], &unused[index + 1..]].concat())
                {
                    return true;
                }
                terms.undo(mark);
            }
            return false;
        }
        self.furthest = Miss::Result;
        match_all(terms, &rule.conclusion.outputs, frame, &self.line.outputs)
    }
}
