//! Where variables live, and how functions reach them.
//!
//! A variable that no inner function names is a local or an argument. The others are fields of
//! their scope's frame, a heap object whose `link` is the next frame out. A closure is an object
//! whose class is its code, and whose `link` is the frame in which it was made.

use std::collections::HashMap;
use std::rc::Rc;

use super::step::VariableId;
use crate::cil::instruction::FieldRef;
use crate::cil::types::Type;

#[derive(Default)]
pub(super) struct Scopes {
    pub(super) homes: HashMap<VariableId, Home>,
    pub(super) frames: Vec<Frame>,
    pub(super) open: Vec<OpenScope>,
    /// The innermost frame that has been entered.
    pub(super) current: Option<FrameId>,
}

pub(super) type FrameId = usize;

#[derive(Clone)]
pub(super) enum Home {
    Local(u32),
    Argument(u32),
    Field(FrameId, Rc<FieldRef>),
}

pub(super) struct Frame {
    pub(super) class: Type,
    pub(super) link: Link,
    /// The method that makes it, by its depth among those being written, and its local there.
    pub(super) method: usize,
    pub(super) local: u32,
}

/// The next frame out, and the field that points to it.
pub(super) type Link = Option<(FrameId, Rc<FieldRef>)>;

pub(super) struct OpenScope {
    pub(super) variables: Vec<VariableId>,
    pub(super) frame: Option<FrameId>,
    pub(super) outer: Option<FrameId>,
}

/// What a method being written belongs to.
pub(super) struct Activation {
    pub(super) class: usize,
    pub(super) link: Link,
    pub(super) is_closure: bool,
}

impl Scopes {
    pub(super) fn enter(&mut self) {
        self.current = self.open.last().and_then(|scope| scope.frame).or(self.current);
    }
}
