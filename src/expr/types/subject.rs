//! What a judgment is about, and the parts of it that rules name.

use super::rule::Subterms;
use crate::expr::{Binder, Construct, Expr, Program};
use crate::source::{Language, Span, words};

/// What stands between `⊢` and `:`.
#[derive(Clone, Copy)]
pub(crate) enum Subject<'p> {
    Term(&'p Expr),
    /// First-order definitions with their main expression.
    Program(&'p Program),
}

impl<'p> Subject<'p> {
    pub(crate) fn of(program: &'p Program) -> Self {
        if program.functions.is_empty() {
            Self::Term(&program.main)
        } else {
            Self::Program(program)
        }
    }

    pub(crate) fn span(self) -> Span {
        match self {
            Self::Term(term) => term.span,
            Self::Program(program) => program.functions[0].code.span.to(program.main.span),
        }
    }

    /// On one line, cut to `width` characters.
    pub(crate) fn print(self, language: Language, width: usize) -> String {
        match self {
            Self::Term(term) => term.print(language, width),
            Self::Program(program) => words::shorten(&program.print().replace('\n', " "), width),
        }
    }

    pub(crate) fn binders(self) -> &'p [Binder] {
        if let Self::Term(term) = self { term.form.binders() } else { &[] }
    }

    pub(crate) fn arguments(self) -> &'p [Expr] {
        if let Self::Term(term) = self { Lists::of(term).arguments } else { &[] }
    }

    /// The `Fun` of each method or first-order function.
    pub(crate) fn codes(self) -> impl Iterator<Item = &'p Expr> {
        (0..).map_while(move |index| self.subterm(Subterms::Codes, index))
    }

    /// The subterms that a premise could be about.
    pub(crate) fn parts(self) -> impl Iterator<Item = &'p Expr> {
        let (term, main) = match self {
            Self::Term(term) => (Some(term), None),
            Self::Program(program) => (None, Some(&program.main)),
        };
        // Methods come last, and a premise is about the body of each.
        let plain = term.into_iter().flat_map(|term| {
            term.subterms().take(term.subterms().len() - Lists::of(term).codes.len())
        });
        plain.chain(main).chain(self.codes().map(Expr::body))
    }

    /// The subterm number `index` among those that a premise is about.
    pub(crate) fn subterm(self, which: Subterms, index: usize) -> Option<&'p Expr> {
        let term = match self {
            Self::Term(term) => term,
            Self::Program(program) if which == Subterms::Codes => {
                return program.functions.get(index).map(|function| &function.code);
            }
            Self::Program(program) => return (index == 0).then_some(&program.main),
        };
        match which {
            Subterms::Head => term.subterms().next().filter(|_| index == 0),
            Subterms::E(number) => term.subterms().nth(number - 1).filter(|_| index == 0),
            Subterms::Body => term.subterms().next_back().filter(|_| index == 0),
            Subterms::Values => Lists::of(term).values.get(index),
            Subterms::Arguments => Lists::of(term).arguments.get(index),
            Subterms::Codes => Lists::of(term).codes.get(index),
        }
    }
}

/// The subterms of which a construct has any number.
#[derive(Default)]
struct Lists<'p> {
    values: &'p [Expr],
    arguments: &'p [Expr],
    codes: &'p [Expr],
}

impl<'p> Lists<'p> {
    fn of(term: &'p Expr) -> Self {
        let none = Self::default();
        match term.construct() {
            Construct::Decl { values, .. } | Construct::DeclRec { functions: values, .. } => {
                Self { values, ..none }
            }
            Construct::Object { values, codes, .. } => Self { values, codes, ..none },
            Construct::Call { arguments, .. }
            | Construct::Invoke { arguments, .. }
            | Construct::Send { arguments, .. } => Self { arguments, ..none },
            Construct::Int(_)
            | Construct::Bool(_)
            | Construct::Name(_)
            | Construct::Binary { .. }
            | Construct::Not { .. }
            | Construct::If { .. }
            | Construct::Fun { .. }
            | Construct::Try { .. }
            | Construct::Assign { .. }
            | Construct::Sequence { .. }
            | Construct::Location(_)
            | Construct::Instance(_)
            | Construct::New { .. }
            | Construct::Read { .. }
            | Construct::Bang { .. }
            | Construct::Write { .. }
            | Construct::While { .. }
            | Construct::When { .. }
            | Construct::Print { .. }
            | Construct::Cell(_)
            | Construct::Raise
            | Construct::Replaced { .. } => none,
        }
    }
}
