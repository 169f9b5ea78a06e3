//! The fields of a question as the file has them, and the exercise that they make.

use std::path::PathBuf;

use serde::de::{self, DeserializeOwned, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::{Map, Value};

use super::ExamFile;
use crate::book::exercises;
use crate::book::exercises::languages::{self, Unfound};
use crate::exam::ExamError;
use crate::exam::record::{self, Label, Materials};
use crate::exercise::{Exercise, FieldFault, Kind, Spec};
use crate::locale::{Message, Prose, message, suggest};
use crate::source::Diagnostic;

pub(super) type Fields = Map<String, Value>;

/// The fields that a question has besides an exercise's.
const EXAM_FIELDS: &[&str] = &[
    "exercise",
    "vary",
    "generate",
    "distractors",
    "options",
    "shuffle",
    "lines",
    "ruled",
    "show",
    "rubric",
    "part",
];

/// Removes a field, and reads it.
pub(super) fn take<T: DeserializeOwned>(
    fields: &mut Fields,
    name: &str,
) -> Result<Option<T>, Diagnostic> {
    fields
        .remove(name)
        .map(serde_json::from_value)
        .transpose()
        .map_err(|error| misread(name, error))
}

fn misread(field: &str, error: serde_json::Error) -> Diagnostic {
    Diagnostic::option(field, Message::verbatim(error)).in_option(field)
}

/// The fields of the exercise that these name, if they name one, under these. Its folder is added
/// to `lenders`, and the definitions that either names to `materials`.
pub(super) fn with_borrowed(
    file: &ExamFile,
    label: Label,
    mut own: Fields,
    lenders: &mut Vec<PathBuf>,
    materials: &mut Materials,
) -> Result<Fields, ExamError> {
    let here = |fault| file.fault_in(label, FieldFault::new(fault, None));
    if let Some(Value::String(name)) = own.get_mut("language") {
        let language = languages::named(name, file.folder()).map_err(|unfound| match unfound {
            Unfound::Field(fault) => here(*fault),
            Unfound::Definition(report) => ExamError::Fault(report),
        })?;
        if language.authored().is_some() {
            materials.add_language(language).map_err(here)?;
            *name = language.name().to_owned();
        }
    }
    let Some(name) = take::<String>(&mut own, "exercise").map_err(here)? else { return Ok(own) };
    let path = find(file, &name).map_err(here)?;
    // One that has holes, or lends only its program to parts, is no exercise as it stands.
    let spec = if label.part.is_some() || own.contains_key("vary") || own.contains_key("part") {
        exercises::read(&path, &path).map(|(spec, _)| spec)
    } else {
        exercises::load_with(Exercise::on_paper, &path, &path).map(|exercise| exercise.spec)
    };
    lenders.extend(path.parent().map(PathBuf::from));
    let spec = spec.map_err(ExamError::Fault)?;
    for &language in &spec.languages.0 {
        materials.add_language(language).map_err(here)?;
    }
    let mut fields = record::fields(&spec);
    // What the author says of one question's answers does not hold of another's.
    let changes = ["kind", "program", "with", "given", "input", "rules", "generate", "part"];
    if label.part.is_some() || changes.iter().any(|&name| own.contains_key(name)) {
        fields.remove("mistakes");
        fields.remove("loops");
    }
    fields.extend(own);
    Ok(fields)
}

/// An exercise is named from the exam's folder, or from the exercises folder as a chapter would.
fn find(exam: &ExamFile, name: &str) -> Result<PathBuf, Diagnostic> {
    let file = format!("{}.toml", name.strip_suffix(".toml").unwrap_or(name));
    let places = ["", "..", "exercises", "../exercises"];
    let paths = places.map(|place| exam.folder().join(place).join(&file));
    paths.iter().find(|path| path.is_file()).cloned().ok_or_else(|| {
        let tried = Prose::any_of(paths.iter().map(|path| Prose::plain(path.display())));
        Diagnostic::option("exercise", message!(exam_no_exercise, name))
            .hint(message!(exam_no_exercise_hint, tried))
    })
}

pub(super) fn kind(fields: &Fields) -> Result<Option<Kind>, Diagnostic> {
    fields.get("kind").and_then(Value::as_str).map(str::parse).transpose()
}

/// The exercise that is left when the exam's own fields have been taken.
pub(super) fn spec(fields: Fields) -> Result<Spec, Diagnostic> {
    let known = names_of::<Spec>();
    // One field at a time, so that the fault has a place.
    for (name, value) in &fields {
        if !known.contains(&&**name) {
            let hint = match &**name {
                "answer" if kind(&fields)? == Some(Kind::Choice) => {
                    message!(exam_answer_choice_hint)
                }
                "answer" if kind(&fields)? == Some(Kind::Open) => message!(exam_answer_open_hint),
                "answer" => message!(exam_answer_hint),
                _ => suggest(name, &[known, EXAM_FIELDS].concat()),
            };
            return Err(Diagnostic::option(name, message!(exam_unknown_field, name)).hint(hint));
        }
        let mut alone = record::fields(&Spec::default());
        alone.insert(name.clone(), value.clone());
        serde_json::from_value::<Spec>(alone.into()).map_err(|error| misread(name, error))?;
    }
    if let Some(name) = ["kind", "language"].into_iter().find(|name| !fields.contains_key(*name)) {
        let fault = Diagnostic::option(name, message!(exam_missing_field, name));
        return Err(fault.hint(message!(exam_missing_field_hint)));
    }
    serde_json::from_value(fields.into()).map_err(|error| misread("kind", error))
}

/// The fields of a struct, which it tells to any deserializer that it is offered.
fn names_of<'de, T: Deserialize<'de>>() -> &'static [&'static str] {
    struct Listener<'a>(&'a mut &'static [&'static str]);

    impl<'de> Deserializer<'de> for Listener<'_> {
        type Error = de::value::Error;

        fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Self::Error> {
            Err(de::Error::custom(""))
        }

        fn deserialize_struct<V: Visitor<'de>>(
            self,
            _: &'static str,
            fields: &'static [&'static str],
            visitor: V,
        ) -> Result<V::Value, Self::Error> {
            *self.0 = fields;
            self.deserialize_any(visitor)
        }

        serde::forward_to_deserialize_any! {
            bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit
            unit_struct newtype_struct seq tuple tuple_struct map enum identifier ignored_any
        }
    }

    let mut names: &[&str] = &[];
    let _ = T::deserialize(Listener(&mut names));
    names
}
