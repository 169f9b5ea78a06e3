//! Writes a program as an assignment does: its keywords, its `end`s and its annotations.

use std::collections::BTreeMap;

use super::edits::Edits;
use crate::expr::types::{Shape, TypeId, Typing, infer};
use crate::expr::{self, Construct, Expr};
use crate::program::Program;
use crate::run::Given;
use crate::source::lex::{self, Token};
use crate::source::{Language, Span};

pub(crate) struct Spelling {
    /// The assignment's word for each of ours that it changes.
    pub(crate) words: BTreeMap<String, String>,
    /// Whether `end` closes each construct.
    pub(crate) closes: bool,
    pub(crate) annotates: bool,
    /// With `{{parameters}}` and `{{result}}`.
    pub(crate) function_type: Option<String>,
}

impl Spelling {
    pub(super) fn write(&self, program: &Program, commas: bool) -> String {
        let text = match program.expression() {
            Some(program) => self.lay_out(program, commas),
            None => program.source.text().to_owned(),
        };
        let mut edits = Edits::default();
        for token in lex::scan(&text) {
            if let Some(spelt) = self.words.get(token.text) {
                // A word in place of a symbol must not run into its operand.
                let is_word = |c: char| c.is_alphanumeric();
                let joins = spelt.ends_with(is_word)
                    && text[token.span.end as usize..].starts_with(is_word);
                edits.replace(token.span, if joins { format!("{spelt} ") } else { spelt.clone() });
            }
        }
        edits.apply(&text)
    }

    fn lay_out(&self, program: &expr::Program, commas: bool) -> String {
        let text = program.source.text();
        let tokens: Vec<_> = lex::scan(text).collect();
        let mut edits = Edits::default();
        // The types of akat and obj cannot be inferred, so their programs keep their own.
        let keeps_types = program.language == Language::Akat
            || (self.annotates && program.language == Language::Obj);
        if !keeps_types {
            for annotation in annotations(&tokens) {
                edits.replace(annotation, String::new());
            }
        }
        let infers = self.annotates && !keeps_types && program.language != Language::Fun;
        let typing = infers.then(|| infer(program, &Given::default()).ok()).flatten();

        let roots =
            program.functions.iter().map(|function| function.code.body()).chain([&program.main]);
        for (term, _) in roots.flat_map(Expr::preorder) {
            if let Some(typing) = &typing {
                for binder in term.form.binders() {
                    let ty = self.write_type(typing, typing.of_binder(binder));
                    edits.close(binder.span, format!(" : {ty}"));
                }
            }
            if self.closes && lacks_end(term, text) {
                edits.close(term.span, " end".into());
            }
            let declares =
                matches!(term.construct(), Construct::Decl { .. } | Construct::DeclRec { .. });
            for binder in term.form.binders().iter().filter(|_| declares && !commas) {
                let before = tokens.iter().rfind(|token| token.span.end <= binder.span.start);
                if let Some(comma) = before.filter(|token| token.text == ",") {
                    edits.replace(comma.span, String::new());
                }
            }
        }
        edits.apply(text)
    }

    fn write_type(&self, typing: &Typing, ty: TypeId) -> String {
        match typing.shape(ty) {
            Shape::Bool => "bool".into(),
            Shape::Ref(contents) => format!("ref {}", self.write_type(typing, *contents)),
            // What nothing constrains can be anything.
            Shape::Int | Shape::Sign(_) | Shape::Variable | Shape::Rigid(_) | Shape::Object(..) => {
                "int".into()
            }
            Shape::Function(parameters, result) => {
                let usual = match parameters.len() {
                    1 => "({{parameters}} -> {{result}})",
                    _ => "(({{parameters}}) -> {{result}})",
                };
                let parameters: Vec<_> =
                    parameters.iter().map(|&ty| self.write_type(typing, ty)).collect();
                let template = self.function_type.as_deref().unwrap_or(usual);
                template
                    .replace("{{parameters}}", &parameters.join(", "))
                    .replace("{{result}}", &self.write_type(typing, *result))
            }
        }
    }
}

/// Whether it starts with a keyword of its own, which no `end` closes yet.
fn lacks_end(term: &Expr, text: &str) -> bool {
    let mut tokens = lex::scan(&text[term.span.range()]);
    let opener = tokens.next().map_or("", |first| first.text);
    let tail = term.subterms().next_back().map_or(0, |last| last.span.end);
    let has_end =
        text.get(tail as usize..term.span.end as usize).is_some_and(|rest| rest.contains("end"));
    let is_own = term.subterms().next().is_some_and(|first| first.span.start > term.span.start);
    is_own
        && matches!(opener, "decl" | "declrec" | "def" | "fun" | "if" | "try" | "while")
        && !has_end
}

/// Each `: T`, with the space before it. A function type in one has brackets.
fn annotations(tokens: &[Token]) -> Vec<Span> {
    let mut spans = Vec::new();
    let mut at = 1;
    while at < tokens.len() {
        if tokens[at].text != ":" {
            at += 1;
            continue;
        }
        let (start, mut depth) = (tokens[at - 1].span.end, 0);
        while let Some(token) = tokens.get(at) {
            match (token.text, depth) {
                ("," | "=" | "->" | ")", 0) => break,
                ("(", _) => depth += 1,
                (")", _) => depth -= 1,
                _ => {}
            }
            at += 1;
        }
        spans.push(Span { start, end: tokens[at - 1].span.end });
    }
    spans
}
