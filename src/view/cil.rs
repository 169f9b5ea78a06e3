//! The `cil` view.
