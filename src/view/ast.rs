//! The `ast` view.
