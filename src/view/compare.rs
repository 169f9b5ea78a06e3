//! The `compare` view.
