//! Marks a class. Every row of the sheet and every paper of the record is accounted for.

use super::mark::{Mark, Marker};
use crate::exam::print::worded;
use crate::exam::record::{Question, Record, Student};
use crate::exam::sheet::{Answer, HandMarks, OpenRow, Submission, counted, rounded};
use crate::exam::{ExamError, parallel};
use crate::exercise::Verdict;
use crate::locale::{Argument, Message, message};
use crate::source::words;

/// A line of the marks: a submission, or a paper that has none.
pub(crate) struct Entry {
    pub student: Student,
    /// Its index in the record.
    pub paper: Option<usize>,
    pub status: Status,
    /// What the teacher should know about whose it is.
    pub note: Option<Message>,
    /// About the points that were given by hand.
    pub warnings: Vec<Message>,
    /// By question. Empty if there is no paper, or nothing to mark.
    pub marks: Vec<Mark>,
    /// Of a student's repeated submissions, only one counts.
    pub counts: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Status {
    Marked,
    Repeated,
    /// Some answers wait for a person.
    Incomplete,
    Missing,
    Unknown,
}

impl Status {
    /// As `marks.csv` has it in every locale.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Status::Marked => "marked",
            Status::Repeated => "repeated",
            Status::Incomplete => "incomplete",
            Status::Missing => "missing",
            Status::Unknown => "unknown",
        }
    }
}

impl From<Status> for Argument {
    fn from(status: Status) -> Self {
        Argument::Variant(status.name())
    }
}

impl Entry {
    fn unmarked(student: Student, paper: Option<usize>, status: Status) -> Self {
        let (warnings, marks) = (Vec::new(), Vec::new());
        Entry { student, paper, status, note: None, warnings, marks, counts: false }
    }

    /// Of the points so far.
    pub(crate) fn total(&self) -> Option<f64> {
        (!self.marks.is_empty()).then(|| self.marks.iter().map(|mark| mark.points).sum())
    }

    /// The total, if it counts and nothing is left to mark.
    pub(super) fn final_total(&self) -> Option<f64> {
        self.total().filter(|_| self.counts && self.status != Status::Incomplete)
    }

    /// The marks that wait for a person, each with its question's index.
    pub(crate) fn awaited(&self) -> impl Iterator<Item = (usize, &Mark)> {
        self.marks.iter().enumerate().filter(|(_, mark)| mark.marker == Marker::Awaited)
    }
}

struct Grader<'a> {
    record: &'a Record,
    hand: &'a HandMarks,
    /// By question: whether it is open and the sheet has nobody's answer, which is then on paper.
    is_on_paper: Vec<bool>,
}

/// The entries in the order of the record, then those of unknown students.
pub(crate) fn grade(
    record: &Record,
    submissions: &[Submission],
    hand: &HandMarks,
) -> Result<Vec<Entry>, ExamError> {
    let (mut handed_in, mut unknown) = (vec![Vec::new(); record.variants.len()], Vec::new());
    for submission in submissions {
        let identity = &submission.identity;
        if let Some(paper) = identity.paper {
            handed_in[paper].push(submission);
        } else {
            let (id, name) = (identity.id.clone(), identity.name.clone());
            let student = Student { id, name, ..Student::default() };
            let note = identity.note.clone();
            unknown.push(Entry { note, ..Entry::unmarked(student, None, Status::Unknown) });
        }
    }
    let is_on_paper = record.questions().iter().enumerate().map(|(index, question)| {
        question.is_open() && submissions.iter().all(|it| it.answers[index].written.is_empty())
    });
    let grader = Grader { record, hand, is_on_paper: is_on_paper.collect() };
    let known = parallel::map(message!(marks_progress), &record.variants, |paper, _| {
        grader.entries(paper, &handed_in[paper])
    })?;
    Ok(known.into_iter().flatten().chain(unknown).collect())
}

impl Grader<'_> {
    fn entries(&self, paper: usize, submissions: &[&Submission]) -> Result<Vec<Entry>, ExamError> {
        let student = &self.record.variants[paper].student;
        let blank = |status| Entry::unmarked(student.clone(), Some(paper), status);
        let (count, questions) = (submissions.len(), self.record.questions().len());
        let (mut entries, counted) = (Vec::new(), counted(submissions).unwrap_or(0));
        for (submission, number) in submissions.iter().zip(1_usize..) {
            let mut entry =
                Entry { note: submission.identity.note.clone(), ..blank(Status::Marked) };
            if count > 1 {
                let line = submission.line;
                let note = if number <= counted + 1 {
                    message!(marks_repeated, line, number, count)
                } else {
                    message!(marks_passed_over, line, is_empty = submission.is_empty())
                };
                (entry.status, entry.note) = (Status::Repeated, Some(note));
            }
            entry.marks = self.marks(paper, &submission.answers)?;
            entries.push(entry);
        }
        if count == 0 {
            let note = Some(message!(marks_no_row));
            if !(0..questions).any(|question| self.hand.has_points(paper, question)) {
                return Ok(vec![Entry { note, ..blank(Status::Missing) }]);
            }
            let marks = self.marks(paper, &vec![Answer::default(); questions])?;
            entries.push(Entry { note, marks, ..blank(Status::Marked) });
        }
        if let Some(entry) = entries.get_mut(counted) {
            entry.counts = true;
            self.add_hand_marks(paper, entry, count == 0);
        }
        Ok(entries)
    }

    fn marks(&self, own_paper: usize, answers: &[Answer]) -> Result<Vec<Mark>, ExamError> {
        let each = answers.iter().enumerate().map(|(index, answer)| {
            let paper = answer.shown.unwrap_or(own_paper);
            let variant = &self.record.variants[paper];
            Mark::new(paper, &variant.questions[index], answer)
                .map_err(|fault| variant.fault(index, &fault))
        });
        each.collect()
    }

    /// A student who has points by hand and no row in the sheet is marked wholly on paper.
    fn add_hand_marks(&self, paper: usize, entry: &mut Entry, is_all_on_paper: bool) {
        for (index, mark) in entry.marks.iter_mut().enumerate() {
            let given = self.hand.given(paper, index, &mark.written);
            let is_on_paper = is_all_on_paper || self.is_on_paper[index];
            if let Some(points) = given.points {
                (mark.points, mark.marker) = (points, Marker::Person);
            } else if is_on_paper || mark.verdict == Verdict::Unreadable {
                (mark.marker, entry.status) = (Marker::Awaited, Status::Incomplete);
            }
            mark.comment = given.comment;
            entry.warnings.extend(given.warning);
        }
    }
}

/// A row for each answer that waits for a person.
pub(crate) fn open_rows<'a>(record: &'a Record, entries: &'a [Entry]) -> Vec<OpenRow<'a>> {
    let mut rows = Vec::new();
    for entry in entries {
        let Some(paper) = entry.paper else { continue };
        for (index, mark) in entry.awaited() {
            let question = &record.variants[mark.paper].questions[index];
            let (id, answer, rubric) = (&*entry.student.id, &*mark.written, rubric(question, mark));
            rows.push(OpenRow { paper, id, index, question, answer, rubric });
        }
    }
    rows
}

/// What the marker goes by, on one line: the rubric, or else the right answer.
fn rubric(question: &Question, mark: &Mark) -> String {
    let criteria = question.rubric.iter().map(|criterion| {
        let points = message!(paper_points, points = rounded(criterion.points));
        message!(marks_criterion, points, text = words::squeeze(&criterion.text)).to_string()
    });
    let mut lines: Vec<_> = criteria.collect();
    let answer = match &question.spec.solution {
        Some(model) if question.is_open() => model.clone(),
        Some(_) | None => worded(question, &question.answer),
    };
    let answer = words::shorten(&answer.trim().replace('\n', " ↵ "), 500);
    if !answer.is_empty() && (lines.is_empty() || !question.is_open()) {
        let right = match question.letter {
            Some(letter) => message!(marks_right_option, letter, answer),
            None => message!(marks_right_answer, answer),
        };
        lines.push(right.to_string());
    }
    if mark.points > 0.0 {
        lines.push(message!(marks_so_far, points = rounded(mark.points)).to_string());
    }
    lines.join(" / ")
}
