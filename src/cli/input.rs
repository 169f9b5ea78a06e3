//! The program that a command works on.

use std::path::{Path, PathBuf};
use std::str::FromStr;

use serde_json::{Value, json};

use super::output::{Exit, print_json, warning};
use crate::files::{self, Report, Undefined};
use crate::locale::{Prose, message};
use crate::render::block;
use crate::source::{Diagnostic, Fault, Language, Source};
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
    /// The language: calcf, calci, fun, aka, akat, obj, blaise, cil, or a definition such as lam.sem
    #[arg(long)]
    pub(super) lang: Option<Lang>,
}

/// The value of `--lang`.
#[derive(Clone)]
pub(super) enum Lang {
    BuiltIn(Language),
    Definition(PathBuf),
}

impl FromStr for Lang {
    type Err = <Language as FromStr>::Err;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        if files::is_definition(Path::new(text)) {
            Ok(Lang::Definition(text.into()))
        } else {
            text.parse().map(Lang::BuiltIn)
        }
    }
}

impl Lang {
    /// Reads the definition, if it is one, and prints its warnings.
    pub(super) fn load(&self, as_json: bool) -> Result<Language, Exit> {
        let path = match self {
            Lang::BuiltIn(language) => return Ok(*language),
            Lang::Definition(path) => path,
        };
        match files::language(path, path) {
            Ok(language) => {
                files::warnings(language, path.parent().unwrap_or(path))
                    .into_iter()
                    .for_each(warning);
                Ok(language)
            }
            Err(Undefined::Unreadable(message)) => Err(Exit::usage(message)),
            Err(Undefined::Mistakes(mistakes)) if as_json => {
                let each = mistakes.iter().map(|(path, mistake)| {
                    let mut error = as_value(&mistake.diagnostic, &mistake.source());
                    error["file"] = json!(path.display().to_string());
                    error
                });
                Err(print_errors(each.collect()))
            }
            Err(mistakes) => Err(Report::from(mistakes).into()),
        }
    }
}

fn as_value(fault: &Diagnostic, source: &Source) -> Value {
    let at = source.position(fault.span);
    json!({"kind": fault.fault.name(), "message": fault.message, "line": at.line, "column": at.column, "hint": fault.hint})
}

fn print_errors(errors: Vec<Value>) -> Exit {
    print_json(&json!({"error": errors.first(), "errors": errors}))
        .err()
        .unwrap_or(Exit::silent_fault())
}

/// A program's text, not yet parsed.
pub(super) struct Input {
    pub(super) language: Language,
    pub(super) source: Source,
    /// For messages.
    pub(super) name: String,
}

impl ProgramArgs {
    /// With `as_json`, the mistakes of a definition are printed as JSON.
    pub(super) fn read(&self, as_json: bool) -> Result<Input, Exit> {
        let chosen = self.lang.as_ref().map(|lang| lang.load(as_json)).transpose()?;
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
        let Some(language) = chosen.or_else(|| extension?.parse().ok()) else {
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
        print_errors(faults.0.iter().map(|fault| as_value(fault, &self.source)).collect())
    }
}
