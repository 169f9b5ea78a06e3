//! The limits of definitions, of programs in them and of their runs.

/// The text of one file.
pub(crate) const DEFINITION_BYTES: usize = 256 << 10;

/// The files that one definition is made of, through `extends`.
pub(crate) const FILES: usize = 32;

/// The sorts of a definition, each nested pattern of a `<:` line counting as one.
pub(crate) const SORTS: usize = 120;

/// The rules that a definition stands for, once each context has been replaced by its frames.
pub(crate) const RULES: usize = 20_000;

/// The text of a program.
pub(crate) const PROGRAM_BYTES: usize = 64 << 10;

/// How deeply a program may nest. A chain of infix operators is one level.
pub(crate) const NESTING: u32 = 1_000;

/// The partial readings that the parser may try for each token, beyond [`PARSER_WORK`].
pub(crate) const PARSER_WORK_PER_TOKEN: usize = 100;
pub(crate) const PARSER_WORK: usize = 1_000_000;

/// The depth of a derivation.
pub(crate) const DERIVATION_DEPTH: u32 = 100_000;

/// The mistakes that are reported of one definition.
pub(crate) const MISTAKES: usize = 50;
