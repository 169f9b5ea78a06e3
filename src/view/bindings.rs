//! The `bindings` view.
