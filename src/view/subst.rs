//! The `subst` view.
