//! Where two runs first part, and why.

mod first;

pub use first::first_difference;
