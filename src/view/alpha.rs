//! The `alpha` view.
