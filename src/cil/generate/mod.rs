//! The code generators.
//!
//! A generator says, for each kind of node, which [`Step`](step::Step)s compile it. A step may be a child node,
//! so the rules read as a recursion, yet `Builder::perform` works through them with a loop.

pub(super) mod blaise;
mod builder;
mod cells;
pub(super) mod expr;
mod frames;
mod method;
mod names;
mod perform;
mod runtime;
mod scopes;
mod step;
