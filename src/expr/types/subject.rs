//! What a judgment is about, and the parts of it that rules name.

use super::rules::Subterms;
use crate::expr::{Binder, Expr, Form, Program};
use crate::source::{Language, Span, words};

#[derive(Clone, Copy)]
pub enum Subject<'p> {
    Term(&'p Expr),
    /// First-order definitions with their main expression.
    Program(&'p Program),
}

impl<'p> Subject<'p> {
    pub fn of(program: &'p Program) -> Self {
        if program.functions.is_empty() {
            Self::Term(&program.main)
        } else {
            Self::Program(program)
        }
    }

    pub fn span(self) -> Span {
        match self {
            Self::Term(term) => term.span,
            Self::Program(program) => program.functions[0].code.span.to(program.main.span),
        }
    }

    /// On one line, cut to `width` characters.
    pub fn print(self, language: Language, width: usize) -> String {
        match self {
            Self::Term(term) => term.print(language, width),
            Self::Program(program) => words::shorten(&program.print().replace('\n', " "), width),
        }
    }

    pub fn binders(self) -> &'p [Binder] {
        if let Self::Term(term) = self { term.form.binders() } else { &[] }
    }

    pub fn arguments(self) -> &'p [Expr] {
        match self {
            Self::Term(term) if matches!(term.form, Form::Invoke(_)) => &term.children,
            Self::Term(term) if matches!(term.form, Form::Call | Form::Send(_)) => {
                &term.children[1..]
            }
            _ => &[],
        }
    }

    /// The `Fun` of each method or first-order function.
    pub fn codes(self) -> impl Iterator<Item = &'p Expr> {
        (0..).map_while(move |index| self.subterm(Subterms::Codes, index))
    }

    /// The subterms that a premise could be about.
    pub fn parts(self) -> impl Iterator<Item = &'p Expr> {
        let (plain, has_codes): (&[Expr], _) = match self {
            Self::Program(program) => (std::slice::from_ref(&program.main), true),
            Self::Term(term) if matches!(term.form, Form::Object(_)) => {
                (&term.children[..term.form.scope_start()], true)
            }
            Self::Term(term) => (&term.children, false),
        };
        plain.iter().chain(self.codes().take_while(move |_| has_codes).map(Expr::body))
    }

    pub fn subterm(self, which: Subterms, index: usize) -> Option<&'p Expr> {
        let term = match (self, which) {
            (Self::Term(term), _) => term,
            (Self::Program(program), Subterms::Codes) => {
                return program.functions.get(index).map(|function| &function.code);
            }
            (Self::Program(program), _) => return (index == 0).then_some(&program.main),
        };
        let values = match &term.form {
            Form::DeclRec(binders) => binders.len(),
            form => form.scope_start(),
        };
        match which {
            Subterms::Child(child) => term.children.get(child).filter(|_| index == 0),
            Subterms::Body => term.children.last().filter(|_| index == 0),
            Subterms::Values => term.children[..values].get(index),
            Subterms::Arguments => self.arguments().get(index),
            Subterms::Codes => term.children.get(values + index),
        }
    }
}
