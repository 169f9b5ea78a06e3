//! What the bindings of a declaration see of each other.

use crate::expr::{Binders, Expr, Form};
use crate::source::{Language, Span};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Declaration {
    /// Nothing.
    Simultaneous,
    /// All of them.
    Recursive,
    /// The earlier ones; and a `fun` sees itself.
    Sequential,
}

impl Declaration {
    pub(crate) fn opened_by(keyword: &str, language: Language) -> Self {
        match keyword {
            "declrec" | "letrec" => Self::Recursive,
            "def" | "let" if language.has_cells() => Self::Sequential,
            _ => Self::Simultaneous,
        }
    }

    /// The term with a value for each binder. Bindings in sequence become one inside another.
    pub(crate) fn build(
        self,
        binders: Binders,
        mut values: Vec<Expr>,
        body: Expr,
        span: Span,
    ) -> Expr {
        let form = match self {
            Self::Simultaneous => Form::Decl(binders),
            Self::Recursive => Form::DeclRec(binders),
            Self::Sequential => return nest(&binders, values, body, span),
        };
        values.push(body);
        Expr::new(form, values, span)
    }
}

fn nest(binders: &Binders, values: Vec<Expr>, mut body: Expr, whole: Span) -> Expr {
    for (index, (binder, value)) in binders.iter().zip(values).enumerate().rev() {
        let form = if value.is_fun_of(&binder.name) { Form::DeclRec } else { Form::Decl };
        let span = if index == 0 { whole } else { Span { start: binder.span.start, ..whole } };
        body = Expr::new(form([binder.clone()].into()), vec![value, body], span);
    }
    body
}
