//! Statements.

use super::expression::{expression, list};
use super::tokens::{
    Input, Parsed, Wanted, ahead, eat, enter, is_reserved, leave, peek, since, unexpected,
};
use crate::blaise::syntax::{Action, Expr, ExprKind, Statement, StatementKind};
use crate::locale::{closest, message};
use crate::source::lex::{Kind, Token};
use crate::source::{Diagnostic, Language, Span};

/// The statements after the `begin` at `start`, and their `end`.
pub(crate) fn until_end(input: &mut Input, start: Span) -> Parsed<Vec<Statement>> {
    let mut statements = Vec::new();
    loop {
        statement(input, &mut statements)?;
        if eat(input, "end") {
            return Ok(statements);
        }
        if !eat(input, ";") {
            return Err(unended(input, start));
        }
    }
}

#[cold]
#[inline(never)]
fn unended(input: &Input, start: Span) -> Box<Diagnostic> {
    let next = peek(input);
    let hint = match next.text {
        "else" => message!(blaise_else_hint),
        "" | "." | "function" | "procedure" | "class" => message!(blaise_missing_end_hint),
        "var" | "const" | "type" => message!(blaise_late_declaration_hint),
        _ => message!(blaise_separator_hint),
    };
    let fault = unexpected(input, &["end", "else"], Wanted::StatementEnd, hint);
    if next.kind == Kind::End {
        Box::new(fault.related(start, message!(blaise_opened_here)))
    } else {
        fault
    }
}

/// Adds the next statement to `statements`, unless it is the empty one.
fn statement(input: &mut Input, statements: &mut Vec<Statement>) -> Parsed<()> {
    let start = peek(input).span;
    let kind = if eat(input, "begin") {
        enter(input)?;
        let block = until_end(input, start)?;
        leave(input);
        StatementKind::Block(block)
    } else if eat(input, "while") {
        let condition = condition(input, "do")?;
        StatementKind::While { condition, body: branch(input)? }
    } else if eat(input, "if") {
        let (mut arms, mut otherwise) = (Vec::new(), Vec::new());
        loop {
            arms.push((condition(input, "then")?, branch(input)?));
            if !eat(input, "else") {
                break;
            }
            if !eat(input, "if") {
                otherwise = branch(input)?;
                break;
            }
        }
        StatementKind::If { arms, otherwise }
    } else {
        return simple(input, statements);
    };
    statements.push(Statement { kind, span: since(input, start) });
    Ok(())
}

#[inline(never)]
fn condition(input: &mut Input, keyword: &str) -> Parsed<Expr> {
    let condition = expression(input)?;
    if eat(input, keyword) {
        return Ok(condition);
    }
    let hint = match peek(input).text {
        ":=" => message!(blaise_compare_hint),
        _ => message!(blaise_after_condition_hint, keyword),
    };
    Err(unexpected(input, &[keyword], Wanted::Symbol(keyword), hint))
}

/// What `then`, `else` or `do` governs. Its `begin … end` is not a second level of nesting.
fn branch(input: &mut Input) -> Parsed<Vec<Statement>> {
    enter(input)?;
    let start = peek(input).span;
    let mut statements = Vec::new();
    if eat(input, "begin") {
        statements = until_end(input, start)?;
    } else {
        statement(input, &mut statements)?;
    }
    leave(input);
    Ok(statements)
}

#[inline(never)]
fn simple(input: &mut Input, statements: &mut Vec<Statement>) -> Parsed<()> {
    let first = peek(input);
    let is_empty = matches!(first.text, "" | ";" | ";;" | ".")
        || (is_reserved(first.text) && !matches!(first.text, "result" | "new"));
    if is_empty {
        return Ok(());
    }
    let is_built_in = matches!(first.text, "write" | "writeln" | "read" | "readln")
        && !matches!(ahead(input, 1), ":=" | "[" | ".");
    let kind = if is_built_in {
        eat(input, first.text);
        let items = if eat(input, "(") { list(input, ")")? } else { Vec::new() };
        let line = first.text.ends_with("ln");
        match first.text {
            "write" | "writeln" => StatementKind::Write { items, line },
            _ => StatementKind::Read { targets: items, line },
        }
    } else {
        let expr = expression(input)?;
        if eat(input, ":=") {
            StatementKind::Assign { target: expr, value: expression(input)? }
        } else if matches!(last_action(&expr), Some(Action::Call(_))) {
            StatementKind::Call(expr)
        } else {
            return Err(no_statement(first, &expr));
        }
    };
    statements.push(Statement { kind, span: since(input, first.span) });
    Ok(())
}

fn last_action(expr: &Expr) -> Option<&Action> {
    let links = match &expr.kind {
        ExprKind::Chain(_, links) => links,
        ExprKind::New(new) => &new.postfixes,
        ExprKind::Int(_)
        | ExprKind::Bool(_)
        | ExprKind::Text(_)
        | ExprKind::Name(_)
        | ExprKind::Negate(_)
        | ExprKind::Not(_)
        | ExprKind::Array(_)
        | ExprKind::Record(_) => return None,
    };
    links.last().map(|link| &link.action)
}

fn no_statement(first: Token, expr: &Expr) -> Box<Diagnostic> {
    let keyword = closest(first.text, Language::Blaise.keywords().iter().copied());
    let hint = match (last_action(expr), keyword, first.text) {
        (_, _, "for" | "repeat") => message!(blaise_loop_hint),
        (_, _, "return") => message!(blaise_result_hint),
        (_, _, "{") => message!(blaise_comment_hint),
        (Some(Action::Binary(operator, _)), ..) if operator.symbol() == "=" => {
            message!(blaise_assign_hint)
        }
        (_, Some(keyword), written) if keyword != written => {
            message!(did_you_mean, choice = keyword)
        }
        _ => message!(blaise_statement_hint),
    };
    Box::new(Diagnostic::syntax(expr.span, message!(blaise_not_a_statement)).hint(hint))
}
