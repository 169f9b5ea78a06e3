//! Side conditions that calculate: `n = n1 + n2 * 2`, `n1 < n2`, `b = n1 < n2`.

use crate::defined::syntax::{Grammar, Kind, Meaning, Sort, SortId, Tree, variable_name};
use crate::run::{Arithmetic, Comparison};
use crate::source::Span;
use crate::source::lex::{self, Kind as TokenKind, Token};

pub(super) struct Formula {
    /// What stands left of `=`.
    pub target: Option<Tree>,
    /// In postfix order.
    pub steps: Vec<Step>,
}

pub(super) enum Step {
    Operand(Tree),
    Operator(Operator),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Operator {
    Negate,
    Arithmetic(Arithmetic),
    Compare(Comparison),
}

impl Operator {
    fn named(symbol: &str) -> Option<Self> {
        let symbol = if symbol == "=" { "==" } else { symbol };
        let arithmetic = Arithmetic::ALL.into_iter().find(|known| known.symbol() == symbol);
        let comparison = Comparison::ALL.into_iter().find(|known| known.symbol() == symbol);
        arithmetic.map(Self::Arithmetic).or(comparison.map(Self::Compare))
    }

    fn level(self) -> u8 {
        match self {
            Self::Compare(_) => 0,
            Self::Arithmetic(Arithmetic::Add | Arithmetic::Subtract) => 1,
            Self::Arithmetic(Arithmetic::Multiply | Arithmetic::Divide | Arithmetic::Remainder) => {
                2
            }
            Self::Negate => 3,
        }
    }
}

impl Formula {
    /// Reads a condition, if it has the shape of a formula with an operator in it.
    pub(crate) fn read(grammar: &Grammar, text: &str, span: Span) -> Option<Self> {
        let tokens: Vec<Token> = lex::scan(&text[span.range()]).collect();
        let operand = |token: &Token| operand(grammar, token, span.start);
        let (target, rest) = match &tokens[..] {
            [target, equals, rest @ ..] if equals.text == "=" => (Some(operand(target)?), rest),
            // `n1 + n2 = n`.
            [rest @ .., equals, target] if equals.text == "=" => (Some(operand(target)?), rest),
            all => (None, all),
        };
        let formula = Self { target, steps: postfix(rest, operand)? };
        let comparisons = formula.operators().filter(|operator| operator.level() == 0).count();
        let is_whole = formula.target.is_some() || formula.compares();
        (formula.steps.len() > 1 && is_whole && comparisons == usize::from(formula.compares()))
            .then_some(formula)
    }

    pub(crate) fn compares(&self) -> bool {
        matches!(self.steps.last(), Some(Step::Operator(Operator::Compare(_))))
    }

    /// Whether it only asks if two terms are equal, which any two may be.
    pub(crate) fn only_equates(&self) -> bool {
        self.operators().all(|operator| matches!(operator, Operator::Compare(c) if c.is_equality()))
    }

    fn operators(&self) -> impl Iterator<Item = Operator> {
        self.steps.iter().filter_map(|step| match step {
            Step::Operator(operator) => Some(*operator),
            Step::Operand(_) => None,
        })
    }

    pub(crate) fn operands(&self) -> impl Iterator<Item = &Tree> {
        self.steps.iter().filter_map(|step| match step {
            Step::Operand(operand) => Some(operand),
            Step::Operator(_) => None,
        })
    }
}

/// The sort of an operand, which is a single node.
pub(super) fn sort_of(grammar: &Grammar, operand: &Tree) -> SortId {
    match operand.nodes[0].kind {
        Kind::Variable(_, sort) => sort,
        Kind::Form(form) => grammar.forms[form].sort,
        Kind::Text(_) => Sort::STRING,
        _ => Sort::INTEGER,
    }
}

fn operand(grammar: &Grammar, token: &Token, offset: u32) -> Option<Tree> {
    let kind = if token.kind == TokenKind::Number {
        Kind::Integer(token.text.parse().ok()?)
    } else if token.kind == TokenKind::Text {
        Kind::Text(serde_json::from_str(token.text).ok()?)
    } else if let Some((Meaning::Sort(sort), root)) = grammar.metavariable(token.text) {
        Kind::Variable(variable_name(token.text, root), sort)
    } else {
        Kind::Form(grammar.constructors[grammar.constant(token.text)? as usize].forms[0])
    };
    let mut tree = Tree::default();
    tree.push(None, kind, Span { start: token.span.start + offset, end: token.span.end + offset });
    Some(tree)
}

fn postfix(tokens: &[Token], operand: impl Fn(&Token) -> Option<Tree>) -> Option<Vec<Step>> {
    // An open parenthesis waits as `None`.
    let (mut steps, mut waiting) = (Vec::new(), Vec::<Option<Operator>>::new());
    let mut wants_operand = true;
    for token in tokens {
        match token.text {
            "(" if wants_operand => waiting.push(None),
            "-" if wants_operand => waiting.push(Some(Operator::Negate)),
            _ if wants_operand => {
                steps.push(Step::Operand(operand(token)?));
                wants_operand = false;
            }
            ")" => {
                while let Some(operator) = waiting.pop()? {
                    steps.push(Step::Operator(operator));
                }
            }
            symbol => {
                let operator = Operator::named(symbol)?;
                let is_tighter = |top: &mut Option<Operator>| {
                    top.is_some_and(|top| top.level() >= operator.level())
                };
                while let Some(Some(tighter)) = waiting.pop_if(is_tighter) {
                    steps.push(Step::Operator(tighter));
                }
                waiting.push(Some(operator));
                wants_operand = true;
            }
        }
    }
    for operator in waiting.into_iter().rev() {
        steps.push(Step::Operator(operator?));
    }
    (!wants_operand).then_some(steps)
}
