//! What takes one answer: a plain question, or a part of one.

use serde_json::Value;

use super::fields::{self, Fields, take};
use crate::defined::Languages;
use crate::exam::record::{Criterion, Distractor, Label, MOST_LINES, Question};
use crate::exercise::{Kind, LanguageName, Spec};
use crate::locale::message;
use crate::run::Semantics;
use crate::source::{Diagnostic, Language};
use crate::view::settings::spell;

/// How a paper offers a question's answers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::exam) enum Offer {
    /// It offers none.
    Written,
    /// The right answer among the distractors' answers.
    Distractors,
    /// The author's own options.
    Choices { shuffled: bool },
}

const MOST_DISTRACTORS: usize = 7;
const MOST_POINTS: f64 = 10_000.0;

/// Its points are left unset if neither it nor a rubric gives them.
pub(super) fn read(
    label: Label,
    mut fields: Fields,
    languages: &Languages,
) -> Result<(Question, Offer), Diagnostic> {
    let kind = fields::kind(&fields)?;
    if kind == Some(Kind::Choice)
        && let Some(options) = fields.remove("options")
    {
        fields.insert("choices".into(), options);
    }
    if kind.is_some_and(|kind| !kind.needs_language()) && !fields.contains_key("program") {
        fields.entry("language").or_insert(LanguageName::default().name().into());
    }
    let rivals = fields.remove("distractors").map(|list| spell(&list));
    let options = take::<bool>(&mut fields, "options")?;
    let shuffle = take::<bool>(&mut fields, "shuffle")?;
    let lines = take::<usize>(&mut fields, "lines")?;
    let is_blank = take::<bool>(&mut fields, "ruled")? == Some(false);
    let show = fields.remove("show").map(figures);
    let rubric = take::<Vec<Criterion>>(&mut fields, "rubric")?.unwrap_or_default();

    let mut spec = explicit(Spec { languages: languages.clone(), ..fields::spec(fields)? })?;
    spec.points = points(spec.points, &rubric)?;
    let distractors = rivals.map_or(Ok(Vec::new()), |list| distractors(&list, &spec))?;
    let offer = offer(&spec, options, shuffle, !distractors.is_empty())?;
    if lines.is_some_and(|lines| lines > MOST_LINES) {
        let fault = Diagnostic::option("lines", message!(exam_too_many_lines));
        return Err(fault.hint(message!(exam_too_many_lines_hint, most = MOST_LINES)));
    }
    let lines = lines.unwrap_or(usual_lines(spec.kind));
    let question =
        Question { label, spec, lines, is_blank, show, rubric, distractors, ..Question::default() };
    Ok((question, offer))
}

/// By kind alone: room that followed the length of the answer would give it away.
fn usual_lines(kind: Kind) -> usize {
    match kind {
        Kind::Choice => 0,
        Kind::Free => 1,
        Kind::Predict | Kind::Type | Kind::Substitute | Kind::Rename => 3,
        Kind::Witness => 5,
        Kind::Reduce | Kind::Derive | Kind::Program | Kind::Compile | Kind::Define | Kind::Open => {
            10
        }
    }
}

/// One figure, a list of them, or `false` for none.
fn figures(show: Value) -> Vec<String> {
    if let Value::Array(list) = &show {
        return list.iter().map(spell).collect();
    }
    if show == false { Vec::new() } else { vec![spell(&show)] }
}

/// The record says outright what the kinds would assume, and holds no empty field.
fn explicit(spec: Spec) -> Result<Spec, Diagnostic> {
    let usual = match (spec.kind, spec.whole_language()?) {
        (Kind::Predict, Language::Defined(authored)) => {
            authored.semantics.first().map(|it| it.name)
        }
        (Kind::Reduce, language @ Language::Defined(_)) => {
            let mut all = language.definition().into_iter().flat_map(|it| it.semantics());
            all.find(|system| system.steps()).map(|system| system.name.as_str())
        }
        (Kind::Predict, Language::Cil) => Some("cil"),
        (Kind::Predict, _) => Some("static"),
        (Kind::Reduce, _) => Some("subst"),
        (_, _) => None,
    };
    let with = spec.with.or(usual.map(String::from));
    let given = spec.given.filter(|given| !given.is_empty());
    Ok(Spec { format: None, hints: Vec::new(), with, given, ..spec })
}

pub(super) fn check_points(points: f64) -> Result<(), Diagnostic> {
    if (0.0..=MOST_POINTS).contains(&points) {
        return Ok(());
    }
    Err(Diagnostic::option("points", message!(exam_points_range, most = MOST_POINTS)))
}

/// Without points of its own, a question is worth what its rubric can give.
fn points(written: Option<f64>, rubric: &[Criterion]) -> Result<Option<f64>, Diagnostic> {
    let most: f64 = rubric.iter().map(|criterion| criterion.points.max(0.0)).sum();
    let points = written.or((most > 0.0).then_some(most));
    points.map_or(Ok(()), check_points)?;
    Ok(points)
}

fn offer(
    spec: &Spec,
    options: Option<bool>,
    shuffle: Option<bool>,
    has_distractors: bool,
) -> Result<Offer, Diagnostic> {
    if spec.kind == Kind::Choice {
        return Ok(Offer::Choices { shuffled: shuffle.unwrap_or(true) });
    }
    if shuffle.is_some() {
        let fault = Diagnostic::option("shuffle", message!(exam_shuffle));
        return Err(fault.hint(message!(exam_remove_it_hint)));
    }
    match (options, has_distractors) {
        (Some(true), false) => Err(Diagnostic::option("options", message!(exam_options_alone))
            .hint(message!(exam_name_distractors_hint))),
        (Some(true) | None, true) => Ok(Offer::Distractors),
        (Some(false), _) | (None, false) => Ok(Offer::Written),
    }
}

/// Whether its `with` names more than one semantics.
pub(super) fn asks_several(spec: &Spec) -> bool {
    let asked = spec.whole_language().ok().zip(spec.with.as_deref());
    asked.is_some_and(|(language, with)| {
        Semantics::list_in(language, with).is_ok_and(|it| it.len() > 1)
    })
}

fn distractors(list: &str, spec: &Spec) -> Result<Vec<Distractor>, Diagnostic> {
    let fault = |message| Diagnostic::option("distractors", message);
    if spec.kind != Kind::Predict {
        return Err(fault(message!(distractors_kind)).hint(message!(distractors_remove_hint)));
    }
    if asks_several(spec) {
        return Err(fault(message!(distractors_several)).hint(message!(distractors_remove_hint)));
    }
    let language = spec.whole_language()?;
    let rivals = Semantics::list_in(language, list).map_err(|why| why.in_option("distractors"))?;
    if rivals.len() > MOST_DISTRACTORS {
        return Err(fault(message!(distractors_count, most = MOST_DISTRACTORS)));
    }
    let asked = spec.with.as_deref().and_then(|with| Semantics::named(language, with).ok());
    let mut distractors = Vec::new();
    for (index, &rival) in rivals.iter().enumerate() {
        rival.applies_to(language).map_err(fault)?;
        let semantics = rival.to_string();
        if asked == Some(rival) || rivals[..index].contains(&rival) {
            let hint = message!(distractors_repeated_hint);
            return Err(fault(message!(distractors_repeated, semantics)).hint(hint));
        }
        distractors.push(Distractor { answer: String::new(), semantics });
    }
    Ok(distractors)
}
