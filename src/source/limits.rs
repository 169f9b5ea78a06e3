//! The limits that all languages share. Reaching one ends in a message, never in a crash.

/// The size of a program's text.
pub(crate) const PROGRAM_BYTES: usize = 1 << 20;

/// How deeply brackets and constructs may nest.
pub(crate) const NESTING: usize = 1_000;

/// The stack of a thread that we start. Nested types and routines are walked by recursion.
pub(crate) const STACK_BYTES: usize = 32 << 20;

/// The characters of a name. Names are compared at each step, so this bounds a step's time.
pub(crate) const NAME_CHARS: usize = 1_000;

/// The operands or statements in one chain, or the items in one list of an expression.
pub(crate) const CHAIN: usize = 10_000;

/// The steps of one run, unless `steps` says otherwise.
pub(crate) const DEFAULT_STEPS: u64 = 1_000_000;

/// The steps of a run whose result an answer key needs, once it has used up its own.
pub(crate) const PATIENT_STEPS: u64 = 200_000_000;

/// Evaluating one expression is a step, and so is visiting this many nodes or frames on the way.
pub(crate) const WORK_PER_STEP: u64 = 32;

/// Binding one name costs about as much as this many of those visits.
pub(crate) const WORK_PER_BINDING: u64 = 8;

/// Calls in progress: a recursion 100,000 deep, with room for the calls around it.
pub(crate) const CALL_DEPTH: usize = 110_000;

/// The data and terms of one run.
pub(crate) const RUN_BYTES: usize = 256 << 20;

/// The output kept of one run. A comparison holds several at once; a plain run keeps none.
pub(crate) const OUTPUT_BYTES: usize = 32 << 20;

/// The events kept of a run that is drawn or traced.
pub(crate) const TRACED_EVENTS: usize = 100_000;

/// The events kept of a run that is searched for a divergence.
pub(crate) const COMPARED_EVENTS: usize = 1_200_000;

/// The characters of a term or type that are printed; the rest becomes `…`.
pub(crate) const PRINTED_CHARS: usize = 100_000;
