//! An exercise as it is stored: in a TOML file, in an exam's record, and in a page.

use serde::{Deserialize, Deserializer, Serialize};
use serde_json::Value;

use super::{Kind, LanguageName};
use crate::source::{Diagnostic, Fault, Source, Span, words};
use crate::view::settings::{Settings, spell};

/// The version of the stored formats: exercise files, exported answers and exam records.
pub const FORMAT: u32 = 1;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Spec {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub format: Option<u32>,
    pub kind: Kind,
    pub language: LanguageName,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub prompt: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub program: Option<String>,
    #[serde(default, deserialize_with = "text", skip_serializing_if = "Option::is_none")]
    pub with: Option<String>,
    #[serde(default, deserialize_with = "text", skip_serializing_if = "Option::is_none")]
    pub given: Option<String>,
    #[serde(default, deserialize_with = "text", skip_serializing_if = "Option::is_none")]
    pub input: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub rules: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub steps: Option<u64>,
    /// For `substitute`: the name, and the term to put in its place.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub replace: Option<String>,
    #[serde(default, deserialize_with = "text", skip_serializing_if = "Option::is_none")]
    pub by: Option<String>,
    /// For `rename`: the name that no binder may have.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub avoid: Option<String>,
    /// For `witness`: what the program must show.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub find: Option<String>,
    #[serde(default, rename = "type", skip_serializing_if = "Option::is_none")]
    pub wanted_type: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub values: Option<bool>,
    /// For `witness` and `program`: the words and operators that an answer must have, and must not.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub using: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub without: Vec<String>,
    #[serde(default, alias = "case", skip_serializing_if = "Vec::is_empty")]
    pub cases: Vec<Case>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub solution: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub hints: Vec<String>,
    /// Its weight in a Gradescope report or an exam; 1 if unset.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub points: Option<f64>,
}

/// One run of an answer to a `program` or `compile` exercise.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Case {
    #[serde(default, deserialize_with = "text", skip_serializing_if = "Option::is_none")]
    pub given: Option<String>,
    #[serde(default, deserialize_with = "text", skip_serializing_if = "Option::is_none")]
    pub input: Option<String>,
    #[serde(default, deserialize_with = "text", skip_serializing_if = "Option::is_none")]
    pub output: Option<String>,
}

/// Text, which may also be written as a number, a list or a table.
fn text<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<String>, D::Error> {
    Ok(Option::<Value>::deserialize(deserializer)?.as_ref().map(spell))
}

impl Spec {
    pub fn from_toml(file: &Source) -> Result<Self, Diagnostic> {
        // A later format may have fields that this one would call unknown.
        let table = file.text().parse::<toml::Table>().unwrap_or_default();
        let format = table.get("format").and_then(toml::Value::as_integer);
        if let Some(format) = format.filter(|&format| format != i64::from(FORMAT)) {
            let fault = Diagnostic::option(
                "format",
                format!("this file has format {format}, and this program reads format {FORMAT}"),
            );
            return Err(Self::locate(fault.hint("upgrade mdbook-semantics"), file));
        }
        if let Some(kind) = table.get("kind").and_then(toml::Value::as_str) {
            kind.parse::<Kind>().map_err(|fault| Self::locate(fault, file))?;
        }
        toml::from_str(file.text()).map_err(|error| toml_fault(&error))
    }

    pub fn weight(&self) -> f64 {
        self.points.unwrap_or(1.0)
    }

    /// The options that its program runs with under any semantics.
    pub fn run_settings(&self) -> Settings {
        let (mut settings, steps) = (Settings::default(), self.steps.map(|it| it.to_string()));
        for (name, value) in [("given", &self.given), ("input", &self.input), ("steps", &steps)] {
            value.iter().for_each(|value| settings.set(name, value));
        }
        settings
    }

    /// The fields that are set and that only some kinds read.
    pub(super) fn optional_fields(&self) -> impl Iterator<Item = &'static str> {
        let fields = [
            ("replace", self.replace.is_some()),
            ("by", self.by.is_some()),
            ("avoid", self.avoid.is_some()),
            ("find", self.find.is_some()),
            ("type", self.wanted_type.is_some()),
            ("values", self.values.is_some()),
            ("using", !self.using.is_empty()),
            ("without", !self.without.is_empty()),
            ("cases", !self.cases.is_empty()),
            ("solution", self.solution.is_some()),
        ];
        fields.into_iter().filter(|(_, is_set)| *is_set).map(|(name, _)| name)
    }

    /// Moves a fault of [`Exercise::new`](super::Exercise::new) to its place in the TOML file.
    pub fn locate(mut fault: Diagnostic, file: &Source) -> Diagnostic {
        let field = if let Fault::Option(name) = &fault.fault { &**name } else { "program" };
        let table = toml::de::DeTable::parse(file.text()).ok();
        let entry = table.as_ref().and_then(|table| {
            table.get_ref().iter().find(|(key, _)| {
                key.get_ref() == field || (field == "cases" && key.get_ref() == "case")
            })
        });
        let whole = entry.map_or(Span::default(), |(_, value)| value.span().into());
        // Unless it has escapes, a program stands in the file just as it is.
        let program = entry
            .and_then(|(_, value)| value.get_ref().as_str())
            .filter(|_| !matches!(fault.fault, Fault::Option(_)));
        match program
            .and_then(|program| file.slice(whole).find(program))
            .map(|at| whole.start + at as u32)
        {
            Some(start) => {
                let spans = [&mut fault.span]
                    .into_iter()
                    .chain(fault.related.iter_mut().map(|(span, _)| span));
                spans.for_each(|span| {
                    *span = Span { start: start + span.start, end: start + span.end }
                });
            }
            None => (fault.span, fault.related) = (whole, Vec::new()),
        }
        fault
    }
}

/// A fault in a TOML file, with a hint for a misspelt field.
pub fn toml_fault(error: &toml::de::Error) -> Diagnostic {
    let span = error.span().map(Span::from).unwrap_or_default();
    let mut quoted = error.message().split('`').skip(1).step_by(2);
    match (error.message().starts_with("unknown field"), quoted.next()) {
        (true, Some("answer")) => Diagnostic::syntax(span, "there is no field `answer`")
            .hint("the right answer is computed; remove this"),
        (true, Some(field)) => Diagnostic::syntax(span, format!("there is no field `{field}`"))
            .hint(words::suggest(field, &quoted.collect::<Vec<_>>())),
        _ => Diagnostic::syntax(span, error.message()).hint(
            "write each field as `name = \"value\"`, and text of several lines between `'''`",
        ),
    }
}
