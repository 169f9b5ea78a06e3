//! Sorts, and sets of them.

use std::ops::{BitAnd, BitOr, BitOrAssign};

use crate::source::Span;

pub(crate) type SortId = usize;

/// A span in one of the files of a definition.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Place {
    pub file: usize,
    pub span: Span,
}

/// A set of sorts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Sorts(u128);

#[derive(Clone, Debug)]
pub(crate) struct Sort {
    /// What its metavariables start with.
    pub roots: Vec<String>,
    pub kind: SortKind,
    pub place: Place,
    /// The sorts that stand alone among its alternatives.
    pub includes: Vec<SortId>,
    /// Its alternatives as the author wrote them.
    pub written: Vec<String>,
    /// The sorts whose alternatives may be written where this one is due.
    pub syntax: Sorts,
    /// The sorts that hold all its terms, itself among them.
    pub above: Sorts,
    /// The sorts that may share a term with it.
    pub overlaps: Sorts,
    /// The sorts whose terms may occur inside its own.
    pub reaches: Sorts,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum SortKind {
    /// Integers, names, locations or strings.
    Builtin,
    /// Every term, a judgment, or a side condition.
    Notation,
    /// Declared with `::=`.
    Plain,
    /// Declared with `<:`, or a pattern nested in such a line.
    Subset {
        of: SortId,
    },
    Map {
        key: SortId,
        value: SortId,
    },
}

impl Sort {
    pub(crate) const INTEGER: SortId = 0;
    pub(crate) const NAME: SortId = 1;
    pub(crate) const LOCATION: SortId = 2;
    pub(crate) const STRING: SortId = 3;
    pub(crate) const ANY: SortId = 4;
    pub(crate) const JUDGMENT: SortId = 5;
    pub(crate) const CONDITION: SortId = 6;

    /// The words that declare the built-in sorts, in the order of their numbers.
    pub(crate) const BUILTIN: [&str; 4] = ["integer", "name", "location", "string"];

    pub(crate) fn new(kind: SortKind, place: Place) -> Self {
        let none = Sorts::default();
        Self {
            roots: Vec::new(),
            kind,
            place,
            includes: Vec::new(),
            written: Vec::new(),
            syntax: none,
            above: none,
            overlaps: none,
            reaches: none,
        }
    }

    pub(crate) fn name(&self) -> &str {
        self.roots.first().map_or("…", String::as_str)
    }

    /// The sorts of its keys and of its values.
    pub(crate) fn as_map(&self) -> Option<(SortId, SortId)> {
        match self.kind {
            SortKind::Map { key, value } => Some((key, value)),
            SortKind::Builtin | SortKind::Notation | SortKind::Plain | SortKind::Subset { .. } => {
                None
            }
        }
    }

    /// The sort that it is some of the terms of.
    pub(crate) fn parent(&self) -> Option<SortId> {
        match self.kind {
            SortKind::Subset { of } => Some(of),
            SortKind::Builtin | SortKind::Notation | SortKind::Plain | SortKind::Map { .. } => None,
        }
    }
}

impl Sorts {
    pub(crate) fn of(sort: SortId) -> Self {
        Self(1 << sort)
    }

    #[inline]
    pub(crate) fn has(self, sort: SortId) -> bool {
        self.0 >> sort & 1 == 1
    }

    pub(crate) fn has_all(self, others: Sorts) -> bool {
        self.0 & others.0 == others.0
    }

    pub(crate) fn meets(self, others: Sorts) -> bool {
        self.0 & others.0 != 0
    }

    pub(crate) fn without(self, others: Sorts) -> Self {
        Self(self.0 & !others.0)
    }

    pub(crate) fn iter(self) -> impl Iterator<Item = SortId> {
        let mut rest = self.0;
        std::iter::from_fn(move || {
            let sort = (rest != 0).then(|| rest.trailing_zeros() as SortId)?;
            rest &= rest - 1;
            Some(sort)
        })
    }
}

impl BitOr for Sorts {
    type Output = Self;

    fn bitor(self, others: Self) -> Self {
        Self(self.0 | others.0)
    }
}

impl BitOrAssign for Sorts {
    fn bitor_assign(&mut self, others: Self) {
        self.0 |= others.0;
    }
}

impl BitAnd for Sorts {
    type Output = Self;

    fn bitand(self, others: Self) -> Self {
        Self(self.0 & others.0)
    }
}

impl FromIterator<SortId> for Sorts {
    fn from_iter<I: IntoIterator<Item = SortId>>(sorts: I) -> Self {
        Self(sorts.into_iter().fold(0, |bits, sort| bits | 1 << sort))
    }
}
