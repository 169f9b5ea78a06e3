//! The proof that a run never ends.
//!
//! How a body is evaluated depends only on the body, and on what its names reach. If a body starts
//! while an earlier one that agrees with it in all that is still in progress, then the same will
//! happen to the new one, and so on for ever. Where no integer was compared or divided between the
//! two, integers decided nothing, and they need not agree.

use std::collections::BTreeSet;

use super::machine::Machine;
use super::survey::{State, Survey};
use crate::expr::{Expr, Name, Operator, Program};
use crate::run::{Arithmetic, FrameId, Limit};
use crate::source::Span;

/// Keeps one earlier state, and compares later ones with it. As in Brent's algorithm, it moves on
/// to a newer one after twice as long each time.
pub(super) struct Lookout {
    /// Every name that the program uses.
    names: Vec<Name>,
    checkpoint: Option<Checkpoint>,
    /// The bodies started since the checkpoint, and how many it is kept for.
    age: u64,
    lifetime: u64,
}

struct Checkpoint {
    body: Span,
    state: State,
    /// The tasks that wait for its body.
    height: usize,
    /// Whether the course of the run since may have depended on an integer.
    integers_matter: bool,
}

impl Lookout {
    pub(super) fn new(program: &Program) -> Self {
        let terms = program.roots().flat_map(Expr::preorder);
        let names: BTreeSet<_> = terms.filter_map(|(term, _)| term.as_name().cloned()).collect();
        Self { names: Vec::from_iter(names), checkpoint: None, age: 0, lifetime: 1 }
    }

    /// A task has been taken, and this many are left. The checkpoint's body may have ended.
    pub(super) fn note_height(&mut self, height: usize) {
        self.checkpoint.take_if(|checkpoint| height < checkpoint.height);
    }

    pub(super) fn note_operator(&mut self, operator: Operator) {
        use Arithmetic::{Add, Divide, Multiply, Remainder, Subtract};
        let depends_on_integers = match operator {
            Operator::Comparison(_) | Operator::Arithmetic(Divide | Remainder) => true,
            Operator::Arithmetic(Add | Subtract | Multiply) | Operator::And | Operator::Or => false,
        };
        if let Some(checkpoint) = &mut self.checkpoint {
            checkpoint.integers_matter |= depends_on_integers;
        }
    }
}

impl Machine<'_> {
    /// To be told of each body, or turn of a loop, that is about to start.
    /// Fails if the run has been here before.
    #[inline]
    pub(super) fn look_for_repetition(&mut self, body: &Expr, frame: FrameId) -> Result<(), Limit> {
        if self.lookout.is_some() && self.has_been_here(body, frame) {
            return Err(Limit::Endless);
        }
        Ok(())
    }

    fn has_been_here(&mut self, body: &Expr, frame: FrameId) -> bool {
        let Some(mut lookout) = self.lookout.take() else { return false };
        lookout.age += 1;
        let is_stale = lookout.age > lookout.lifetime;
        let earlier = lookout.checkpoint.as_ref().filter(|earlier| earlier.body == body.span);
        let needs_checkpoint = is_stale || lookout.checkpoint.is_none();
        if (earlier.is_some() || needs_checkpoint)
            && let Some(state) = Survey::new(self, &lookout.names).state(body, frame)
        {
            if let Some(earlier) = earlier
                && earlier.state.items == state.items
                && (!earlier.integers_matter || earlier.state.integers == state.integers)
            {
                return true;
            }
            if needs_checkpoint {
                let (body, height) = (body.span, self.tasks.len());
                lookout.checkpoint =
                    Some(Checkpoint { body, state, height, integers_matter: false });
                lookout.lifetime *= if is_stale { 2 } else { 1 };
                lookout.age = 0;
            }
        }
        self.lookout = Some(lookout);
        false
    }
}
