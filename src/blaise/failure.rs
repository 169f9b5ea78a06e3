//! The run-time errors of O-Blaise, in the same words whichever machine runs the program.

use super::tree::TypeId;
use crate::locale::{Argument, message};
use crate::run::{ErrorKind, Failure};
use crate::source::{Span, words};

/// What a variable can hold that starts unset.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Unset {
    Routine,
    Class,
    Object,
}

/// At the index expression.
pub(crate) fn index(index: i32, length: u32, span: Span) -> Failure {
    let message = match length.checked_sub(1) {
        Some(last) => message!(blaise_out_of_bounds, index, last),
        None => message!(blaise_no_elements, index),
    };
    Failure::new(ErrorKind::Index, span, message)
}

/// At the callee, class or object that is unset.
pub(crate) fn unset(unset: Unset, span: Span) -> Failure {
    let message = match unset {
        Unset::Routine => message!(blaise_unset_routine),
        Unset::Class => message!(blaise_unset_class),
        Unset::Object => message!(blaise_unset_object),
    };
    Failure::new(ErrorKind::Nil, span, message)
}

/// At the target of a `read`, whose type is `ty`. With no token, the input has ended.
pub(crate) fn input(ty: TypeId, token: Option<&str>, span: Span) -> Failure {
    let wanted = Argument::Variant(match ty {
        TypeId::INTEGER => "integer",
        TypeId::BOOL => "bool",
        _ => "word",
    });
    let message = match token {
        Some(token) => {
            let found = words::shorten(token, 40).replace(char::is_control, "�");
            message!(blaise_bad_input, wanted, found)
        }
        None => message!(blaise_input_ended, wanted),
    };
    Failure::new(ErrorKind::Input, span, message)
}
