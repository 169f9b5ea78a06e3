//! Expressions, by precedence climbing.

use super::literal;
use super::tokens::{
    Input, Parsed, eat, enter, expect, is_reserved, label, leave, more, peek, since, take,
    unexpected,
};
use crate::blaise::syntax::{Action, Expr, ExprKind, Link, Operator};
use crate::run::{Arithmetic, Comparison};
use crate::source::Span;
use crate::source::lex::Kind;

/// The level of a prefix's operand: tighter than every binary operator.
const PREFIX: u8 = 5;

pub fn expression(input: &mut Input) -> Parsed<Expr> {
    enter(input)?;
    let expr = chain(input, 0);
    leave(input);
    expr
}

/// An operand with its postfixes, and then operators of this level or tighter.
fn chain(input: &mut Input, level: u8) -> Parsed<Expr> {
    let start = peek(input).span;
    let mut expr = operand(input)?;
    loop {
        let action = if eat(input, "(") {
            Action::Call(list(input, ")")?)
        } else if eat(input, "[") {
            let index = expression(input)?;
            expect(input, "]", "each index has brackets of its own, as in `a[i][j]`")?;
            Action::Index(index)
        } else if eat(input, ".") {
            Action::Select(label(input)?)
        } else if let Some((operator, tightness)) = operator(input, level) {
            input.state.open_operators += 1;
            let right = chain(input, tightness + 1)?;
            input.state.open_operators -= 1;
            Action::Binary(operator, right)
        } else {
            return Ok(expr);
        };
        extend(&mut expr, action, since(input, start));
    }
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

/// Takes a binary operator of this level or tighter, and gives its own level.
#[inline(never)]
fn operator(input: &mut Input, level: u8) -> Option<(Operator, u8)> {
    let text = peek(input).text;
    let (operator, tightness) = match text {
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
    (tightness >= level && eat(input, text)).then_some((operator, tightness))
}

fn operand(input: &mut Input) -> Parsed<Expr> {
    let start = peek(input).span;
    let kind = if eat(input, "(") {
        let inner = expression(input)?;
        expect(input, ")", "a `(` is still open")?;
        return Ok(inner);
    } else if eat(input, "[") {
        ExprKind::Array(list(input, "]")?)
    } else if eat(input, "{") {
        record(input)?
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
    let operand = chain(input, PREFIX)?;
    leave(input);
    Ok(Box::new(operand))
}

/// The expressions up to a closing bracket.
pub fn list(input: &mut Input, close: &str) -> Parsed<Vec<Expr>> {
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
        expect(input, "=", "write a record as in `{x = 1, y = 2}`")?;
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
    } else if eat(input, "new") {
        ExprKind::New(Box::new(variable(input, "the name of a class")?))
    } else {
        variable(input, "an expression")?.kind
    })
}

fn variable(input: &mut Input, what: &str) -> Parsed<Expr> {
    let is_name = |word: &str| word == "result" || !is_reserved(word);
    match take(input, |token| token.kind == Kind::Word && is_name(token.text)) {
        Some(word) => Ok(Expr { kind: ExprKind::Name(word.text.into()), span: word.span }),
        None => Err(unexpected(input, &[], what, "something is missing before this")),
    }
}
