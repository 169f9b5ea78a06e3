//! A machine for the listings that the verifier accepts. It never recurses on the host's stack.

mod builtins;
mod control;
mod exceptions;
mod execute;
mod format;
mod heap;
mod image;
mod inspect;
mod load;
mod memory;
mod probe;
mod state;
mod strings;
mod variables;

pub(crate) use inspect::Snapshot;
pub(super) use load::load;
pub(crate) use probe::{Probe, Probed};
pub(super) use state::{Budget, Ending, Exception, Machine, Trail};
