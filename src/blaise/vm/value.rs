//! A value, in one word.

use crate::blaise::tree::RoutineId;

/// The low half is a number or an address, and the high half says which, for the collector alone:
/// instructions know their operands' types.
///
/// | High half | Low half |
/// |---|---|
/// | 0 | an integer or a boolean |
/// | 1 + *n* | the address of word *n* of a block: a frame, an array, a record or a part of one |
/// | `CODE` + *r* | the frame that routine *r* closes over; for an object, class *r*'s own frame |
/// | `TEXT` | the index of a string |
///
/// The word 0 is every type's default: 0, `false`, `""` or unset.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Value(pub u64);

const CODE: u32 = 1 << 31;
const TEXT: u32 = u32::MAX;

/// What a value refers to.
pub(crate) enum Referent {
    Nothing,
    /// The block that starts at this address.
    Block(usize),
    Text(usize),
}

impl Value {
    pub(crate) const ZERO: Self = Self(0);

    const fn new(high: u32, low: u32) -> Self {
        Self((high as u64) << 32 | low as u64)
    }

    fn high(self) -> u32 {
        (self.0 >> 32) as u32
    }

    pub(crate) const fn block(address: usize) -> Self {
        Self::new(1, address as u32)
    }

    pub(crate) fn text(index: usize) -> Self {
        Self::new(TEXT, index as u32)
    }

    /// A routine over the frame that `self` refers to.
    pub(crate) fn with_routine(self, routine: u32) -> Self {
        Self::new(CODE | routine, self.0 as u32)
    }

    pub(crate) fn int(self) -> i32 {
        self.0 as i32
    }

    /// The address of a word, or the index of a string.
    pub(crate) fn address(self) -> usize {
        self.0 as u32 as usize
    }

    /// The routine of a closure or the class of an object, unless it is unset.
    pub(crate) fn routine(self) -> Option<RoutineId> {
        self.high().checked_sub(CODE).map(|routine| RoutineId(routine as usize))
    }

    /// The address so many words further into the same block.
    pub(crate) fn advanced(self, words: u32) -> Self {
        Self(self.0 + Self::new(words, words).0)
    }

    pub(crate) fn referent(self) -> Referent {
        match self.high() {
            0 => Referent::Nothing,
            TEXT => Referent::Text(self.address()),
            CODE.. => Referent::Block(self.address()),
            high => Referent::Block(self.address() - (high as usize - 1)),
        }
    }

    /// The same reference, after its block has moved.
    pub(crate) fn moved(self, from: usize, to: usize) -> Self {
        Self::new(self.high(), (self.address() - from + to) as u32)
    }
}

impl From<i32> for Value {
    fn from(number: i32) -> Self {
        Self::new(0, number as u32)
    }
}

impl From<bool> for Value {
    fn from(truth: bool) -> Self {
        Self(truth.into())
    }
}
