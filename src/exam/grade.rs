//! Marks a class. Every row of the sheet and every paper of the record is accounted for.

use std::collections::HashMap;

use super::record::{Question, Record, Student, Variant};
use super::sheet::{Submission, integer};
use super::{Trouble, parallel};
use crate::exercise::{Exercise, Kind, Spec, Verdict};
use crate::source::{Diagnostic, Language, words};

/// A line of the marks: a submission, or a paper that has none.
pub struct Entry {
    pub student: Student,
    pub status: Status,
    /// What the teacher should know about it.
    pub note: Option<String>,
    /// By question. Empty if there is no paper or no submission.
    pub marks: Vec<Mark>,
    /// Of a student's repeated submissions, only the last counts in the statistics.
    pub counts: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Status {
    Marked,
    Repeated,
    Missing,
    Unknown,
}

pub struct Mark {
    pub written: String,
    pub verdict: Verdict,
    pub points: f64,
    /// The semantics that gives this wrong answer.
    pub misconception: Option<String>,
    pub feedback: String,
}

impl Status {
    pub fn name(self) -> &'static str {
        match self {
            Status::Marked => "marked",
            Status::Repeated => "repeated",
            Status::Missing => "missing",
            Status::Unknown => "unknown",
        }
    }
}

impl Entry {
    pub fn total(&self) -> Option<f64> {
        (!self.marks.is_empty()).then(|| self.marks.iter().map(|mark| mark.points).sum())
    }
}

/// The entries in the order of the record, then those of unknown students.
pub fn grade(record: &Record, submissions: &[Submission]) -> Result<Vec<Entry>, Trouble> {
    let mut alike: HashMap<String, Vec<usize>> = HashMap::new();
    for (index, variant) in record.variants.iter().enumerate() {
        alike.entry(loose(&variant.student.id)).or_default().push(index);
    }
    let (mut handed_in, mut unknown) = (vec![Vec::new(); record.variants.len()], Vec::new());
    for submission in submissions {
        let near = alike.get(&loose(&submission.id)).filter(|_| !submission.id.is_empty());
        let near = near.map_or(&[][..], Vec::as_slice);
        let id_of = |&index: &usize| &record.variants[index].student.id;
        match (near.iter().find(|index| *id_of(index) == submission.id), near) {
            (Some(&index), _) | (None, &[index]) => handed_in[index].push(submission),
            _ => unknown.push(stranger(submission, near.iter().map(id_of).collect())),
        }
    }
    let known = parallel::map("Marking", &record.variants, |index, variant| {
        entries(variant, &handed_in[index])
    })?;
    Ok(known.into_iter().flatten().chain(unknown).collect())
}

/// An id without what a spreadsheet or a typist may change: case, and leading or decimal zeros.
fn loose(id: &str) -> String {
    integer(id).as_deref().unwrap_or(id).trim_start_matches('0').to_lowercase()
}

fn stranger(Submission { line, id, name, .. }: &Submission, near: Vec<&String>) -> Entry {
    let note = match near.is_empty() {
        _ if id.is_empty() => format!("line {line} has no id"),
        true => format!("line {line} has an id that is on no paper"),
        false => format!("line {line} could be {}", words::list(near, "or")),
    };
    let student = Student { id: id.clone(), name: name.clone(), ..Student::default() };
    Entry { student, status: Status::Unknown, note: Some(note), marks: Vec::new(), counts: false }
}

fn entries(variant: &Variant, submissions: &[&Submission]) -> Result<Vec<Entry>, Trouble> {
    let student = || variant.student.clone();
    if submissions.is_empty() {
        let (status, note) = (Status::Missing, Some("the sheet has no row with this id".into()));
        return Ok(vec![Entry {
            student: student(),
            status,
            note,
            marks: Vec::new(),
            counts: false,
        }]);
    }
    let each =
        submissions.iter().enumerate().map(|(turn, Submission { line, id, answers, .. })| {
            let marks =
                variant.questions.iter().zip(answers).enumerate().map(|(index, (it, answer))| {
                    mark(it, answer.as_deref().unwrap_or(""))
                        .map_err(|it| variant.trouble(index, &it))
                });
            let (status, note) = match submissions.len() {
                1 if *id == variant.student.id => (Status::Marked, None),
                1 => (Status::Marked, Some(format!("line {line} writes this id as {id}"))),
                count => {
                    let note = format!("line {line} is submission {} of {count}", turn + 1);
                    (Status::Repeated, Some(note))
                }
            };
            let (marks, counts) = (marks.collect::<Result<_, _>>()?, turn + 1 == submissions.len());
            Ok(Entry { student: student(), status, note, marks, counts })
        });
    each.collect()
}

fn mark(question: &Question, written: &str) -> Result<Mark, Diagnostic> {
    let _turn = parallel::turn(&question.spec, written);
    let exercise = Exercise::new(question.spec.clone())?;
    let is_number = question.spec.kind == Kind::Predict && exercise.language != Language::Blaise;
    let number = integer(written).filter(|_| is_number);
    let answer = chosen(question, written).or(number.as_deref()).unwrap_or(written);
    let marking = exercise.mark(answer);
    // Several semantics may give one answer. The question was set to reveal its distractor's.
    let matches: Vec<_> = marking.matches.iter().map(ToString::to_string).collect();
    let mut distractors = question.distractors.iter();
    let intended = distractors.find(|distractor| {
        let with = Some(distractor.semantics.clone());
        let rival = || Exercise::new(Spec { with, ..question.spec.clone() });
        marking.verdict == Verdict::Wrong
            && (matches.contains(&distractor.semantics)
                || rival().is_ok_and(|rival| rival.mark(answer).verdict == Verdict::Correct))
    });
    Ok(Mark {
        written: written.into(),
        verdict: marking.verdict,
        // Rounded here, so that a total is the sum of the marks as they are shown.
        points: (marking.score * question.points() * 100.0).round() / 100.0,
        misconception: intended.map(|it| &it.semantics).or(matches.first()).cloned(),
        feedback: marking.feedback.to_string(),
    })
}

/// The option that `B`, `(b)`, `option B` or `B) 12` picks.
fn chosen<'a>(question: &'a Question, written: &str) -> Option<&'a str> {
    let written = written.trim().to_lowercase();
    let written = written.strip_prefix("option").unwrap_or(&written);
    let mut rest = written.trim_start_matches([' ', '(', '[']).chars();
    let first = rest.next()?.to_ascii_uppercase();
    let (_, option) = question.lettered().find(|&(letter, _)| letter == first)?;
    let after = rest.as_str().trim_start_matches([' ', ')', ']', '.', ':']);
    let repeats = after.len() < rest.as_str().len() && after == option.trim().to_lowercase();
    (after.is_empty() || repeats).then_some(option)
}
