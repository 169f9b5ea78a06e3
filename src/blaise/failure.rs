//! The run-time errors of O-Blaise, in the same words whichever machine runs the program.

use super::tree::TypeId;
use crate::run::{ErrorKind, Failure};
use crate::source::{Span, words};

/// At the index expression.
pub fn index(index: i32, length: u32, span: Span) -> Failure {
    let range = match length {
        0 => "the array has no elements".into(),
        _ => format!("the array goes from 0 to {}", length - 1),
    };
    Failure::new(ErrorKind::Index, span, format!("there is no element {index}; {range}"))
}

/// At the callee, class or object that is unset. `noun` is `routine`, `class` or `object`.
pub fn nil(noun: &str, span: Span) -> Failure {
    Failure::new(
        ErrorKind::Nil,
        span,
        format!("this {noun} is unset; assign to it before using it"),
    )
}

/// At the target of a `read`, whose type is `ty`. With no token, the input has ended.
pub fn input(ty: TypeId, token: Option<&str>, span: Span) -> Failure {
    let wanted = match ty {
        TypeId::INTEGER => "a 32-bit integer",
        TypeId::BOOL => "`true` or `false`",
        _ => "a word",
    };
    let found = match token {
        Some(token) => {
            format!("has `{}`", words::shorten(token, 40).replace(char::is_control, "�"))
        }
        None => "has ended".into(),
    };
    Failure::new(ErrorKind::Input, span, format!("expected {wanted}, but the input {found}"))
}
