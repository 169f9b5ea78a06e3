//! The syntax tree, labelled for a reader.

use super::print::{declaration_keyword, negation};
use super::{Binder, Expr, Form, Program};
use crate::locale::message;
use crate::source::{Branch, Language, Span};

impl Program {
    /// The nodes in preorder.
    pub(crate) fn outline(&self) -> Vec<Branch> {
        let mut tree = Vec::new();
        let depth = usize::from(!self.functions.is_empty());
        if depth > 0 {
            let span = Span::from(0..self.source.text().len());
            tree.push(Branch { depth: 0, label: message!(node_program).to_string(), span });
        }
        for function in &self.functions {
            let first = tree.len();
            branches(&function.code, depth, self.language, &mut tree);
            let parameters = list(function.code.form.binders());
            tree[first].label = format!("fun {}({parameters})", function.label.name);
        }
        branches(&self.main, depth, self.language, &mut tree);
        tree
    }
}

fn branches(root: &Expr, depth: usize, language: Language, tree: &mut Vec<Branch>) {
    tree.extend(root.preorder().map(|(term, below)| Branch {
        depth: depth + below,
        label: label(term, language),
        span: term.span,
    }));
}

/// What a node is, without its children.
pub(super) fn label(term: &Expr, language: Language) -> String {
    match &term.form {
        Form::Binary(operator) => operator.symbol().into(),
        Form::Not => negation(language).into(),
        Form::Bang => "!".into(),
        Form::Read => "*".into(),
        Form::New => "new".into(),
        Form::Print => "println".into(),
        Form::While => "while".into(),
        Form::If | Form::When => "if".into(),
        Form::Try => "try".into(),
        Form::Assign | Form::Write => ":=".into(),
        Form::Sequence => ";".into(),
        Form::Call => message!(node_call).to_string(),
        Form::Invoke(label) => message!(node_named_call, name = &*label.name).to_string(),
        Form::Send(label) => format!(".{}", label.name),
        Form::Decl(binders) | Form::DeclRec(binders) => {
            format!("{} {}", declaration_keyword(term, language), list(binders))
        }
        Form::Fun(binders) => format!("fun {}", list(binders)).trim_end().into(),
        Form::Object(members) => {
            let fields = members.fields().iter().map(|field| field.name.to_string());
            let methods = members.methods.iter().map(|method| format!("{}()", method.name));
            format!("[{}]", fields.chain(methods).collect::<Vec<_>>().join(", "))
        }
        Form::Int(_)
        | Form::Bool(_)
        | Form::Name(_)
        | Form::Location(_)
        | Form::Instance(_)
        | Form::Cell(_)
        | Form::Raise
        | Form::Replaced { .. } => term.print(language, usize::MAX),
    }
}

fn list(binders: &[Binder]) -> String {
    binders.iter().map(|binder| &*binder.name).collect::<Vec<_>>().join(", ")
}
