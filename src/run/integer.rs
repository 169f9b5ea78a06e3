//! 32-bit arithmetic, the same in every language and machine.

use super::ErrorKind;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

impl Arithmetic {
    pub(crate) const ALL: [Self; 5] =
        [Self::Add, Self::Subtract, Self::Multiply, Self::Divide, Self::Remainder];

    /// The result, and whether it wrapped.
    #[inline(always)]
    pub(crate) fn apply(self, left: i32, right: i32) -> Result<(i32, bool), ErrorKind> {
        let exact = |result: Option<i32>| result.map(|n| (n, false)).ok_or(ErrorKind::Overflow);
        match self {
            Self::Add => Ok(left.overflowing_add(right)),
            Self::Subtract => Ok(left.overflowing_sub(right)),
            Self::Multiply => Ok(left.overflowing_mul(right)),
            Self::Divide | Self::Remainder if right == 0 => Err(ErrorKind::DivisionByZero),
            Self::Divide => exact(left.checked_div(right)),
            Self::Remainder => exact(left.checked_rem(right)),
        }
    }

    pub(crate) fn symbol(self) -> &'static str {
        match self {
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Multiply => "*",
            Self::Divide => "/",
            Self::Remainder => "%",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

impl Comparison {
    pub(crate) const ALL: [Self; 6] = [
        Self::Equal,
        Self::NotEqual,
        Self::Less,
        Self::LessOrEqual,
        Self::Greater,
        Self::GreaterOrEqual,
    ];

    #[inline(always)]
    pub(crate) fn apply<T: Ord>(self, left: T, right: T) -> bool {
        match self {
            Self::Equal => left == right,
            Self::NotEqual => left != right,
            Self::Less => left < right,
            Self::LessOrEqual => left <= right,
            Self::Greater => left > right,
            Self::GreaterOrEqual => left >= right,
        }
    }

    pub(crate) fn is_equality(self) -> bool {
        matches!(self, Self::Equal | Self::NotEqual)
    }

    pub(crate) fn symbol(self) -> &'static str {
        match self {
            Self::Equal => "==",
            Self::NotEqual => "!=",
            Self::Less => "<",
            Self::LessOrEqual => "<=",
            Self::Greater => ">",
            Self::GreaterOrEqual => ">=",
        }
    }
}
