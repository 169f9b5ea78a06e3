//! Classes as what they stand for: functions that return a record of closures.
//!
//! The program's text is edited, so its comments and layout stay. The result is a program with the
//! same output under static scope, but that an unset object becomes a record of unset routines: using
//! it fails when a method is called, not already when it is selected.

mod spelling;

use std::cmp::Reverse;
use std::collections::HashSet;

use self::spelling::Spelling;
use super::Program;
use super::syntax::{Routine, RoutineKind, TypeKind};
use super::tree::Type;
use crate::source::lex::{self, Kind, Token};
use crate::source::{Source, Span};

/// A program with no classes and no objects.
pub(crate) struct Desugared {
    pub text: String,
    /// Each change in order: what it replaces in the original, and what stands for that in `text`.
    pub changes: Vec<(Span, Span)>,
}

pub(crate) fn desugar(program: &Program) -> Desugared {
    let source = &program.source;
    let tokens: Vec<_> = lex::scan(source.text()).filter(|t| t.kind != Kind::Comment).collect();
    let mut routines = vec![&program.syntax.program];
    let mut next = 0;
    while let Some(&routine) = routines.get(next) {
        routines.extend(&routine.routines);
        next += 1;
    }
    let spelling = Spelling::new(program, &routines, &tokens);
    let mut editor = Editor { program, source, tokens: &tokens, spelling, edits: Vec::new() };
    routines.retain(|routine| routine.kind == RoutineKind::Class);
    for class in &routines {
        editor.class(class);
    }
    editor.written_types(&routines);
    editor.news();
    editor.declare_types();
    apply(source, editor.edits)
}

struct Editor<'a> {
    program: &'a Program,
    source: &'a Source,
    tokens: &'a [Token<'a>],
    spelling: Spelling<'a>,
    edits: Vec<(Span, String)>,
}

/// The indentation that is copied to a new line.
const WIDEST_INDENT: usize = 80;

impl<'a> Editor<'a> {
    fn class(&mut self, class: &Routine) {
        let checked = &self.program.checked;
        let Type::Class(object) = checked.tree[checked.written[class.signature]] else { return };
        let (name, ty) = (&class.name.text, self.spelling.object_of(&class.name.text, object));
        let header = Span { end: class.name.span.end, ..class.span };
        self.edits.push((header, format!("function {name}(): {ty}")));

        let has_own_self = class.locals().any(|local| &*local.text == "self");
        let this = if has_own_self { self.spelling.fresh("object") } else { "self".into() };
        let first_routine = class.routines.first().map_or(class.body_span, |routine| routine.span);
        let declarations_end = self.token_before(first_routine.start).span.end;
        match class.variables.first() {
            Some((first, _)) => {
                let indent = self.column(first.span);
                self.insert(declarations_end, indent, &format!("{this}: {ty};"));
            }
            None => {
                let indent =
                    self.column(first_routine) + 2 * usize::from(class.routines.is_empty());
                self.insert(declarations_end, indent, &format!("var {this}: {ty};"));
            }
        }

        let fields = class.routines.iter().map(|method| format!("{0} = {0}", method.name.text));
        let fields = fields.collect::<Vec<_>>().join(", ");
        let begin = class.body_span.start + "begin".len() as u32;
        let last = self.token_before(class.body_span.end - "end".len() as u32);
        let indent = match class.body.first() {
            Some(statement) => self.column(statement.span),
            None => self.column(class.body_span) + 2,
        };
        self.insert(begin, indent, &format!("{this} := {{{fields}}};"));
        if last.span.end != begin && !last.text.starts_with(';') {
            self.edits.push((at(last.span.end), ";".into()));
        }
        self.insert(last.span.end, indent, &format!("result := {this}"));
    }

    /// Replaces each outermost `Object(…)` and `Class(…)`.
    fn written_types(&mut self, classes: &[&Routine]) {
        let headers: HashSet<Span> = classes.iter().map(|class| class.name.span).collect();
        let mut written: Vec<_> = (self.program.syntax.types.iter().enumerate())
            .filter(|(_, ty)| matches!(ty.kind, TypeKind::Object(..) | TypeKind::Class(_)))
            .filter(|(_, ty)| !headers.contains(&ty.span))
            .map(|(index, ty)| (ty.span.start, Reverse(index), ty.span))
            .collect();
        written.sort();
        let mut done = 0;
        for (start, Reverse(index), span) in written {
            if start >= done {
                self.edits.push((span, self.spelling.written(index)));
                done = span.end;
            }
        }
    }

    /// `new C` is `C()`.
    fn news(&mut self) {
        for extent in self.program.checked.news.values() {
            let keyword = self.tokens.partition_point(|token| token.span.start < extent.span.start);
            let (first, last) = (self.tokens[keyword + 1], self.token_before(extent.span.end));
            let called = format!("{}()", last.text);
            if first.span == last.span {
                self.edits.push((extent.span, called));
            } else {
                self.edits.push((Span { end: first.span.start, ..extent.span }, String::new()));
                self.edits.push((last.span, called));
            }
        }
    }

    /// The types that got a name join those of the program's block.
    fn declare_types(&mut self) {
        let (syntax, program) = (&self.program.syntax, &self.program.syntax.program);
        let last = program.types.last().map_or(program.name.span, |&(_, ty)| syntax.types[ty].span);
        let next = self.tokens[self.tokens.partition_point(|token| token.span.start < last.end)];
        let end = if next.text.starts_with(';') { next.span.end } else { last.end };
        let mut indent = program.types.first().map(|(name, _)| self.column(name.span));
        for declaration in self.spelling.declarations() {
            match indent {
                Some(indent) => self.insert(end, indent, &declaration),
                None => self.insert(end, 0, &format!("type {declaration}")),
            }
            indent.get_or_insert("type ".len());
        }
    }

    /// Adds text after a token: on a line of its own if the token ends its line.
    fn insert(&mut self, after: u32, indent: usize, text: &str) {
        let rest = self.source.text()[after as usize..].trim_start_matches([' ', '\t']);
        self.edits.push(if rest.starts_with('\n') || rest.starts_with("//") {
            let line = self.source.line(self.source.position(at(after)).line);
            (at(line.end), format!("\n{:indent$}{text}", ""))
        } else {
            (at(after), format!(" {text}"))
        });
    }

    fn column(&self, span: Span) -> usize {
        let before = self.source.text()[..span.start as usize].chars().rev();
        before.take_while(|&c| c != '\n').take(WIDEST_INDENT).count()
    }

    fn token_before(&self, offset: u32) -> Token<'a> {
        self.tokens[self.tokens.partition_point(|token| token.span.start < offset) - 1]
    }
}

fn at(offset: u32) -> Span {
    Span { start: offset, end: offset }
}

fn apply(source: &Source, mut edits: Vec<(Span, String)>) -> Desugared {
    edits.sort_by_key(|&(span, _)| span);
    let (mut text, mut changes, mut done) = (String::new(), Vec::new(), 0);
    for (span, replacement) in edits {
        text += &source.text()[done..span.start as usize];
        let start = text.len() + replacement.len() - replacement.trim_start().len();
        text += &replacement;
        changes.push((span, Span::from(start..text.len())));
        done = span.end as usize;
    }
    Desugared { text: text + &source.text()[done..], changes }
}
