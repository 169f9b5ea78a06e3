//! The `diff` view.
