//! What a command writes, and how it ends.

use std::fmt::Display;
use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use crate::files::Report;
use crate::locale::{Message, message};

/// An end other than success, with what to say on standard error.
pub(super) struct Exit {
    code: u8,
    message: String,
}

impl Exit {
    /// A fault in the user's program, book or answer. The message is printed as it is, if any.
    pub(super) fn fault(message: impl Into<String>) -> Self {
        Exit { code: 1, message: message.into() }
    }

    /// A fault that needs no words, or that the output has told of.
    pub(super) fn silent_fault() -> Self {
        Exit::fault("")
    }

    /// The status that a program gave its own exit. The system keeps its low byte.
    pub(super) fn with_status(status: i32) -> Self {
        Exit { code: status as u8, message: String::new() }
    }

    /// A wrong call, or a file that cannot be read or written.
    pub(super) fn usage(message: impl Display) -> Self {
        Exit::misuse(message!(cli_error, message = message.to_string()))
    }

    /// As [`Exit::usage`], for diagnostics that are printed as they are.
    pub(super) fn misuse(diagnostics: impl Display) -> Self {
        Exit { code: 2, message: diagnostics.to_string() }
    }

    pub(super) fn report(self) -> ExitCode {
        if !self.message.is_empty() {
            warn(&self.message);
        }
        ExitCode::from(self.code)
    }
}

impl From<Report> for Exit {
    fn from(report: Report) -> Self {
        Exit::fault(report.to_string())
    }
}

/// Writes to standard output. A closed pipe ends the command quietly.
pub(super) fn print(text: &str) -> Result<(), Exit> {
    let mut out = std::io::stdout().lock();
    out.write_all(text.as_bytes()).and_then(|()| out.flush()).map_err(|error| match error.kind() {
        ErrorKind::BrokenPipe => Exit { code: 0, message: String::new() },
        _ => Exit::usage(message!(cli_cannot_write_output, cause = error)),
    })
}

/// Writes a line to standard output.
pub(super) fn say(message: &Message) -> Result<(), Exit> {
    print(&format!("{message}\n"))
}

pub(super) fn print_json(value: &serde_json::Value) -> Result<(), Exit> {
    print(&format!("{value}\n"))
}

/// Writes a line to standard error. Colour is dropped unless that is a terminal which wants it.
pub(super) fn warn(message: &str) {
    let _ = writeln!(anstream::stderr(), "{}", message.trim_end());
}

/// Writes `warning: …` to standard error.
pub(super) fn warning(message: Message) {
    warn(&message!(cli_warning, message).to_string());
}
