//! What all languages share about running: the semantics, how a run ends, and its record.

#![deny(clippy::wildcard_enum_match_arm)]

mod console;
mod given;
mod integer;
mod modifier;
mod outcome;
mod record;
mod scope;
mod semantics;

pub(crate) use console::{Captured, Console};
pub(crate) use given::{Constant, Given};
pub(crate) use integer::{Arithmetic, Comparison};
pub(crate) use modifier::Modifier;
pub(crate) use outcome::{Calls, ErrorKind, Failure, Limit, Outcome, Run, Whereabouts};
pub(crate) use record::{CellId, Detail, Event, Found, FrameId, FrameKind, Recording, Shown, Slot};
pub(crate) use scope::Scope;
pub(crate) use semantics::Semantics;
