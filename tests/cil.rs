//! The compilers, the embedded machine and their views, through the binary.
#![cfg(feature = "cli")]

#[path = "blaise/generate.rs"]
mod blaise_programs;
mod common;

#[path = "cil/agreement.rs"]
mod agreement;
#[path = "cil/by_hand.rs"]
mod by_hand;
#[path = "cil/compiling.rs"]
mod compiling;
#[path = "cil/listings.rs"]
mod listings;
#[path = "cil/mono.rs"]
mod mono;
#[path = "cil/mutants.rs"]
mod mutants;
#[path = "cil/programs.rs"]
mod programs;
#[path = "cil/views.rs"]
mod views;
