//! Where a program's input comes from and its output goes.

use super::Limit;
use crate::source::limits;

/// A program's standard streams. The engine does no I/O but through this.
pub(crate) trait Console {
    /// An error stops the run.
    fn write(&mut self, text: &str) -> Result<(), Limit>;

    /// The next line without its ending, or `None` at the end of input.
    fn read_line(&mut self) -> Option<String>;
}

/// A console with given input, which keeps the output.
pub(crate) struct Captured<'a> {
    input: std::str::Lines<'a>,
    pub output: String,
}

impl<'a> Captured<'a> {
    pub(crate) fn new(input: &'a str) -> Self {
        Self { input: input.lines(), output: String::new() }
    }
}

impl Console for Captured<'_> {
    fn write(&mut self, text: &str) -> Result<(), Limit> {
        if self.output.len() + text.len() > limits::OUTPUT_BYTES {
            return Err(Limit::Output);
        }
        self.output.push_str(text);
        Ok(())
    }

    fn read_line(&mut self) -> Option<String> {
        self.input.next().map(str::to_owned)
    }
}
