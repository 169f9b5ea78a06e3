//! The definitions that come with the workbench.

/// What `extends` can start from when no file of that name is at hand: a name and a text.
pub(super) const SHIPPED: &[(&str, &str)] = &[];
