//! The classes of a listing and of mscorlib, with every member given a number. The verifier and the
//! machine both resolve names here.

mod hierarchy;
mod layout;
mod members;

pub(super) use hierarchy::{Callee, Classes, Implementation, MethodId, Root, RuntimeType};
