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

pub use console::{Captured, Console};
pub use given::{Constant, Given};
pub use integer::{Arithmetic, Comparison};
pub use modifier::Modifier;
pub use outcome::{Calls, ErrorKind, Failure, Limit, Outcome, Run, Whereabouts};
pub use record::{CellId, Detail, Event, Found, FrameId, FrameKind, Recording, Shown, Slot};
pub use scope::Scope;
pub use semantics::Semantics;
