//! A program in constructor notation, as in `add(num(1), id(x))`.

use crate::expr::{self, Binder, Construct, Expr, Operator};
use crate::run::{Arithmetic, Comparison};
use crate::source::{Branch, Language, Span};

/// A node of the tree, without its subtrees.
#[derive(Clone)]
pub(crate) struct Constructor {
    pub(crate) name: &'static str,
    /// What it holds besides subtrees, and before them: a number, a name, or a list of names.
    pub(crate) atom: Option<String>,
}

/// The shape of a program's tree, and the constructor of each of its branches.
pub(super) fn outline(program: &expr::Program) -> (Vec<Branch>, Vec<Constructor>) {
    let mut nodes: Vec<(usize, Span, Constructor)> = Vec::new();
    let subtree = |root: &Expr, depth: usize| -> Vec<_> {
        let each = root.preorder();
        each.map(|(term, below)| (depth + below, term.span, constructor(term, program.language)))
            .collect()
    };
    let has_functions = !program.functions.is_empty();
    if has_functions {
        let span = Span::from(0..program.source.text().len());
        nodes.push((0, span, Constructor { name: "program", atom: None }));
    }
    for function in &program.functions {
        let atom = Some(function.label.name.to_string());
        nodes.push((1, function.code.span, Constructor { name: "def", atom }));
        nodes.extend(subtree(&function.code, 2));
    }
    nodes.extend(subtree(&program.main, usize::from(has_functions)));
    let each = nodes.into_iter().map(|(depth, span, constructor)| {
        (Branch { depth, label: constructor.name.into(), span }, constructor)
    });
    each.unzip()
}

fn constructor(term: &Expr, language: Language) -> Constructor {
    let names = |binders: &[Binder]| Some(names(binders, language));
    let (name, atom) = match term.construct() {
        Construct::Int(number) => ("num", Some(number.to_string())),
        Construct::Bool(truth) => ("bool", Some(truth.to_string())),
        Construct::Name(name) => ("id", Some(name.to_string())),
        Construct::Binary { operator, .. } => (operation(operator), None),
        Construct::Not { .. } => ("not", None),
        Construct::If { .. } | Construct::When { .. } => ("if", None),
        Construct::Decl { binders, .. } => ("decl", names(binders)),
        Construct::DeclRec { binders, .. } => ("declrec", names(binders)),
        Construct::Fun { parameters, .. } => ("fun", names(parameters)),
        Construct::Call { .. } => ("call", None),
        Construct::Invoke { function, .. } => ("call", Some(function.name.to_string())),
        Construct::Try { .. } => ("try", None),
        Construct::Assign { .. } | Construct::Write { .. } => ("assign", None),
        Construct::Sequence { .. } => ("seq", None),
        Construct::Object { fields, methods, .. } => ("object", names(&[fields, methods].concat())),
        Construct::Send { method, .. } => ("send", Some(method.name.to_string())),
        Construct::New { .. } => ("new", None),
        Construct::Read { .. } => ("deref", None),
        Construct::Bang { .. } => ("bang", None),
        Construct::While { .. } => ("while", None),
        Construct::Print { .. } => ("println", None),
        // Only a run makes these.
        Construct::Cell(_)
        | Construct::Location(_)
        | Construct::Instance(_)
        | Construct::Raise
        | Construct::Replaced { .. } => ("value", Some(term.print(language, usize::MAX))),
    };
    Constructor { name, atom }
}

fn operation(operator: Operator) -> &'static str {
    match operator {
        Operator::Arithmetic(Arithmetic::Add) => "add",
        Operator::Arithmetic(Arithmetic::Subtract) => "sub",
        Operator::Arithmetic(Arithmetic::Multiply) => "mul",
        Operator::Arithmetic(Arithmetic::Divide) => "div",
        Operator::Arithmetic(Arithmetic::Remainder) => "mod",
        Operator::Comparison(Comparison::Equal) => "eq",
        Operator::Comparison(Comparison::NotEqual) => "ne",
        Operator::Comparison(Comparison::Less) => "lt",
        Operator::Comparison(Comparison::LessOrEqual) => "le",
        Operator::Comparison(Comparison::Greater) => "gt",
        Operator::Comparison(Comparison::GreaterOrEqual) => "ge",
        Operator::And => "and",
        Operator::Or => "or",
    }
}

/// One name stands alone. Any other number of them is a list in brackets.
fn names(binders: &[Binder], language: Language) -> String {
    let each = binders.iter().map(|binder| match &binder.annotation {
        Some(ty) => format!("{} : {}", binder.name, ty.print(language)),
        None => binder.name.to_string(),
    });
    let list = each.collect::<Vec<_>>().join(", ");
    if binders.len() == 1 { list } else { format!("[{list}]") }
}
