//! The program that a command works on.

use std::path::{Path, PathBuf};

use serde_json::json;

use super::output::{Exit, print_json};
use crate::files;
use crate::locale::{Prose, message};
use crate::render::block;
use crate::source::{Fault, Language, Source};
use crate::view::settings::Settings;
use crate::view::{Faults, Request};

#[derive(clap::Args)]
#[group(skip)]
pub(super) struct ProgramArgs {
    /// The program; its extension gives the language. `-` reads standard input
    pub(super) file: Option<PathBuf>,
    /// The program's text, in place of FILE
    #[arg(short = 'e', value_name = "TEXT", conflicts_with = "file", allow_hyphen_values = true)]
    pub(super) expression: Option<String>,
    /// The language: calcf, fun, aka, akat, obj, blaise or cil
    #[arg(long)]
    pub(super) lang: Option<Language>,
}

/// A program's text, not yet parsed.
pub(super) struct Input {
    pub(super) language: Language,
    pub(super) source: Source,
    /// For messages.
    pub(super) name: String,
}

impl ProgramArgs {
    pub(super) fn read(&self) -> Result<Input, Exit> {
        let (name, text) = match (&self.expression, &self.file) {
            (Some(text), _) => ("<text>".to_owned(), text.clone()),
            (_, Some(path)) if path == Path::new("-") => (
                "<stdin>".to_owned(),
                files::read_standard_input(files::TEXT_BYTES).map_err(Exit::usage)?,
            ),
            (_, Some(path)) => (
                path.display().to_string(),
                files::read(path, files::TEXT_BYTES).map_err(Exit::usage)?,
            ),
            (None, None) => return Err(Exit::usage(message!(cli_no_program))),
        };
        let extension = self.file.as_deref().and_then(Path::extension).map(|e| e.to_string_lossy());
        let Some(language) = self.lang.or_else(|| extension?.parse().ok()) else {
            let extensions = Prose::all_of(Language::ALL.map(|language| {
                let extension = if language == Language::Cil { "il" } else { language.name() };
                Prose::plain(format!(".{extension}"))
            }));
            return Err(Exit::usage(message!(cli_unknown_extension, path = name, extensions)));
        };
        Ok(Input { language, source: Source::new(&text), name })
    }
}

impl Input {
    /// Whether the program might read. One that cannot must not wait for a pipe to close.
    pub(super) fn reads(&self) -> bool {
        self.source.text().contains("read") || self.source.text().contains("Read")
    }

    pub(super) fn request(&self, settings: Settings) -> Result<Request, Exit> {
        Request::new(self.language, self.source.clone(), settings)
            .map_err(|f| self.reject(f, false))
    }

    /// Ends the command over faults in the program, or in the options if any is there.
    pub(super) fn reject(&self, faults: impl Into<Faults>, as_json: bool) -> Exit {
        let faults = faults.into();
        let text = || block::describe(&faults, &self.source, Some(&self.name), true);
        if faults
            .0
            .iter()
            .any(|f| matches!(&f.fault, Fault::Option(name) if !block::CLAIMS.contains(&&**name)))
        {
            return Exit::misuse(text());
        }
        if !as_json {
            return Exit::fault(text());
        }
        let each = faults.0.iter().map(|fault| {
            let at = self.source.position(fault.span);
            json!({"kind": fault.fault.name(), "message": fault.message, "line": at.line, "column": at.column, "hint": fault.hint})
        });
        let errors: Vec<_> = each.collect();
        print_json(&json!({"error": errors.first(), "errors": errors}))
            .err()
            .unwrap_or(Exit::silent_fault())
    }
}
