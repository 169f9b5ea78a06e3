//! Typing derivations as data, for every language.
