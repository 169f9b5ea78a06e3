//! An exam file: a heading, and how each question is to be made.

use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

use super::generate::Wanted;
use super::place::File;
use super::record::{self, Distractor, Heading, MOST_LINES, Question};
use super::{Trouble, template::Holes};
use crate::exercise::{Exercise, FORMAT, Spec, toml_fault};
use crate::files;
use crate::run::Semantics;
use crate::source::{Diagnostic, Language, Source, Span, words};
use crate::view::settings::spell;

pub struct Plan {
    pub(super) file: File,
    pub(super) heading: Heading,
    pub(super) items: Vec<Item>,
}

/// A question as the teacher describes it.
pub struct Item {
    /// With no answers yet.
    pub blank: Question,
    pub has_options: bool,
    pub origin: Origin,
}

pub enum Origin {
    Fixed,
    Template(Holes),
    Generated(Wanted),
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Written {
    format: Option<toml::Spanned<i64>>,
    title: Option<String>,
    #[serde(default)]
    subtitle: String,
    #[serde(default)]
    instructions: String,
    #[serde(default, alias = "questions")]
    question: Vec<Map<String, Value>>,
}

/// The fields that a question has besides an exercise's.
const FIELDS: [&str; 6] = ["exercise", "vary", "generate", "distractors", "options", "lines"];
const MOST_QUESTIONS: usize = 100;
const MOST_DISTRACTORS: usize = 7;
const MOST_POINTS: f64 = 10_000.0;

impl Plan {
    pub fn read(path: &Path) -> Result<Self, Trouble> {
        let text = Source::new(&files::read(path, files::DATA_BYTES)?).text().to_owned();
        let file = File { path: path.display().to_string(), text };
        let written: Written =
            toml::from_str(&file.text).map_err(|error| file.trouble(&toml_fault(&error)))?;
        if let Some(format) = written.format.filter(|f| *f.get_ref() != i64::from(FORMAT)) {
            let message = format!("this program reads format {FORMAT}");
            let fault = Diagnostic::syntax(format.span().into(), message);
            return Err(file.trouble(&fault.hint("upgrade mdbook-semantics")));
        }
        if !(1..=MOST_QUESTIONS).contains(&written.question.len()) {
            let message = format!("an exam has from 1 to {MOST_QUESTIONS} questions");
            let fault = Diagnostic::syntax(Span::default(), message);
            return Err(file.trouble(&fault.hint("start each with `[[question]]`")));
        }
        let mut items = Vec::new();
        for (index, mut fields) in written.question.into_iter().enumerate() {
            let here = |fault| file.trouble_in(index, fault, None);
            if let Some(name) = take::<String>(&mut fields, "exercise").map_err(here)? {
                let found = find(path, &name).map_err(here)?;
                let own = std::mem::take(&mut fields);
                fields = record::fields(&borrowed(&found, own.contains_key("vary"))?);
                fields.extend(own);
            }
            let mut item = item(fields).map_err(here)?;
            item.blank.label.number = index + 1;
            items.push(item);
        }
        let title = written.title.unwrap_or_else(|| "Exam".into());
        let heading =
            Heading { title, subtitle: written.subtitle, instructions: written.instructions };
        Ok(Plan { file, heading, items })
    }
}

/// An exercise is named from the exam's folder, or from the exercises folder as a chapter would.
fn find(exam: &Path, name: &str) -> Result<PathBuf, Diagnostic> {
    let file = format!("{}.toml", name.strip_suffix(".toml").unwrap_or(name));
    let places = ["", "..", "exercises", "../exercises"];
    let paths = places.map(|place| exam.with_file_name(place).join(&file));
    paths.iter().find(|path| path.is_file()).cloned().ok_or_else(|| {
        let tried = words::list(paths.iter().map(|path| path.display()), "or");
        Diagnostic::option("exercise", format!("there is no exercise `{name}`"))
            .hint(format!("it is not at {tried}"))
    })
}

/// Reads an exercise, so that a fault is reported in its own file.
fn borrowed(path: &Path, has_holes: bool) -> Result<Spec, Trouble> {
    let file = Source::new(&files::read(path, files::DATA_BYTES)?);
    let checked = Spec::from_toml(&file).and_then(|spec| match has_holes {
        true => Ok(spec),
        false => Exercise::new(spec).map(|it| it.spec).map_err(|fault| Spec::locate(fault, &file)),
    });
    checked.map_err(|fault| Trouble::Fault(files::Report::of(&fault, &file, path)))
}

fn item(mut fields: Map<String, Value>) -> Result<Item, Diagnostic> {
    let vary = take::<Map<String, Value>>(&mut fields, "vary")?;
    let wanted = take::<Wanted>(&mut fields, "generate")?;
    let rivals = fields.remove("distractors").map(|list| spell(&list));
    let options = take::<bool>(&mut fields, "options")?;
    let lines = take::<usize>(&mut fields, "lines")?;
    let spec = spec(fields)?;
    let distractors = rivals.map_or(Ok(Vec::new()), |list| distractors(&list, &spec))?;
    let refuse =
        |field, message: &str, hint: &str| Err(Diagnostic::option(field, message).hint(hint));
    let name_some = "add `distractors = [\"dynamic\", \"flat\"]`";
    let origin = match (vary, wanted) {
        (Some(_), Some(_)) => {
            return refuse("vary", "a generated program has no holes to vary", "remove `vary`");
        }
        (_, Some(_)) if spec.program.is_some() => {
            let hint = "remove `program`, or `generate`";
            return refuse("generate", "this question already has a program", hint);
        }
        (_, Some(_)) if spec.kind == "predict" && distractors.is_empty() => {
            return refuse("generate", "a generated question must tell semantics apart", name_some);
        }
        (_, Some(wanted)) => Origin::Generated(wanted),
        (Some(vary), _) => Origin::Template(Holes::new(&vary, &spec)?),
        (None, None) => Origin::Fixed,
    };
    if options == Some(true) && distractors.is_empty() {
        return refuse("options", "the wrong options come from named semantics", name_some);
    }
    if lines.is_some_and(|lines| lines > MOST_LINES) {
        return refuse(
            "lines",
            "this does not fit on a page",
            &format!("use {MOST_LINES} at most"),
        );
    }
    let has_options = options.unwrap_or(!distractors.is_empty());
    // By kind alone: room that followed the length of the answer would give it away.
    let lines = lines.unwrap_or(match &*spec.kind {
        "free" => 1,
        "predict" | "type" | "substitute" | "rename" => 3,
        "witness" => 5,
        _ => 10,
    });
    Ok(Item {
        blank: Question { spec, lines, distractors, ..Question::default() },
        has_options,
        origin,
    })
}

fn spec(fields: Map<String, Value>) -> Result<Spec, Diagnostic> {
    // One field at a time, so that the fault has a place.
    for (name, value) in &fields {
        let mut alone = record::fields(&Spec::default());
        alone.insert(name.clone(), value.clone());
        let Err(error) = serde_json::from_value::<Spec>(alone.into()) else { continue };
        let message = error.to_string();
        if !message.starts_with(&format!("unknown field `{name}`")) {
            return Err(Diagnostic::option(name, format!("in `{name}`: {message}")));
        }
        let known: Vec<_> = message.split('`').skip(3).step_by(2).chain(FIELDS).collect();
        let hint = match &**name {
            "answer" => "the right answer is computed; remove this".into(),
            _ => words::suggest(name, &known),
        };
        return Err(Diagnostic::option(name, format!("there is no field `{name}`")).hint(hint));
    }
    let mut spec: Spec = serde_json::from_value(fields.into()).map_err(|error| {
        Diagnostic::option("", error.to_string()).hint("add it, or name an `exercise`")
    })?;
    if spec.points.is_some_and(|points| !(0.0..=MOST_POINTS).contains(&points)) {
        return Err(Diagnostic::option("points", format!("points go from 0 to {MOST_POINTS}")));
    }
    let language: Language =
        spec.language.parse().map_err(|why| Diagnostic::option("language", why))?;
    spec.language = language.name().into();
    // The record says outright what the kinds would assume, and holds no empty field.
    let usual = match &*spec.kind {
        "predict" if language == Language::Cil => Some("cil"),
        "predict" => Some("static"),
        "reduce" => Some("subst"),
        _ => None,
    };
    spec.with = spec.with.or(usual.map(String::from));
    spec.given = spec.given.filter(|given| !given.is_empty());
    let points = Some((spec.weight() * 100.0).round() / 100.0);
    Ok(Spec { format: None, hints: Vec::new(), points, ..spec })
}

fn distractors(list: &str, spec: &Spec) -> Result<Vec<Distractor>, Diagnostic> {
    let fault = |message: String| Diagnostic::option("distractors", message);
    if spec.kind != "predict" {
        return Err(fault("only a `predict` question has distractors".into()).hint("remove them"));
    }
    let rivals = Semantics::parse_list(list).map_err(String::from).map_err(fault)?;
    if rivals.len() > MOST_DISTRACTORS {
        return Err(fault(format!("a question has {MOST_DISTRACTORS} distractors at most")));
    }
    let asked = spec.with.as_deref().and_then(|with| with.parse::<Semantics>().ok());
    for (index, &rival) in rivals.iter().enumerate() {
        spec.language
            .parse()
            .and_then(|language| Ok(rival.applies_to(language)?))
            .map_err(String::from)
            .map_err(fault)?;
        if asked == Some(rival) || rivals[..index].contains(&rival) {
            let message = format!("`{rival}` cannot be told from itself");
            return Err(fault(message).hint("name each semantics once, counting `with`"));
        }
    }
    let blank =
        |rival: Semantics| Distractor { answer: String::new(), semantics: rival.to_string() };
    Ok(rivals.into_iter().map(blank).collect())
}

fn take<T: DeserializeOwned>(
    fields: &mut Map<String, Value>,
    name: &str,
) -> Result<Option<T>, Diagnostic> {
    let read = fields.remove(name).map(serde_json::from_value).transpose();
    read.map_err(|error| Diagnostic::option(name, format!("in `{name}`: {error}")))
}
