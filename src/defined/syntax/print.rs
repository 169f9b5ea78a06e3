//! Trees as text, with the fewest parentheses that read back.

use super::chart;
use super::grammar::{Action, Form, Grammar, Symbol};
use super::lex::{Mode, is_word_part, tokens};
use super::sorts::SortId;
use super::tree::{Kind, Tree};
use crate::source::Span;

/// The nodes that may be read back in trying to spare parentheses that levels do not account for.
const MOST_REREAD: usize = 40_000;

/// A term on one line.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Printed {
    pub text: String,
    /// Where each node of the tree stands, without its parentheses.
    pub spans: Vec<Span>,
}

pub(crate) fn print(grammar: &Grammar, tree: &Tree, sort: SortId) -> Printed {
    let mut wrapped = by_levels(grammar, tree);
    let printed = write(grammar, tree, &wrapped);
    let is_partial = tree.nodes.iter().any(|node| node.kind == Kind::Omitted);
    if tree.nodes.len() <= 2 || is_partial || reads_back(grammar, &printed.text, tree, sort) {
        return printed;
    }
    // Levels do not settle everything: an `else` may dangle, or two holes stand side by side.
    let needed = wrapped.clone();
    for (index, node) in tree.nodes.iter().enumerate().skip(1) {
        let form = node.form().map(|form| &grammar.forms[form]);
        wrapped[index] |= form.is_some_and(|form| form.left().or(form.right()).is_some());
    }
    if !reads_back(grammar, &write(grammar, tree, &wrapped).text, tree, sort) {
        return printed;
    }
    let spare: Vec<_> = (0..wrapped.len()).filter(|&node| wrapped[node] && !needed[node]).collect();
    // Most are needless, so they are tried in runs, and a run that fails is halved.
    let (mut runs, mut tries) = (vec![&spare[..]], MOST_REREAD / tree.nodes.len());
    while let Some(run) = runs.pop().filter(|_| tries > 0) {
        tries -= 1;
        run.iter().for_each(|&node| wrapped[node] = false);
        if !reads_back(grammar, &write(grammar, tree, &wrapped).text, tree, sort) {
            run.iter().for_each(|&node| wrapped[node] = true);
            if run.len() > 1 {
                let (first, second) = run.split_at(run.len() / 2);
                runs.extend([second, first]);
            }
        }
    }
    write(grammar, tree, &wrapped)
}

/// Which nodes need parentheses to keep their operands from the forms beside them.
fn by_levels(grammar: &Grammar, tree: &Tree) -> Vec<bool> {
    let count = tree.nodes.len();
    let mut wrapped = vec![false; count];
    let mut beside: Vec<(Option<&Form>, Option<&Form>)> = vec![(None, None); count];
    for (index, node) in tree.nodes.iter().enumerate() {
        let Some(form) = node.form().map(|form| &grammar.forms[form]) else { continue };
        let (mut before, mut after) = beside[index];
        let loses_first = before.is_some_and(|before| {
            let (first_wins, second_wins) = contest(grammar, before, form);
            first_wins == Some(true) || second_wins == Some(false)
        });
        let loses_last = after.is_some_and(|after| {
            let (first_wins, second_wins) = contest(grammar, form, after);
            first_wins == Some(false) || second_wins == Some(true)
        });
        if loses_first || loses_last {
            (wrapped[index], before, after) = (true, None, None);
        }
        if let (Some(_), Some(&first)) = (form.left(), node.children.first()) {
            beside[first] = (before, Some(form));
        }
        if let (Some(_), Some(&last)) = (form.right(), node.children.last()) {
            beside[last] = (Some(form), after);
        }
    }
    wrapped
}

/// Whether each of two forms may have the operand between them, where they compete for it.
fn contest(grammar: &Grammar, first: &Form, second: &Form) -> (Option<bool>, Option<bool>) {
    let (Some(hole), Some(left)) = (first.right(), second.left()) else { return (None, None) };
    if second.action == Action::Substitute {
        return (Some(false), Some(true));
    }
    if !grammar.competes(hole, second) {
        return (None, None);
    }
    let first_wins = grammar.may_precede(hole, grammar.grip(first), second);
    let fits = grammar.sorts[left].syntax.has(first.sort);
    (fits.then_some(first_wins), Some(grammar.may_follow(grammar.floor(first), second)))
}

fn reads_back(grammar: &Grammar, text: &str, tree: &Tree, sort: SortId) -> bool {
    let is_pattern = |kind: &Kind| matches!(kind, Kind::Variable(..) | Kind::Context(..));
    let has_variables = tree.nodes.iter().any(|node| is_pattern(&node.kind));
    let mode = if has_variables { Mode::Pattern } else { Mode::Term };
    let tokens = tokens(grammar, text, (0..text.len()).into(), sort, mode);
    let same = |ours: &Kind, theirs: &Kind| match (ours, theirs) {
        (Kind::Form(a), Kind::Form(b)) => grammar.forms[*a].action == grammar.forms[*b].action,
        _ => ours == theirs,
    };
    chart::read(grammar, &tokens, sort, mode).is_ok_and(|read| {
        read.nodes.len() == tree.nodes.len()
            && read.nodes.iter().zip(&tree.nodes).all(|(a, b)| same(&a.kind, &b.kind))
    })
}

enum Task<'a> {
    Node(usize),
    Close(usize),
    Space,
    Terminal(&'a str),
}

struct Writer<'a> {
    grammar: &'a Grammar,
    text: String,
    /// Where the last token starts.
    last: usize,
    spaced: bool,
    after_operand: bool,
    /// The nodes whose first token is yet to be written.
    opening: Vec<usize>,
    spans: Vec<Span>,
}

fn write(grammar: &Grammar, tree: &Tree, wrapped: &[bool]) -> Printed {
    let mut writer = Writer {
        grammar,
        text: String::new(),
        last: 0,
        spaced: false,
        after_operand: false,
        opening: Vec::new(),
        spans: vec![Span::default(); tree.nodes.len()],
    };
    let mut tasks = vec![Task::Node(0)];
    while let Some(task) = tasks.pop() {
        let index = match task {
            Task::Node(index) => index,
            Task::Close(index) => {
                writer.spans[index].end = writer.text.len() as u32;
                continue;
            }
            Task::Space => {
                writer.spaced = true;
                continue;
            }
            Task::Terminal(text) => {
                writer.token(text, text.ends_with([')', ']', '}', '⟩']));
                continue;
            }
        };
        let node = &tree.nodes[index];
        let subtracts = writer.after_operand && matches!(node.kind, Kind::Integer(..0));
        if wrapped[index] || subtracts {
            writer.token("(", false);
            tasks.push(Task::Terminal(")"));
        }
        writer.opening.push(index);
        tasks.push(Task::Close(index));
        match &node.kind {
            Kind::Form(form) => {
                let mut children = node.children.iter().rev();
                for (place, part) in grammar.forms[*form].parts.iter().enumerate().rev() {
                    match part.symbol {
                        Symbol::Terminal(_) => tasks.push(Task::Terminal(&part.text)),
                        Symbol::Hole(_) | Symbol::Context(_) => {
                            tasks.extend(children.next().map(|&child| Task::Node(child)));
                        }
                        Symbol::End => {}
                    }
                    if part.spaced && place > 0 {
                        tasks.push(Task::Space);
                    }
                }
            }
            Kind::Integer(number) => writer.token(&number.to_string(), true),
            Kind::Name(name) | Kind::Variable(name, _) | Kind::Context(name, _) => {
                writer.token(name, true);
            }
            Kind::Text(text) => writer.token(&quoted(text), true),
            Kind::Location(number) => writer.token(&format!("#{number}"), true),
            Kind::Unknown(name) => writer.token(&format!("'{name}"), true),
            Kind::Hole => writer.token("[]", true),
            Kind::Omitted => writer.token("…", true),
        }
    }
    Printed { text: writer.text, spans: writer.spans }
}

impl Writer<'_> {
    fn token(&mut self, token: &str, is_operand: bool) {
        if !self.text.is_empty() && (self.spaced || self.would_join(token)) {
            self.text.push(' ');
        }
        (self.last, self.spaced, self.after_operand) = (self.text.len(), false, is_operand);
        for node in self.opening.drain(..) {
            self.spans[node].start = self.last as u32;
        }
        self.text += token;
    }

    /// Whether the last token and this one would be read otherwise with no space between them.
    fn would_join(&self, token: &str) -> bool {
        let last = &self.text[self.last..];
        let Some(first) = token.chars().next() else { return false };
        if last.ends_with(is_word_part) && is_word_part(first) {
            let is_letter =
                last.chars().count() == 1 && last.starts_with(|c| matches!(c, 'Α'..='ω'));
            return !is_letter || self.after_operand;
        }
        if matches!(last, "-" | "#") && first.is_ascii_digit() {
            return true;
        }
        let joined = format!("{last}{first}");
        matches!(&*joined, "//" | "/*")
            || self.grammar.terminals.iter().any(|terminal| terminal.text.starts_with(&joined))
    }
}

fn quoted(text: &str) -> String {
    let text = text.replace('\\', "\\\\").replace('"', "\\\"");
    format!("\"{}\"", text.replace('\n', "\\n").replace('\t', "\\t"))
}
