//! Faults in users' files, gathered so that one run tells of them all.

use std::fmt;
use std::path::Path;

use crate::locale::{Message, message};
use crate::source::{Diagnostic, Source};

/// Faults as a terminal shows them, each once. They are put into words as they are added, where
/// their file's text and its catalogue are at hand.
#[derive(Debug, Default)]
pub(crate) struct Report(Vec<String>);

impl Report {
    pub(crate) fn of(fault: &Diagnostic, source: &Source, path: &Path) -> Self {
        Report(vec![fault.render(source, Some(&path.display().to_string()), true)])
    }

    pub(crate) fn add(&mut self, fault: &Diagnostic, source: &Source, path: &Path) {
        self.merge(Report::of(fault, source, path));
    }

    /// Adds a fault that has no place in a text.
    pub(crate) fn add_message(&mut self, message: &Message) {
        self.merge(message.clone().into());
    }

    pub(crate) fn merge(&mut self, other: Report) {
        for fault in other.0 {
            if !self.0.contains(&fault) {
                self.0.push(fault);
            }
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    /// The value, if there is no fault.
    pub(crate) fn or<T>(self, value: T) -> Result<T, Report> {
        if self.0.is_empty() { Ok(value) } else { Err(self) }
    }
}

impl From<Message> for Report {
    fn from(message: Message) -> Self {
        Report(vec![message!(cli_error, message).to_string()])
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0.join("\n\n"))
    }
}

impl std::error::Error for Report {}
