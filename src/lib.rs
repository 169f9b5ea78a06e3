//! Runs small programs under several semantics and shows where they part.
//!
//! ```
//! use mdbook_semantics::{Format, render};
//!
//! let program = "decl k = 3 in decl f = fun a -> k in decl k = 5 in f(0)";
//! let text = render("calcf with=static,dynamic", program, Format::Text).unwrap();
//! assert!(text.contains("is 3 under static scope"));
//! ```

#![warn(unreachable_pub)]
// The engine alone has no use for the parts of itself that only the commands call.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

// Each module imports only from those above it.
mod locale;

mod source;

mod run;

mod derivation;

mod expr;

mod blaise;

mod cil;

mod defined;

mod program;

mod search;

mod view;

mod render;

mod exercise;

mod wasm;

#[cfg(test)]
mod properties;

#[cfg(feature = "cli")]
mod files;

#[cfg(feature = "cli")]
mod book;

#[cfg(feature = "cli")]
mod exam;

#[cfg(feature = "cli")]
mod audit;

#[cfg(feature = "cli")]
mod cli;

#[cfg(feature = "cli")]
pub use cli::{main, main_with_course};
pub use render::{Format, render};
pub use wasm::respond;
