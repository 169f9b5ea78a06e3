//! The `trace` view.
