//! The five expression languages.

pub struct Program;
