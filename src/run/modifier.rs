//! The modifiers of a scope rule, and what each applies to.

use Modifier::{Eager, Lenient, Name, Need, Propagate, Ref, Right, Rtl, Seq, Unchecked};

use super::Scope;
use crate::locale::{Message, message};
use crate::source::{Language, listed};

listed! {
    /// A change to how arguments are passed, to the order of evaluation, to its checks, or to how a
    /// program is read.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub(crate) enum Modifier {
        Name,
        Need,
        Ref,
        Rtl,
        Propagate,
        Unchecked,
        Lenient,
        Seq,
        Eager,
        Right,
    }
}

impl Modifier {
    /// As options spell it.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Name => "name",
            Need => "need",
            Ref => "ref",
            Rtl => "rtl",
            Propagate => "propagate",
            Unchecked => "unchecked",
            Lenient => "lenient",
            Seq => "seq",
            Eager => "eager",
            Right => "right",
        }
    }

    /// The name of `semantics` in a sentence, once it has this modifier too.
    pub(super) fn phrase(self, semantics: Message) -> Message {
        match self {
            Name => message!(modifier_name, semantics),
            Need => message!(modifier_need, semantics),
            Ref => message!(modifier_ref, semantics),
            Rtl => message!(modifier_rtl, semantics),
            Propagate => message!(modifier_propagate, semantics),
            Unchecked => message!(modifier_unchecked, semantics),
            Lenient => message!(modifier_lenient, semantics),
            Seq => message!(modifier_seq, semantics),
            Eager => message!(modifier_eager, semantics),
            Right => message!(modifier_right, semantics),
        }
    }

    /// A few words on what sets it apart.
    pub(super) fn summary(self) -> Message {
        match self {
            Name => message!(modifier_name_summary),
            Need => message!(modifier_need_summary),
            Ref => message!(modifier_ref_summary),
            Rtl => message!(modifier_rtl_summary),
            Propagate => message!(modifier_propagate_summary),
            Unchecked => message!(modifier_unchecked_summary),
            Lenient => message!(modifier_lenient_summary),
            Seq => message!(modifier_seq_summary),
            Eager => message!(modifier_eager_summary),
            Right => message!(modifier_right_summary),
        }
    }

    pub(super) fn applies_to(self, language: Language) -> bool {
        match self {
            Name | Need => language.is_expression() && !language.has_objects(),
            Ref => language.has_objects(),
            Propagate => language.has_exceptions(),
            Rtl | Unchecked | Lenient | Right => language.is_expression(),
            // fun has no `decl`, and akat no booleans.
            Seq => language.is_expression() && language != Language::Fun,
            Eager => language.is_expression() && language != Language::Akat,
        }
    }

    pub(super) fn modifies(self, scope: Scope) -> bool {
        match self {
            Name => scope.substitutes() || scope.passes_cells(),
            Need | Ref => scope.passes_cells(),
            Rtl | Propagate | Unchecked | Lenient | Seq | Eager | Right => !scope.is_compiled(),
        }
    }
}
