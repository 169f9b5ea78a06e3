//! The `peephole` view.
