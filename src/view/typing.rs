//! The `type` view.
