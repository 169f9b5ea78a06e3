//! The tokens that `read` takes from a console.

use crate::run::Console;

/// A position in the input. It asks for a line only when it needs one, so a dialogue works.
#[derive(Default)]
pub(crate) struct Tokens {
    /// The line that has been started, and how much of it has been taken.
    line: Option<(String, usize)>,
}

impl Tokens {
    /// The next run of characters that are not white space, or `None` at the end of input.
    /// An integer is what `str::parse` takes: a sign or none, then ASCII digits.
    pub(crate) fn next(&mut self, console: &mut dyn Console) -> Option<&str> {
        while self.line.as_ref().is_none_or(|(line, taken)| line[*taken..].trim_start().is_empty())
        {
            self.line = Some((console.read_line()?, 0));
        }
        let (line, taken) = self.line.as_mut()?;
        let rest = line[*taken..].trim_start();
        let token = rest.split(char::is_whitespace).next()?;
        *taken = line.len() - rest.len() + token.len();
        Some(token)
    }

    /// Drops the rest of the line, or a whole line if none has been started. At the end of input
    /// there is nothing to drop, which is no error.
    pub(crate) fn drop_line(&mut self, console: &mut dyn Console) {
        if self.line.take().is_none() {
            console.read_line();
        }
    }
}
