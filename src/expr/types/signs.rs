//! The operator tables of akat.

use super::rules::Rules;
use crate::expr::Sign::{self, Any, Neg, Pos, Zero};
use crate::run::Arithmetic;

/// Rows are left operands and columns right ones, in the order of [`Sign::ALL`].
type Table = [[Option<Sign>; 4]; 4];

const Z: Option<Sign> = Some(Zero);
const P: Option<Sign> = Some(Pos);
const N: Option<Sign> = Some(Neg);
const A: Option<Sign> = Some(Any);
/// No rule.
const X: Option<Sign> = None;

const SUM: Table = [[Z, P, N, A], [P, P, A, A], [N, A, N, A], [A, A, A, A]];
const PRODUCT: Table = [[Z, Z, Z, Z], [Z, P, N, A], [Z, N, P, A], [Z, A, A, A]];
const EXAM_DIFFERENCE: Table = [[X, X, X, X], [P, A, P, X], [N, N, A, X], [X, X, X, X]];
const EXAM_QUOTIENT: Table = [[X, Z, Z, X], [X, P, N, X], [X, N, P, X], [X, A, A, X]];
const SOUND_QUOTIENT: Table = [[X, Z, Z, X], [X, A, A, X], [X, A, A, X], [X, A, A, X]];

/// The operators that akat has.
pub(crate) const OPERATORS: [Arithmetic; 4] =
    [Arithmetic::Add, Arithmetic::Subtract, Arithmetic::Multiply, Arithmetic::Divide];

/// The sign of `left operator right`, if there is a rule for it.
pub(crate) fn table(rules: Rules, operator: Arithmetic, left: Sign, right: Sign) -> Option<Sign> {
    let (table, right) = match (operator, rules) {
        (Arithmetic::Add, _) => (SUM, right),
        (Arithmetic::Subtract, Rules::Exam) => (EXAM_DIFFERENCE, right),
        (Arithmetic::Subtract, Rules::Sound | Rules::Simple | Rules::Poly) => (SUM, flipped(right)),
        (Arithmetic::Multiply, _) => (PRODUCT, right),
        (Arithmetic::Divide, Rules::Exam) => (EXAM_QUOTIENT, right),
        (Arithmetic::Divide, Rules::Sound | Rules::Simple | Rules::Poly) => (SOUND_QUOTIENT, right),
        (Arithmetic::Remainder, _) => return None,
    };
    table[left as usize][right as usize]
}

pub(crate) fn sign_of(number: i32) -> Sign {
    match number {
        0 => Zero,
        1.. => Pos,
        _ => Neg,
    }
}

fn flipped(sign: Sign) -> Sign {
    match sign {
        Pos => Neg,
        Neg => Pos,
        Zero | Any => sign,
    }
}
