//! Generating programs, and searching them for counterexamples.
