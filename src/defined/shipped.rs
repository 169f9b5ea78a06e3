//! The definitions that come with the workbench.

#[cfg(test)]
mod tests;

/// What `extends` can start from when no file of that name is at hand: a name and a text.
pub(super) const SHIPPED: &[(&str, &str)] = &[
    ("calcf-core", include_str!("shipped/calcf-core.sem")),
    ("aka-core", include_str!("shipped/aka-core.sem")),
    ("akat-core", include_str!("shipped/akat-core.sem")),
];
