//! The mark of one answer.

use super::choice::{self, Lettered};
use crate::exam::record::Question;
use crate::exam::sheet::{Answer, integer, is_formula_error, is_uncalculated};
use crate::exercise::{Exercise, Kind, Marking, Verdict};
use crate::locale::{Message, Prose, message};
use crate::source::Diagnostic;

pub(crate) struct Mark {
    /// The paper whose variant of the question it answers.
    pub paper: usize,
    pub written: String,
    /// What the program made of it, whatever a person then said.
    pub verdict: Verdict,
    /// Whether it was understood, though it may still need a person.
    pub was_read: bool,
    /// Not rounded.
    pub points: f64,
    pub marker: Marker,
    /// The semantics that gives this wrong answer.
    pub misconception: Option<String>,
    pub feedback: Prose,
    /// The teacher's.
    pub comment: String,
}

/// Who gives the points.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Marker {
    Program,
    Person,
    /// A person, who has yet to.
    Awaited,
}

impl Mark {
    pub(super) fn new(
        paper: usize,
        question: &Question,
        answer: &Answer,
    ) -> Result<Self, Diagnostic> {
        let mut mark = Mark {
            paper,
            written: answer.written.clone(),
            verdict: Verdict::Unreadable,
            was_read: false,
            points: 0.0,
            marker: Marker::Program,
            misconception: None,
            feedback: Prose::default(),
            comment: String::new(),
        };
        let exercise = question.exercise()?;
        match read(question, &exercise, answer) {
            Ok(meant) => {
                let marking = exercise.mark(&meant);
                mark.misconception = misconception(question, &meant, &marking);
                (mark.verdict, mark.was_read) = (marking.verdict, marking.was_read);
                mark.points = marking.score * question.points();
                mark.feedback = marking.feedback;
            }
            Err(cause) => mark.feedback = cause.into(),
        }
        if question.is_void() && mark.verdict != Verdict::Correct {
            (mark.verdict, mark.misconception) = (Verdict::Unreadable, None);
            mark.feedback = message!(marks_void).into();
        }
        Ok(mark)
    }
}

/// What a cell stands for, or why only a person can tell.
fn read(question: &Question, exercise: &Exercise, answer: &Answer) -> Result<String, Message> {
    let written = &*answer.written;
    if is_uncalculated(written) {
        return Err(message!(marks_uncalculated));
    }
    if is_formula_error(written) {
        return Err(message!(marks_formula_error));
    }
    if ["-", "–", "—"].contains(&written.trim()) {
        // It usually stands for a blank, but it also says "no free names".
        let is_right = exercise.mark("none").verdict == Verdict::Correct;
        return if is_right { Err(message!(marks_dash)) } else { Ok(String::new()) };
    }
    if !question.options.is_empty()
        && !written.is_empty()
        && let Some(option) = chosen(question, exercise, answer)?
    {
        return Ok(option.to_owned());
    }
    // The exercise would take a letter by the author's order, and the paper may have another.
    if question.spec.kind == Kind::Choice && !written.is_empty() {
        return Err(message!(marks_no_option));
    }
    // Only as a last resort, since in an output `1 500` is two numbers.
    let number = integer(written).filter(|number| {
        number != written && exercise.mark(written).verdict == Verdict::Unreadable
    });
    Ok(number.unwrap_or_else(|| written.to_owned()))
}

/// The option that an answer picks. Nothing, if it is to be marked as it is written.
fn chosen<'a>(
    question: &'a Question,
    exercise: &Exercise,
    answer: &Answer,
) -> Result<Option<&'a str>, Message> {
    let option = |letter| question.lettered().find(|it| it.0 == letter).map(|(_, text)| text);
    let readings = choice::lettered(&answer.written);
    let by_text = [&*answer.written, choice::without_lead(answer.written.trim())];
    let by_text = by_text.into_iter().find_map(|text| with_text(question, text));
    match (by_text, readings.first()) {
        (Some(text), Some(Lettered { letter, values })) if values.is_empty() => {
            let differs = !answer.is_exported && option(*letter).is_some_and(|it| it != text);
            if differs { Err(message!(marks_letter_or_text)) } else { Ok(Some(text)) }
        }
        (Some(text), _) => Ok(Some(text)),
        (None, None) => Ok(None),
        (None, Some(first)) => {
            for Lettered { letter, values } in &readings {
                let Some(text) = option(*letter) else { continue };
                let agrees = |value: &&str| is_option(question, exercise, value, text);
                if values.is_empty() || values.iter().any(agrees) {
                    return Ok(Some(text));
                }
            }
            // As in `a type error`, where the letter is a word.
            let whole = exercise.mark(&answer.written);
            let is_a_word = answer.written.trim().to_lowercase().starts_with("a ");
            match option(first.letter) {
                _ if is_a_word && whole.verdict == Verdict::Correct => Ok(None),
                Some(_) => Err(message!(marks_contradiction, letter = first.letter)),
                None => Err(message!(marks_no_such_option, letter = first.letter)),
            }
        }
    }
}

/// The option with just this text, or else the only one that differs from it in form alone.
fn with_text<'a>(question: &'a Question, text: &str) -> Option<&'a str> {
    let options = question.options.iter().map(String::as_str);
    let alike: Vec<_> = options.filter(|option| choice::is_same_text(option, text)).collect();
    match alike[..] {
        [only] => Some(only),
        _ => alike.into_iter().find(|option| option.trim() == text.trim()),
    }
}

/// Whether a value is this option, in its own words or in others that the marker knows.
fn is_option(question: &Question, exercise: &Exercise, value: &str, option: &str) -> bool {
    if let Some(named) = with_text(question, value) {
        return named == option;
    }
    if question.spec.kind == Kind::Choice {
        return false;
    }
    let accepts = |it: &Exercise, text| it.mark(text).verdict == Verdict::Correct;
    let distractor = question.distractors.iter().find(|it| it.answer == option);
    match distractor {
        Some(it) => rival(question, &it.semantics).is_some_and(|rival| accepts(&rival, value)),
        None => accepts(exercise, option) && accepts(exercise, value),
    }
}

/// The question under a distractor's semantics.
fn rival(question: &Question, semantics: &str) -> Option<Exercise> {
    let mut rival = question.clone();
    rival.spec.with = Some(semantics.to_owned());
    rival.exercise().ok()
}

/// Several semantics may give one answer. The question was set to reveal its distractor's.
fn misconception(question: &Question, answer: &str, marking: &Marking) -> Option<String> {
    if marking.verdict != Verdict::Wrong {
        return None;
    }
    let matches: Vec<_> = marking.matches.iter().map(ToString::to_string).collect();
    let gives_it = |semantics: &&String| {
        let is_right = |rival: Exercise| rival.mark(answer).verdict == Verdict::Correct;
        matches.contains(semantics) || rival(question, semantics).is_some_and(is_right)
    };
    let intended = question.distractors.iter().map(|it| &it.semantics).find(gives_it);
    intended.or(matches.first()).cloned()
}
