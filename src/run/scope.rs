//! The scope rules, and what sets each apart. Every question here lists all the rules, so that a new
//! one must answer it.

use Scope::{Cil, Dynamic, Flat, Isolated, Naive, Snapshot, Stack, Static, Subst};

use crate::locale::{Message, message};
use crate::source::{Language, listed};

listed! {
    /// Where a name finds its meaning.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub(crate) enum Scope {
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
}

impl Scope {
    /// As options spell it.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Subst => "subst",
            Naive => "naive",
            Dynamic => "dynamic",
            Static => "static",
            Stack => "stack",
            Flat => "flat",
            Isolated => "isolated",
            Snapshot => "snapshot",
            Cil => "cil",
        }
    }

    /// Its name in a sentence.
    pub(super) fn phrase(self) -> Message {
        match self {
            Subst => message!(scope_subst),
            Naive => message!(scope_naive),
            Dynamic => message!(scope_dynamic),
            Static => message!(scope_static),
            Stack => message!(scope_stack),
            Flat => message!(scope_flat),
            Isolated => message!(scope_isolated),
            Snapshot => message!(scope_snapshot),
            Cil => message!(scope_cil),
        }
    }

    /// A few words on what sets it apart.
    pub(super) fn summary(self) -> Message {
        match self {
            Subst => message!(scope_subst_summary),
            Naive => message!(scope_naive_summary),
            Dynamic => message!(scope_dynamic_summary),
            Static => message!(scope_static_summary),
            Stack => message!(scope_stack_summary),
            Flat => message!(scope_flat_summary),
            Isolated => message!(scope_isolated_summary),
            Snapshot => message!(scope_snapshot_summary),
            Cil => message!(scope_cil_summary),
        }
    }

    pub(super) fn applies_to(self, language: Language) -> bool {
        match self {
            Subst | Naive => language.is_expression(),
            Dynamic | Static => language != Language::Cil,
            Stack | Isolated => language.has_function_values(),
            Flat => language.is_expression() && !language.has_objects(),
            Snapshot => language.has_objects(),
            Cil => !language.has_objects(),
        }
    }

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

    /// Whether an argument can be a cell that is filled later, or that a variable shares.
    pub(super) fn passes_cells(self) -> bool {
        match self {
            Dynamic | Static => true,
            Subst | Naive | Stack | Flat | Isolated | Snapshot | Cil => false,
        }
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
