//! An exercise as it is stored: in a TOML file, in an exam's record, and in a page.

use serde::{Deserialize, Deserializer, Serialize};
use serde_json::Value;

use super::kind::{Kind, LanguageName};
use super::place::FieldFault;
use crate::defined::{Behaviour, File, Languages};
use crate::locale::{Message, message, suggest};
use crate::source::{Diagnostic, Source, Span};
use crate::view::settings::{Settings, spell};

/// The version of the stored formats: exercise files, exported answers and exam records.
pub(crate) const FORMAT: u32 = 1;

/// The fields of an exercise, as the manual lists them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Spec {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub format: Option<u32>,
    pub kind: Kind,
    /// A file must give it, unless its kind needs none.
    #[serde(default)]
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
    /// For `predict` and `reduce`: whether an answer must say which error it is.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name_error: Option<bool>,
    /// For `predict`: the author's word that a run which meets a limit never ends.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub loops: Option<bool>,
    /// Stands for `loops` in a page, where a student must not be able to read it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub seal: Option<String>,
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
    /// Whether a run may end in a function, whose text can differ where its behaviour does not.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub functions: Option<bool>,
    /// Whether the runs must differ because of the order of a call's arguments.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub arguments: Option<bool>,
    /// Whether a program of that type must return when it is used.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub returns: Option<bool>,
    /// For `witness` and `program`: the words and operators that an answer must have, and must not.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub using: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub without: Vec<String>,
    #[serde(default, alias = "case", skip_serializing_if = "Vec::is_empty")]
    pub cases: Vec<Case>,
    /// For `program`: patterns for the inputs of further cases.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub draw: Option<Vec<Case>>,
    /// The cases that were made from the sample. They are read only where that is left out.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub further: Vec<Case>,
    /// For `define`: the rules of the language that a student does not get.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub missing: Vec<String>,
    /// For `define`, in a page: programs, with what the sample's rules make of them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub trials: Vec<Behaviour>,
    /// In a page: the files of its language, if that is a defined one.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub definition: Vec<File>,
    /// The defined languages that it and its fences may name. Whoever reads it supplies them.
    #[serde(skip)]
    pub languages: Languages,
    /// For `choice`: the options, in Markdown, and the letter or the text of the right one. In an
    /// exam's record `options` means those of any kind, as they were printed.
    #[serde(default, alias = "options", deserialize_with = "texts")]
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub choices: Vec<String>,
    #[serde(default, deserialize_with = "text", skip_serializing_if = "Option::is_none")]
    pub right: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub solution: Option<String>,
    /// The author's own words for the key, in Markdown.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub explanation: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub hints: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub mistakes: Vec<Mistake>,
    /// Whether a student's page may work out its solution. If unset, the book says.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reveal: Option<bool>,
    /// Its weight in a Gradescope report or an exam; 1 if unset.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub points: Option<f64>,
}

/// One run of an answer to a `program` or `compile` exercise.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Case {
    #[serde(default, deserialize_with = "text", skip_serializing_if = "Option::is_none")]
    pub given: Option<String>,
    #[serde(default, deserialize_with = "text", skip_serializing_if = "Option::is_none")]
    pub input: Option<String>,
    #[serde(default, deserialize_with = "text", skip_serializing_if = "Option::is_none")]
    pub output: Option<String>,
}

/// A wrong answer that the author expects, and what to tell a student who gives it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Mistake {
    #[serde(deserialize_with = "required_text")]
    pub answer: String,
    pub feedback: String,
}

fn required_text<'de, D: Deserializer<'de>>(deserializer: D) -> Result<String, D::Error> {
    Ok(spell(&Value::deserialize(deserializer)?))
}

/// Text, which may also be written as a number, a list or a table.
fn text<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<String>, D::Error> {
    Ok(Option::<Value>::deserialize(deserializer)?.as_ref().map(spell))
}

fn texts<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<String>, D::Error> {
    Ok(Vec::<Value>::deserialize(deserializer)?.iter().map(spell).collect())
}

impl Spec {
    /// A fault has its place in the file.
    pub(crate) fn from_toml(file: &Source) -> Result<Self, Diagnostic> {
        let placed = |fault| FieldFault::new(fault, None).locate(file, &[]);
        // A later format may have fields that this one would call unknown.
        let table = file.text().parse::<toml::Table>().unwrap_or_default();
        let format = table.get("format").and_then(toml::Value::as_integer);
        if let Some(format) = format.filter(|&format| format != i64::from(FORMAT)) {
            let fault = Diagnostic::option(
                "format",
                message!(exercise_later_format, format, known = FORMAT),
            );
            return Err(placed(fault.hint(message!(exercise_later_format_hint))));
        }
        if let Some(kind) = table.get("kind").and_then(toml::Value::as_str) {
            kind.parse::<Kind>().map_err(placed)?;
        }
        let spec: Spec = toml::from_str(file.text()).map_err(|error| toml_fault(&error))?;
        if !table.contains_key("language") && (spec.kind.needs_language() || spec.program.is_some())
        {
            let (kind, name) = (spec.kind.name(), "language");
            let fault = Diagnostic::option("kind", message!(exercise_needs_field, kind, name));
            return Err(placed(fault.hint(message!(exercise_needs_field_hint, name))));
        }
        Ok(spec)
    }

    /// Its points.
    pub(crate) fn weight(&self) -> f64 {
        self.points.unwrap_or(1.0)
    }

    /// The options that its program runs with under any semantics.
    pub(crate) fn run_settings(&self) -> Settings {
        let (mut settings, steps) = (Settings::default(), self.steps.map(|it| it.to_string()));
        for (name, value) in [("given", &self.given), ("input", &self.input), ("steps", &steps)] {
            if let Some(value) = value {
                settings.set(name, value);
            }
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
            ("name_error", self.name_error.is_some()),
            ("loops", self.loops.is_some()),
            ("arguments", self.arguments.is_some()),
            ("functions", self.functions.is_some()),
            ("returns", self.returns.is_some()),
            ("draw", self.draw.is_some()),
            ("further", !self.further.is_empty()),
            ("missing", !self.missing.is_empty()),
            ("trials", !self.trials.is_empty()),
            ("options", !self.choices.is_empty()),
            ("right", self.right.is_some()),
            ("solution", self.solution.is_some()),
        ];
        fields.into_iter().filter(|(_, is_set)| *is_set).map(|(name, _)| name)
    }
}

/// A fault in a TOML file, with a hint for a misspelt field.
pub(crate) fn toml_fault(error: &toml::de::Error) -> Diagnostic {
    let span = error.span().map(Span::from).unwrap_or_default();
    // serde tells of an unknown field, and of the known ones, in its own words only.
    let mut quoted = error.message().split('`').skip(1).step_by(2);
    match (error.message().starts_with("unknown field"), quoted.next()) {
        (true, Some("answer")) => {
            Diagnostic::syntax(span, message!(exercise_unknown_field, field = "answer"))
                .hint(message!(exercise_answer_field_hint))
        }
        (true, Some(field)) => Diagnostic::syntax(span, message!(exercise_unknown_field, field))
            .hint(suggest(field, &quoted.collect::<Vec<_>>())),
        _ => Diagnostic::syntax(span, Message::verbatim(error.message()))
            .hint(message!(exercise_toml_hint)),
    }
}
