//! O-Blaise or CIL as a plain program, on standard input and output.

use std::io::{BufRead, BufReader, Cursor, IsTerminal, Read};

use encoding_rs::WINDOWS_1252;

use super::output::{Exit, print, warn};
use crate::files;
use crate::locale::{Argument, message};
use crate::program::Program;
use crate::run::{Calls, Console, Limit, Outcome, Semantics};
use crate::source::{Diagnostic, Fault, Source, limits};
use crate::view::{Elided, Request, elide};

/// The output that is held back before it is written.
const BUFFER_BYTES: usize = 32 << 10;

/// The longest line of input.
const LINE_BYTES: usize = limits::RUN_BYTES / 8;

/// The lines of calls that are shown with an error.
const SHOWN_CALLS: usize = 18;

/// The options `steps` and `input`, if set, limit the run and stand for standard input.
pub(super) fn run(
    program: &Program,
    semantics: Semantics,
    request: &Request,
    name: &str,
) -> Result<(), Exit> {
    let mut streams = Streams::new(match request.settings.get("input") {
        Some(_) => Box::new(Cursor::new(request.setup.input.clone())),
        None => Box::new(std::io::stdin()),
    });
    let steps = request.settings.get("steps").map(|_| request.setup.steps);
    let run = program.run_on(&mut streams, semantics, &request.setup.given, steps, None);
    if let Outcome::Value(value) = &run.outcome {
        streams.output += &format!("{value}\n");
    }
    streams.flush();
    if let Some(exit) = streams.broken {
        return Err(exit);
    }
    let report = |fault, calls| Some(report(&fault, calls, &program.source, name));
    let why = run
        .outcome
        .message()
        .map(|why| message!(cli_run_ended, outcome = Argument::Variant(run.outcome.name()), why));
    let complaint = match (run.outcome.failure(), &run.stopped, why) {
        (Some(failure), ..) => report(failure.diagnostic(), &failure.calls),
        (_, Some(at), Some(why)) => report(Diagnostic::new(Fault::Limit, at.span, why), &at.calls),
        (.., why) => why.map(|message| message!(cli_error, message).to_string()),
    };
    if (run.wrapped || complaint.is_some()) && streams.line_is_open && streams.is_watched {
        warn("");
    }
    if run.wrapped {
        warn(&message!(cli_note, message = message!(cli_wrapped)).to_string());
    }
    if run.status != 0 {
        return Err(Exit::with_status(run.status));
    }
    complaint.map_or(Ok(()), |complaint| Err(Exit::fault(complaint)))
}

/// The error with its source line, and then the calls that led there, innermost first.
fn report(fault: &Diagnostic, calls: &Calls, source: &Source, name: &str) -> String {
    let mut text = fault.render(source, Some(name), true);
    for repeats in elide(calls.chunk_by(|a, b| a == b), SHOWN_CALLS) {
        let line = match repeats {
            Elided::Item(calls) => {
                let (routine, span) = &calls[0];
                let (routine, place) =
                    (routine.to_string(), format!("{name}:{}", source.position(*span)));
                message!(cli_called_at, routine, place, count = calls.len())
            }
            Elided::Gap(count) => message!(cli_calls_left_out, count),
        };
        text += &format!("\n  {line}");
    }
    text
}

struct Streams {
    input: BufReader<Box<dyn Read>>,
    has_read: bool,
    /// Whether the last line ended in `\r`, so that a `\n` next belongs to it.
    after_return: bool,
    output: String,
    line_is_open: bool,
    /// Whether the output goes to a terminal, which shows each line as it ends.
    is_watched: bool,
    /// Why a stream stopped working.
    broken: Option<Exit>,
}

impl Streams {
    fn new(input: Box<dyn Read>) -> Self {
        Self {
            input: BufReader::new(input),
            has_read: false,
            after_return: false,
            output: String::new(),
            line_is_open: false,
            is_watched: std::io::stdout().is_terminal(),
            broken: None,
        }
    }

    fn flush(&mut self) {
        if let Err(exit) = print(&self.output) {
            self.broken.get_or_insert(exit);
        }
        self.output.clear();
    }

    /// The bytes at hand. If there are none it waits for more, once any prompt is out.
    fn waiting(&mut self) -> Result<&[u8], Exit> {
        if self.input.buffer().is_empty() {
            self.flush();
        }
        if self.broken.is_some() {
            return Ok(&[]);
        }
        self.input.fill_buf().map_err(|cause| Exit::usage(message!(cli_cannot_read_input, cause)))
    }

    fn line(&mut self) -> Result<Option<String>, Exit> {
        if !std::mem::replace(&mut self.has_read, true) {
            self.choose_encoding()?;
        }
        if std::mem::take(&mut self.after_return) && self.waiting()?.starts_with(b"\n") {
            self.input.consume(1);
        }
        let mut line = Vec::new();
        loop {
            let waiting = self.waiting()?;
            if waiting.is_empty() && line.is_empty() {
                return Ok(None);
            }
            let end = waiting.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let (taken, is_last) = (end.unwrap_or(waiting.len()), waiting.is_empty());
            line.extend_from_slice(&waiting[..taken]);
            self.after_return = waiting.get(taken) == Some(&b'\r');
            self.input.consume(taken + usize::from(end.is_some()));
            if line.len() > LINE_BYTES {
                let message = message!(cli_input_line_too_long, mebibytes = LINE_BYTES >> 20);
                return Err(files::Report::from(message).into());
            }
            if end.is_some() || is_last {
                let legacy =
                    |bytes: &[u8]| WINDOWS_1252.decode_without_bom_handling(bytes).0.into();
                return Ok(Some(String::from_utf8(line).unwrap_or_else(|e| legacy(e.as_bytes()))));
            }
        }
    }

    /// Nobody types UTF-16, so that is a file, and can be read whole.
    fn choose_encoding(&mut self) -> Result<(), Exit> {
        match self.waiting()? {
            [0xef, 0xbb, 0xbf, ..] => self.input.consume(3),
            [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [0, 1..=255, ..] | [1..=255, 0, ..] => {
                let text = files::read_stream(&mut self.input, files::TEXT_BYTES)
                    .map_err(|cause| Exit::usage(message!(cli_cannot_read_input, cause)))?;
                self.input = BufReader::new(Box::new(Cursor::new(text)));
            }
            // At a terminal, asking again after the end of input would wait again.
            [] => self.input = BufReader::new(Box::new(std::io::empty())),
            _ => {}
        }
        Ok(())
    }
}

impl Console for Streams {
    fn write(&mut self, text: &str) -> Result<(), Limit> {
        self.output.push_str(text);
        self.line_is_open = text.chars().next_back().map_or(self.line_is_open, |last| last != '\n');
        if self.output.len() >= BUFFER_BYTES || (self.is_watched && !self.line_is_open) {
            self.flush();
        }
        if self.broken.is_some() { Err(Limit::ClosedOutput) } else { Ok(()) }
    }

    fn read_line(&mut self) -> Option<String> {
        self.line().unwrap_or_else(|exit| {
            self.broken.get_or_insert(exit);
            None
        })
    }
}
