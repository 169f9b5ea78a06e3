//! The syntax tree as the `ast` view draws it.

use super::check::News;
use super::syntax::{
    Action, Expr, ExprKind, Link, Name, New, Routine, Statement, StatementKind, Syntax, TypeRef,
};
use crate::locale::message;
use crate::source::{Branch, Source, Span, words};

/// The characters of a literal or a type that a label shows.
const WIDTH: usize = 40;

pub(crate) fn outline(source: &Source, syntax: &Syntax, news: &News) -> Vec<Branch> {
    let mut branches = Vec::new();
    let mut waiting = vec![(0, Node::Routine(&syntax.program))];
    while let Some((depth, node)) = waiting.pop() {
        let (label, span, children) = open(node, source, syntax, news);
        branches.push(Branch { depth, label, span });
        waiting.extend(children.into_iter().rev().map(|child| (depth + 1, child)));
    }
    branches
}

enum Node<'a> {
    Routine(&'a Routine),
    /// A declaration with a type: what comes before the name, and what comes after it.
    Typed(&'static str, &'a Name, &'static str, TypeRef),
    /// A constant or a field with its value.
    Valued(&'static str, &'a Name, &'a Expr),
    Statement(&'a Statement),
    Block(&'a [Statement], Span),
    /// The arms of an `if` from one of them on, and its `else`.
    If(&'a [(Expr, Vec<Statement>)], &'a [Statement], Span),
    Expr(&'a Expr),
    Chain(&'a Expr, &'a [Link]),
    /// A `new` with so many of its postfixes.
    New(&'a New, usize),
}

/// A node's label, place and children.
type Opened<'a> = (String, Span, Vec<Node<'a>>);

fn open<'a>(node: Node<'a>, source: &Source, syntax: &Syntax, news: &News) -> Opened<'a> {
    let written = |ty: TypeRef| source.excerpt(syntax.types[ty].span, WIDTH);
    match node {
        Node::Routine(routine) => {
            let typed = |before, after, names: &'a [(Name, TypeRef)]| {
                names.iter().map(move |(name, ty)| Node::Typed(before, name, after, *ty))
            };
            let children = typed("", ":", &routine.parameters)
                .chain(typed("type ", " =", &routine.types))
                .chain(routine.constants.iter().map(|(name, e)| Node::Valued("const ", name, e)))
                .chain(typed("var ", ":", &routine.variables))
                .chain(routine.routines.iter().map(Node::Routine))
                .chain([Node::Block(&routine.body, routine.body_span)]);
            let result = routine.result.map_or(String::new(), |ty| format!(": {}", written(ty)));
            let label = format!("{} {}{result}", routine.kind.keyword(), routine.name.text);
            (label, routine.span, children.collect())
        }
        Node::Typed(before, name, after, ty) => {
            let label = format!("{before}{}{after} {}", name.text, written(ty));
            (label, name.span.to(syntax.types[ty].span), Vec::new())
        }
        Node::Valued(before, name, value) => {
            (format!("{before}{} =", name.text), name.span.to(value.span), vec![Node::Expr(value)])
        }
        Node::Block(statements, span) => {
            ("begin".into(), span, statements.iter().map(Node::Statement).collect())
        }
        Node::If(arms, otherwise, span) => {
            let ((condition, body), rest) = (&arms[0], &arms[1..]);
            let mut children = vec![Node::Expr(condition), branch(body, span)];
            match rest.first() {
                Some((next, _)) => {
                    children.push(Node::If(
                        rest,
                        otherwise,
                        Span { start: next.span.start, ..span },
                    ));
                }
                None if otherwise.is_empty() => {}
                None => children.push(branch(otherwise, span)),
            }
            ("if".into(), span, children)
        }
        Node::Statement(statement) => {
            let node = |label: &str, children| (label.to_owned(), statement.span, children);
            let listed = |items: &'a [Expr]| items.iter().map(Node::Expr).collect();
            match &statement.kind {
                StatementKind::Assign { target, value } => {
                    node(":=", vec![Node::Expr(target), Node::Expr(value)])
                }
                StatementKind::Call(call) => expression(call, source, news),
                StatementKind::While { condition, body } => {
                    node("while", vec![Node::Expr(condition), branch(body, statement.span)])
                }
                StatementKind::If { arms, otherwise } => {
                    open(Node::If(arms, otherwise, statement.span), source, syntax, news)
                }
                StatementKind::Block(inner) => {
                    open(Node::Block(inner, statement.span), source, syntax, news)
                }
                StatementKind::Write { items, line } => {
                    node(if *line { "writeln" } else { "write" }, listed(items))
                }
                StatementKind::Read { targets, line } => {
                    node(if *line { "readln" } else { "read" }, listed(targets))
                }
            }
        }
        Node::Expr(expr) => expression(expr, source, news),
        Node::Chain(first, links) => chain(first, links, source, news),
        Node::New(new, postfixes) => new_object(new, postfixes, news),
    }
}

fn branch(statements: &[Statement], around: Span) -> Node<'_> {
    match statements {
        [] => Node::Block(statements, around),
        [only] => Node::Statement(only),
        [first, .., last] => Node::Block(statements, first.span.to(last.span)),
    }
}

fn expression<'a>(expr: &'a Expr, source: &Source, news: &News) -> Opened<'a> {
    let (label, children) = match &expr.kind {
        ExprKind::Int(number) => (number.to_string(), Vec::new()),
        ExprKind::Bool(_) | ExprKind::Text(_) | ExprKind::Name(_) => {
            (words::shorten(source.slice(expr.span), WIDTH), Vec::new())
        }
        ExprKind::New(new) => return new_object(new, new.postfixes.len(), news),
        ExprKind::Negate(operand) => ("-".into(), vec![Node::Expr(operand)]),
        ExprKind::Not(operand) => ("not".into(), vec![Node::Expr(operand)]),
        ExprKind::Array(elements) => {
            (message!(blaise_node_array).to_string(), elements.iter().map(Node::Expr).collect())
        }
        ExprKind::Record(fields) => (
            message!(blaise_node_record).to_string(),
            fields.iter().map(|(name, e)| Node::Valued("", name, e)).collect(),
        ),
        ExprKind::Chain(first, links) => return chain(first, links, source, news),
    };
    (label, expr.span, children)
}

/// The last link is the root: a chain groups to the left.
fn chain<'a>(first: &'a Expr, links: &'a [Link], source: &Source, news: &News) -> Opened<'a> {
    let Some((last, before)) = links.split_last() else { return expression(first, source, news) };
    link(Node::Chain(first, before), last, last.span)
}

fn new_object<'a>(new: &'a New, postfixes: usize, news: &News) -> Opened<'a> {
    let span = new.span_through(postfixes);
    if news.get(&new.head).is_none_or(|extent| postfixes <= extent.postfixes) {
        return ("new".into(), span, vec![Node::Chain(&new.first, &new.postfixes[..postfixes])]);
    }
    link(Node::New(new, postfixes - 1), &new.postfixes[postfixes - 1], span)
}

fn link<'a>(left: Node<'a>, last: &'a Link, span: Span) -> Opened<'a> {
    let label = match &last.action {
        Action::Binary(operator, _) => operator.symbol().into(),
        Action::Call(_) => message!(node_call).to_string(),
        Action::Index(_) => message!(blaise_node_index).to_string(),
        Action::Select(name) => format!(".{}", name.text),
    };
    let operands = last.action.operands().iter().map(Node::Expr);
    let children = [left].into_iter().chain(operands);
    (label, span, children.collect())
}
