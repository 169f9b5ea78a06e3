//! Expressions, by operator precedence.

use super::literal;
use super::tokens::{
    Input, Parsed, Waiting, Wanted, eat, enter, expect, is_reserved, label, leave, more, peek,
    since, take, unexpected,
};
use crate::blaise::syntax::{Action, Expr, ExprKind, Link, New, Operator};
use crate::locale::message;
use crate::run::{Arithmetic, Comparison};
use crate::source::Span;
use crate::source::lex::Kind;

pub(crate) fn expression(input: &mut Input) -> Parsed<Expr> {
    enter(input)?;
    let outer = input.state.operators.len();
    loop {
        let start = peek(input).span;
        let operand = operand(input)?;
        if let Some(whole) = combine(input, outer, start, operand) {
            leave(input);
            return Ok(whole);
        }
    }
}

/// Gives an operand to the waiting operators that bind at least as tightly as the next one, which
/// then waits in its turn. With no next operator the expression is whole.
#[inline(never)]
fn combine(input: &mut Input, outer: usize, mut start: Span, mut expr: Expr) -> Option<Expr> {
    let end = since(input, start);
    let next = operator(input);
    let operators = &mut input.state.operators;
    while operators.len() > outer
        && let Some(waiting) = operators.pop_if(|w| next.is_none_or(|(_, level)| w.level >= level))
    {
        let right = std::mem::replace(&mut expr, waiting.left);
        start = waiting.start;
        extend(&mut expr, Action::Binary(waiting.operator, right), start.to(end));
    }
    let Some((operator, level)) = next else { return Some(expr) };
    operators.push(Waiting { left: expr, start, operator, level });
    None
}

/// A prefix with its operand, or a primary with its postfixes.
fn operand(input: &mut Input) -> Parsed<Expr> {
    let start = peek(input).span;
    let mut expr = primary(input)?;
    while let Some(action) = postfix(input)? {
        extend(&mut expr, action, since(input, start));
    }
    Ok(expr)
}

fn postfix(input: &mut Input) -> Parsed<Option<Action>> {
    Ok(Some(if eat(input, "(") {
        Action::Call(list(input, ")")?)
    } else if eat(input, "[") {
        let index = expression(input)?;
        expect(input, "]", || message!(blaise_index_hint))?;
        Action::Index(index)
    } else if eat(input, ".") {
        Action::Select(label(input)?)
    } else {
        return Ok(None);
    }))
}

#[inline(never)]
fn new_object(input: &mut Input, keyword: Span) -> Parsed<ExprKind> {
    enter(input)?;
    let start = peek(input).span;
    let first = primary(input)?;
    let mut new = Box::new(New { first, head: since(input, keyword), postfixes: Vec::new() });
    while let Some(action) = postfix(input)? {
        new.postfixes.push(Link { action, span: since(input, start) });
    }
    leave(input);
    Ok(ExprKind::New(new))
}

#[inline(never)]
fn extend(expr: &mut Expr, action: Action, span: Span) {
    let link = Link { action, span };
    if let ExprKind::Chain(_, links) = &mut expr.kind {
        links.push(link);
    } else {
        let kind = std::mem::replace(&mut expr.kind, ExprKind::Int(0));
        expr.kind = ExprKind::Chain(Box::new(Expr { kind, span: expr.span }), vec![link]);
    }
    expr.span = span;
}

/// Takes a binary operator, and gives its level: the higher, the tighter.
#[inline(never)]
fn operator(input: &mut Input) -> Option<(Operator, u8)> {
    let text = peek(input).text;
    let operator = match text {
        "or" => (Operator::Or, 0),
        "and" => (Operator::And, 1),
        "=" => (Operator::Comparison(Comparison::Equal), 2),
        "!=" | "<" | "<=" | ">" | ">=" => {
            (Operator::Comparison(Comparison::ALL.into_iter().find(|c| c.symbol() == text)?), 2)
        }
        _ => {
            let operator = Arithmetic::ALL.into_iter().find(|known| known.symbol() == text)?;
            (Operator::Arithmetic(operator), if matches!(text, "+" | "-") { 3 } else { 4 })
        }
    };
    eat(input, text).then_some(operator)
}

fn primary(input: &mut Input) -> Parsed<Expr> {
    let start = peek(input).span;
    let kind = if eat(input, "(") {
        let inner = expression(input)?;
        expect(input, ")", || message!(blaise_open_bracket_hint))?;
        return Ok(inner);
    } else if eat(input, "[") {
        ExprKind::Array(list(input, "]")?)
    } else if eat(input, "{") {
        record(input)?
    } else if eat(input, "new") {
        new_object(input, start)?
    } else if eat(input, "not") {
        ExprKind::Not(prefixed(input)?)
    } else if !literal::starts_integer(input) && eat(input, "-") {
        ExprKind::Negate(prefixed(input)?)
    } else {
        atom(input)?
    };
    Ok(Expr { kind, span: since(input, start) })
}

fn prefixed(input: &mut Input) -> Parsed<Box<Expr>> {
    enter(input)?;
    let operand = operand(input)?;
    leave(input);
    Ok(Box::new(operand))
}

/// The expressions up to a closing bracket.
pub(crate) fn list(input: &mut Input, close: &str) -> Parsed<Vec<Expr>> {
    let mut items = Vec::new();
    let mut goes_on = !eat(input, close);
    while goes_on {
        items.push(expression(input)?);
        goes_on = more(input, close)?;
    }
    Ok(items)
}

#[inline(never)]
fn record(input: &mut Input) -> Parsed<ExprKind> {
    let mut fields = Vec::new();
    let mut goes_on = !eat(input, "}");
    while goes_on {
        let name = label(input)?;
        expect(input, "=", || message!(blaise_record_hint))?;
        fields.push((name, expression(input)?));
        goes_on = more(input, "}")?;
    }
    Ok(ExprKind::Record(fields))
}

#[inline(never)]
fn atom(input: &mut Input) -> Parsed<ExprKind> {
    Ok(if literal::starts_integer(input) {
        ExprKind::Int(literal::integer(input)?)
    } else if let Some(token) = take(input, |token| token.kind == Kind::Text) {
        ExprKind::Text(literal::text(token)?)
    } else if let Some(token) = take(input, |token| matches!(token.text, "true" | "false")) {
        ExprKind::Bool(token.text == "true")
    } else {
        variable(input)?
    })
}

fn variable(input: &mut Input) -> Parsed<ExprKind> {
    let is_name = |word: &str| word == "result" || !is_reserved(word);
    match take(input, |token| token.kind == Kind::Word && is_name(token.text)) {
        Some(word) => Ok(ExprKind::Name(word.text.into())),
        None => Err(unexpected(input, &[], Wanted::Expression, message!(blaise_missing_hint))),
    }
}
