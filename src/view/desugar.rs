//! The `desugar` view.
