//! Who gets an operand that stands between two forms. The parser and the printer both ask here.

use super::grammar::{Action, Form, Grammar, Grouping, Level};
use super::sorts::SortId;

/// How firmly a form holds its last operand against a form that follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Grip {
    /// A prefix form with no level: it reaches as far right as it can.
    Yields,
    Level(i32),
    /// An infix form with no level: either may have the operand.
    Undecided,
}

/// What a form with a level demands of the forms that start its last operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Floor {
    sort: SortId,
    level: Level,
}

impl Grammar {
    /// Whether a form starts with its own sort.
    pub(super) fn is_infix(&self, form: &Form) -> bool {
        form.left().is_some_and(|left| self.sorts[left].syntax.has(form.sort))
    }

    pub(super) fn grip(&self, form: &Form) -> Grip {
        match form.level {
            Some(level) => Grip::Level(level.height),
            None if self.is_infix(form) => Grip::Undecided,
            None => Grip::Yields,
        }
    }

    pub(super) fn floor(&self, form: &Form) -> Option<Floor> {
        Some(Floor { sort: form.sort, level: form.level? })
    }

    /// Whether `next` could as well take, as its first operand, what stands in a hole of this sort.
    pub(super) fn competes(&self, hole: SortId, next: &Form) -> bool {
        let syntax = |sort: SortId| self.sorts[sort].syntax;
        next.left().is_some_and(|left| {
            syntax(hole).has(next.sort) && (syntax(left).has(hole) || syntax(hole).has(left))
        })
    }

    /// Whether a term that ends in such a hole may be the first operand of `next`.
    pub(super) fn may_precede(&self, hole: SortId, grip: Grip, next: &Form) -> bool {
        if next.action == Action::Substitute {
            return false;
        }
        if next.action == Action::Group || !self.competes(hole, next) {
            return true;
        }
        match (grip, next.level) {
            (Grip::Yields, _) => false,
            (Grip::Undecided, _) | (Grip::Level(_), None) => true,
            (Grip::Level(height), Some(level)) => {
                height > level.height
                    || (height == level.height && level.grouping == Grouping::Left)
            }
        }
    }

    /// Whether `next` may start the last operand of a form that has this floor.
    pub(super) fn may_follow(&self, floor: Option<Floor>, next: &Form) -> bool {
        let (Some(floor), Some(level), Some(left)) = (floor, next.level, next.left()) else {
            return true;
        };
        !self.sorts[left].syntax.has(floor.sort)
            || level.height > floor.level.height
            || (level.height == floor.level.height && floor.level.grouping == Grouping::Right)
    }
}
