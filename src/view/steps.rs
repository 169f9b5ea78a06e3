//! The `steps` view.
