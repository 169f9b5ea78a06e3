//! The `search` view.
