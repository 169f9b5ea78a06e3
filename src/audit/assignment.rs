//! What a class was asked to build, as its TOML file says.

use std::collections::BTreeMap;
use std::path::Path;
use std::time::Duration;

use regex::Regex;
use serde::Deserialize;
use toml::Spanned;

use super::dialect::{Declaring, Dialect, Spelling, Vocabulary};
use crate::exercise::toml_fault;
use crate::files::{self, Report};
use crate::locale::{Locale, Message, message};
use crate::program::usual_semantics;
use crate::run::{Scope, Semantics};
use crate::source::{Diagnostic, Language, Refusal, Source, Span};

/// In `wrap`, the program.
pub(super) const PROGRAM: &str = "{{program}}";

const USUAL_BUDGET: usize = 360;
const MOST_BUDGET: usize = 100_000;
const MOST_SECONDS: f64 = 600.0;

pub(crate) struct Assignment {
    pub(crate) title: Option<String>,
    pub(crate) locale: Option<Locale>,
    /// How to start each submission of a class.
    pub(crate) command: Vec<String>,
    /// Of the file that holds a program.
    pub(crate) extension: String,
    pub(crate) seed: u64,
    /// How many runs an audit may spend before it stops drawing and shrinking programs.
    pub(crate) budget: usize,
    pub(super) points: f64,
    pub(super) dialect: Dialect,
    pub(super) wrap: String,
    pub(super) result: Option<Regex>,
    pub(super) error: Option<Regex>,
    pub(super) timeout: Option<Duration>,
    /// Whether commas part the bindings of a declaration. If unset, either will do.
    pub(super) commas: Option<bool>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    title: Option<String>,
    locale: Option<Spanned<String>>,
    language: Spanned<String>,
    with: Option<Spanned<String>>,
    #[serde(default)]
    without: Vec<Spanned<String>>,
    #[serde(default)]
    spell: BTreeMap<Spanned<String>, String>,
    #[serde(default)]
    end: bool,
    #[serde(default)]
    annotate: bool,
    function_type: Option<String>,
    commas: Option<bool>,
    typed: Option<bool>,
    errors: Option<bool>,
    order: Option<bool>,
    #[serde(default)]
    overflow: bool,
    #[serde(default)]
    terms: bool,
    wrap: Option<Spanned<String>>,
    result: Option<Spanned<String>>,
    error: Option<Spanned<String>>,
    #[serde(default)]
    command: Vec<String>,
    extension: Option<Spanned<String>>,
    timeout: Option<Spanned<f64>>,
    budget: Option<Spanned<usize>>,
    #[serde(default)]
    seed: u64,
    points: Option<Spanned<f64>>,
}

impl Assignment {
    /// `path` is where the text is from. A definition is sought from there.
    pub(crate) fn read(source: &Source, path: &Path) -> Result<Self, Report> {
        let report = |fault: Diagnostic| Report::of(&fault, source, path);
        let file: File =
            toml::from_str(source.text()).map_err(|error| report(toml_fault(&error)))?;
        let definition = path.parent().unwrap_or(Path::new("")).join(file.language.get_ref());
        let language = if files::is_definition(&definition) {
            files::language(&definition, &definition)?
        } else {
            checked(&file.language, |name| read_language(name)).map_err(report)?
        };
        Self::of(file, language).map_err(report)
    }

    fn of(file: File, language: Language) -> Result<Self, Diagnostic> {
        let dialect = read_dialect(&file, language)?;
        let wrap = optional(&file.wrap, |wrap| {
            let fault = Refusal::new(message!(audit_wrap_lacks_program), message!(audit_wrap_hint));
            if wrap.contains(PROGRAM) { Ok(wrap.clone()) } else { Err(fault) }
        })?;
        let extension = optional(&file.extension, |extension| {
            let extension = extension.trim_start_matches('.');
            let is_plain = !extension.is_empty() && extension.chars().all(char::is_alphanumeric);
            if is_plain { Ok(extension.to_owned()) } else { Err(message!(audit_extension).into()) }
        })?;
        let timeout = optional(&file.timeout, |&seconds| within(seconds, 0.01, MOST_SECONDS))?;
        let budget = optional(&file.budget, |&runs| within(runs as f64, 0.0, MOST_BUDGET as f64))?;
        Ok(Self {
            locale: optional(&file.locale, |tag| {
                tag.parse().map_err(|fault: Message| fault.into())
            })?,
            extension: extension.unwrap_or_else(|| language.name().into()),
            budget: budget.map_or(USUAL_BUDGET, |runs| runs as usize),
            points: optional(&file.points, |&points| within(points, 0.0, 1e6))?.unwrap_or(1.0),
            wrap: wrap.unwrap_or_else(|| PROGRAM.into()),
            result: optional(&file.result, |text| read_pattern(text))?,
            error: optional(&file.error, |text| read_pattern(text))?,
            timeout: timeout.map(Duration::from_secs_f64),
            dialect,
            title: file.title,
            command: file.command,
            seed: file.seed,
            commas: file.commas,
        })
    }

    /// What is sent for a program's text.
    pub(super) fn wrapped(&self, program: &str) -> String {
        let text = self.wrap.replace(PROGRAM, program);
        if text.ends_with('\n') { text } else { text + "\n" }
    }
}

fn read_language(name: &str) -> Result<Language, Refusal> {
    let language: Language = name.parse()?;
    if language.is_expression() {
        return Ok(language);
    }
    Err(Refusal::new(message!(audit_no_expressions, language), message!(audit_language_hint)))
}

fn read_dialect(file: &File, language: Language) -> Result<Dialect, Diagnostic> {
    let semantics = optional(&file.with, |name| {
        let semantics = Semantics::named(language, name)?;
        semantics.applies_to(language)?;
        Ok(semantics)
    })?;
    let declared = language.authored().and_then(|_| usual_semantics(language).first().copied());
    let mut vocabulary = Vocabulary::whole(language);
    for word in &file.without {
        checked(word, |word| vocabulary.leave_out(word))?;
    }
    let mut words = BTreeMap::new();
    for (word, spelt) in &file.spell {
        words.insert(checked(word, |word| vocabulary.usual(word))?, spelt.clone());
    }
    let declaring = if language.has_cells() && !words.contains_key("decl") {
        Declaring::InSequence
    } else {
        Declaring::AtOnce
    };
    Ok(Dialect {
        language,
        declaring,
        semantics: semantics.or(declared).unwrap_or(Semantics::new(Scope::Static)),
        vocabulary,
        spelling: Spelling {
            words,
            closes: file.end,
            annotates: file.annotate,
            function_type: file.function_type.clone(),
        },
        typed: file.typed.or(file.annotate.then_some(true)),
        tests_errors: file.errors.unwrap_or(true),
        tests_order: file.order.unwrap_or(true),
        tests_overflow: file.overflow,
        tests_terms: file.terms,
    })
}

fn read_pattern(text: &str) -> Result<Regex, Refusal> {
    let pattern = regex::RegexBuilder::new(text).multi_line(true).crlf(true).build();
    let pattern = pattern.map_err(|error| {
        let cause = error.to_string().lines().last().unwrap_or("").to_owned();
        Refusal::new(message!(audit_bad_pattern, cause), message!(audit_pattern_hint))
    })?;
    if pattern.is_match("") {
        return Err(Refusal::new(message!(audit_empty_pattern), message!(audit_pattern_hint)));
    }
    Ok(pattern)
}

fn within(number: f64, least: f64, most: f64) -> Result<f64, Refusal> {
    if (least..=most).contains(&number) {
        return Ok(number);
    }
    Err(Refusal::new(message!(audit_out_of_range), message!(audit_range_hint, least, most)))
}

/// Reads a field's value, and puts a refusal at its place in the file.
fn checked<T, U>(
    field: &Spanned<T>,
    read: impl FnOnce(&T) -> Result<U, Refusal>,
) -> Result<U, Diagnostic> {
    read(field.get_ref()).map_err(|Refusal { message, hint }| Diagnostic {
        hint,
        ..Diagnostic::syntax(Span::from(field.span()), message)
    })
}

fn optional<T, U>(
    field: &Option<Spanned<T>>,
    read: impl FnOnce(&T) -> Result<U, Refusal>,
) -> Result<Option<U>, Diagnostic> {
    field.as_ref().map(|field| checked(field, read)).transpose()
}
