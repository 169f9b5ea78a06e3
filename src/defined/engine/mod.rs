//! Runs compiled rules. Every walk keeps its own stack, so that no term or derivation is too deep.

mod attempt;
mod conditions;
mod goal;
mod machine;
mod maps;
mod names;
mod proofs;
mod store;
mod substitution;
mod table;
mod trees;
mod unify;

pub(super) use attempt::{Reason, Trial};
pub(super) use goal::{Ending, Stepper};
pub(super) use machine::Machine;

pub(super) use proofs::{Proof, ProofId, Status};
pub(super) use store::{Store, Term};
pub(super) use trees::Naming;
pub(super) use unify::{Mark, Unifier};
