//! The interpreter: a compiler to register instructions, and the machine that runs them.
//!
//! A plain static run resolves every name before it starts. A dynamic or recorded run is the same
//! code but for its names: each lives in a frame, and is found when it is reached (see [`watch`]).

mod compile;
mod dispatch;
mod heap;
mod instruction;
mod layout;
mod machine;
mod mode;
mod repetition;
mod show;
mod value;
mod watch;

use self::layout::Layout;
use self::machine::Machine;
use self::mode::Mode;
use self::watch::Watcher;
use super::tree::Tree;
use crate::run::{Console, Detail, Outcome, Recording, Run, Scope};
use crate::source::Source;

pub(crate) fn run(
    source: &Source,
    tree: &Tree,
    scope: Scope,
    steps: Option<u64>,
    console: &mut dyn Console,
    recording: Option<&mut Recording>,
) -> Run {
    let mode = Mode {
        by_name: scope.extends_caller() || recording.is_some(),
        counts_steps: steps.is_some(),
        traces: recording.as_ref().is_some_and(|recording| recording.wants(Detail::Everything)),
    };
    let layout = Layout::new(tree, mode);
    match compile::compile(source, tree, &layout, mode) {
        Ok(code) => {
            let watcher = Watcher::new(tree, &layout, scope, recording);
            Machine::new(tree, &code, watcher, steps, console).run()
        }
        Err(reason) => Outcome::Inapplicable(reason).into(),
    }
}

/// Whether a static run is seen, within `steps`, to come back to a state that it has been in.
pub(crate) fn repeats(source: &Source, tree: &Tree, steps: u64, console: &mut dyn Console) -> bool {
    let mode = Mode { by_name: false, counts_steps: true, traces: false };
    let layout = Layout::new(tree, mode);
    compile::compile(source, tree, &layout, mode).is_ok_and(|code| {
        let watcher = Watcher::new(tree, &layout, Scope::Static, None);
        Machine::new(tree, &code, watcher, Some(steps), console).repeats(steps)
    })
}
