//! The fault of an instruction whose operands are wrong. The verifier finds it among types, and the
//! machine among values.

use crate::locale::{Argument, Message, message};

/// The values on the stack that a message lists.
const LISTED_VALUES: usize = 8;

/// What an instruction needs, where no one type says it.
#[derive(Clone, Copy, Debug)]
pub(super) enum Needed {
    Integer,
    Integers,
    Comparable,
    Condition,
    Unboxed,
    Box,
    Reference,
    Throwable,
    FieldOwner,
    Receiver,
    Array,
    ArrayOfItsType,
    Address,
    WritableAddress,
    String,
    Thread,
    ArrayRange,
    /// Integers whose result fits in 32 bits, of which one came from `ldlen`.
    SmallNative,
    /// An object whose text takes no call of the listing's own methods.
    PlainText,
    KnownFormat,
}

/// The stack, as a message lists it.
pub(super) struct Listed {
    pub(super) height: usize,
    /// The top last.
    pub(super) values: String,
}

impl Listed {
    pub(super) fn new(top_first: impl Iterator<Item = String>, height: usize) -> Self {
        let mut values: Vec<String> = top_first.take(height.min(LISTED_VALUES)).collect();
        if height > LISTED_VALUES {
            values.push("…".into());
        }
        values.reverse();
        Listed { height, values: values.join(", ") }
    }
}

impl Needed {
    pub(super) fn message(self, mnemonic: &str, Listed { height, values }: Listed) -> Message {
        let needed = Argument::Variant(match self {
            Needed::Integer => "integer",
            Needed::Integers => "integers",
            Needed::Comparable => "comparable",
            Needed::Condition => "condition",
            Needed::Unboxed => "unboxed",
            Needed::Box => "box",
            Needed::Reference => "reference",
            Needed::Throwable => "throwable",
            Needed::FieldOwner => "field_owner",
            Needed::Receiver => "receiver",
            Needed::Array => "array",
            Needed::ArrayOfItsType => "array_of_its_type",
            Needed::Address => "address",
            Needed::WritableAddress => "writable_address",
            Needed::String => "string",
            Needed::Thread => "thread",
            Needed::ArrayRange => "array_range",
            Needed::SmallNative => "small_native",
            Needed::PlainText => "plain_text",
            Needed::KnownFormat => "known_format",
        });
        message!(cil_needs, mnemonic, needed, height, values)
    }
}
