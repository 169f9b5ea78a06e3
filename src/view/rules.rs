//! The `rules` view.
