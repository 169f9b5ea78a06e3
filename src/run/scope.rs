//! The scope rules, and what sets each apart. Every question here lists all the rules, so that a new
//! one must answer it.

/// Where a name finds its meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scope {
    Subst,
    Naive,
    Dynamic,
    Static,
    Stack,
    Flat,
    Isolated,
    Snapshot,
    Cil,
}

use Scope::{Cil, Dynamic, Flat, Isolated, Naive, Snapshot, Stack, Static, Subst};

impl Scope {
    /// Whether it rewrites the term, in place of keeping an environment.
    pub(crate) fn substitutes(self) -> bool {
        match self {
            Subst | Naive => true,
            Dynamic | Static | Stack | Flat | Isolated | Snapshot | Cil => false,
        }
    }

    /// Whether the program is compiled, so that its run records no events.
    pub(crate) fn is_compiled(self) -> bool {
        match self {
            Cil => true,
            Subst | Naive | Dynamic | Static | Stack | Flat | Isolated | Snapshot => false,
        }
    }

    /// Whether a binder may capture a name that is substituted under it.
    pub(crate) fn captures(self) -> bool {
        match self {
            Naive => true,
            Subst | Dynamic | Static | Stack | Flat | Isolated | Snapshot | Cil => false,
        }
    }

    /// Whether a function remembers the frame that it was written in.
    pub(crate) fn makes_closures(self) -> bool {
        match self {
            Static | Stack | Snapshot | Cil => true,
            Subst | Naive | Dynamic | Flat | Isolated => false,
        }
    }

    /// Whether a function keeps nothing of where it was written, by a frame or by substitution.
    pub(crate) fn has_bare_functions(self) -> bool {
        !self.makes_closures() && !self.substitutes()
    }

    /// Whether a body extends its caller's frame.
    pub(crate) fn extends_caller(self) -> bool {
        match self {
            Dynamic => true,
            Subst | Naive | Static | Stack | Flat | Isolated | Snapshot | Cil => false,
        }
    }

    /// Whether a frame dies when its declaration or call ends.
    pub(crate) fn pops_frames(self) -> bool {
        match self {
            Stack => true,
            Subst | Naive | Dynamic | Static | Flat | Isolated | Snapshot | Cil => false,
        }
    }

    /// Whether every binding goes to the one global frame.
    pub(crate) fn has_one_table(self) -> bool {
        match self {
            Flat => true,
            Subst | Naive | Dynamic | Static | Stack | Isolated | Snapshot | Cil => false,
        }
    }

    /// Whether a body sees only its parameters and its own recursive group.
    pub(crate) fn isolates_bodies(self) -> bool {
        match self {
            Isolated => true,
            Subst | Naive | Dynamic | Static | Stack | Flat | Snapshot | Cil => false,
        }
    }

    /// Whether an object copies the outer variables that it uses.
    pub(crate) fn copies_variables(self) -> bool {
        match self {
            Snapshot => true,
            Subst | Naive | Dynamic | Static | Stack | Flat | Isolated | Cil => false,
        }
    }
}
