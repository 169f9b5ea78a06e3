//! The `env` view.
