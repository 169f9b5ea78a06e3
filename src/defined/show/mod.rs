//! What there is to show of a definition, a program and its runs, as data for the views.

mod binding;
mod derivation;
mod ending;
mod lines;
mod notation;
mod outline;
mod parting;
mod reduction;

pub(crate) use binding::Difference;

pub(crate) use notation::Production;
pub(crate) use parting::Side;
