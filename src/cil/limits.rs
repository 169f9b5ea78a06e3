//! The limits that only listings have.

/// The size of a listing's text. It is larger than a program's, since compiling expands a program.
pub(super) const LISTING_BYTES: usize = 16 << 20;

/// The words and symbols of a listing. Each takes far more memory than its text.
pub(super) const TOKENS: usize = 4_000_000;

/// The lines that one program compiles to.
pub(super) const LINES: usize = 1_500_000;

/// The locals of a method, its parameters, and the height of its stack: CIL counts them in 16 bits.
pub(super) const SLOTS: usize = 65_534;

/// The ancestors of a class, and the `[]` after a type.
pub(super) const TYPE_DEPTH: usize = 64;

/// The lines that the verifier may visit again, and the values that it may compare, in one method.
pub(super) const VERIFIER_STEPS: usize = 8_000_000;
