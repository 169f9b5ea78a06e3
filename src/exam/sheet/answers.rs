//! An answer sheet: a column for each question, or a row for each answer.

use std::cell::LazyCell;
use std::collections::HashMap;
use std::path::Path;

use super::attempts;
use super::cell::{self, is_blank, plain, quoted, unguarded};
use super::class::Class;
use super::columns::{self, AnswerColumn, Asked};
use super::error::SheetError;
use super::headers::{self, IdHeader, QuestionHeader, Word};
use super::identity::{Identity, identify};
use super::platform::{Recognised, Variants};
use super::table::{Fit, Reading, Settings, Sought, Table};
use super::workbook::Row;
use crate::exam::MOST_PAPERS;
use crate::exam::record::{Question, Record};
use crate::locale::{Message, message};

const MOST_SUBMISSIONS: usize = 3 * MOST_PAPERS;

pub(super) const QUESTION_HEADERS: [&str; 3] = ["question", "questao", "pergunta"];
pub(super) const ANSWER_HEADERS: [&str; 3] = ["answer", "response", "resposta"];

/// One set of answers.
pub(crate) struct Submission {
    pub line: usize,
    pub identity: Identity,
    /// By question.
    pub answers: Vec<Answer>,
    /// Whether a platform says that it was never handed in.
    pub is_unfinished: bool,
}

impl Submission {
    pub(in crate::exam) fn is_empty(&self) -> bool {
        self.answers.iter().all(|answer| answer.written.is_empty())
    }
}

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Answer {
    /// Empty if there is none.
    pub written: String,
    /// Whether a platform wrote it, and so gives a choice by its text.
    pub is_exported: bool,
    /// The paper whose variant of the question a platform showed, if the export says.
    pub shown: Option<usize>,
}

/// The submissions, each student's from the first to the last.
pub(crate) fn read_answers(
    path: &Path,
    settings: &Settings,
    record: &Record,
) -> Result<Reading<Vec<Submission>>, SheetError> {
    let named = settings.id_column.as_deref();
    let hint = message!(sheet_no_header_hint);
    let sought = Sought { fit: &|cells| fit(cells, named), column: named.unwrap_or("id"), hint };
    let mut table = Table::read(path, settings, &sought)?;
    table.rows.retain(|row| !is_average(row));

    let class = Class::new(record.variants.iter().map(|variant| &variant.student));
    match (table.column(&QUESTION_HEADERS), table.column(&ANSWER_HEADERS)) {
        (Some(question), Some(answer)) => {
            let Reading { contents, notes, mut warnings } =
                identify(&table, &class, named, &[question, answer])?;
            let mut contents = by_row(&table, contents, [question, answer], record.questions())?;
            // Its submissions are pieced together in the order of the rows, whatever their times.
            warnings.extend(attempts::put_in_order(&mut contents, &[]));
            Ok(Reading { contents, notes, warnings })
        }
        _ => by_column(table, &class, named, record),
    }
}

/// Moodle ends its report with these.
fn is_average(row: &Row) -> bool {
    const LABELS: [&str; 5] =
        ["overallaverage", "groupaverage", "mediageral", "mediaglobal", "mediadogrupo"];
    let first = row.cells.iter().find(|cell| !is_blank(cell));
    first.is_some_and(|cell| LABELS.contains(&plain(cell).trim_end_matches(char::is_numeric)))
}

/// A row of answers such as `n,3` has an id's header and a question's too, but comes later.
fn fit(cells: &[String], named: Option<&str>) -> Option<Fit> {
    let has_ids = cells.iter().any(|cell| match named {
        Some(name) => headers::is_named(cell, name),
        None => IdHeader::of(cell).is_some(),
    });
    let words: Vec<_> = cells.iter().filter_map(|it| Some(QuestionHeader::of(it)?.word)).collect();
    let has = |headers: &[&str]| cells.iter().any(|cell| headers.contains(&&*plain(cell)));
    let is_sure = words.iter().any(|&word| word != Word::None)
        || (has(&QUESTION_HEADERS) && has(&ANSWER_HEADERS))
        || (0..cells.len()).any(|column| columns::is_canvas(cells, column));
    match (has_ids, is_sure) {
        (true, true) => Some(Fit::Whole(0)),
        (true, false) if !words.is_empty() => Some(Fit::Whole(1)),
        (false, true) if named.is_none() => Some(Fit::Whole(1)),
        (true, false) => Some(Fit::Partial),
        (false, _) => None,
    }
}

fn too_many(table: &Table) -> SheetError {
    SheetError::new(message!(sheet_too_many, path = &table.path, most = MOST_SUBMISSIONS))
        .hint(message!(sheet_too_many_hint))
}

fn by_column(
    table: Table,
    class: &Class,
    named: Option<&str>,
    record: &Record,
) -> Result<Reading<Vec<Submission>>, SheetError> {
    if table.rows.len() > MOST_SUBMISSIONS {
        return Err(too_many(&table));
    }
    let (questions, variants) = (record.questions(), LazyCell::new(|| Variants::new(record)));
    let found = columns::find(&table, questions, &|text| variants.by_tag(text))?;
    let columns = found.contents;
    if columns.is_empty() && !questions.iter().all(Question::is_open) {
        let error = SheetError::new(message!(sheet_no_answers, path = &table.path));
        return Err(error.hint(message!(sheet_no_answers_hint)));
    }
    let mut taken = Vec::new();
    for it in &columns {
        taken.push(it.column);
        match it.asked {
            Asked::InColumn(asked) => taken.push(asked),
            Asked::InHeader => taken.push(it.column + 1),
            Asked::Nowhere => {}
        }
    }
    let Reading { contents: identities, mut notes, mut warnings } =
        identify(&table, class, named, &taken)?;
    notes.extend(found.notes);

    let mut submissions = Vec::new();
    for (row, identity) in table.rows.iter().zip(identities) {
        let mut answers = vec![Answer::default(); questions.len()];
        for column in &columns {
            let asked = match column.asked {
                Asked::Nowhere => None,
                Asked::InColumn(asked) => Some((row.cell(asked), &*variants)),
                Asked::InHeader => Some((&*table.header[column.column], &*variants)),
            };
            let placed = place(row, column, asked, identity.paper, &mut answers);
            placed.map_err(|(cause, hint)| table.error_at(row, cause).hint(hint))?;
        }
        let is_unfinished = attempts::is_unfinished(&table, row);
        submissions.push(Submission { line: row.line, identity, answers, is_unfinished });
    }
    warnings.extend(attempts::put_in_order(&mut submissions, &attempts::timelines(&table)));
    warnings.extend(gaps(&columns, &submissions, record));
    Ok(Reading { contents: submissions, notes, warnings })
}

/// Puts a cell among the answers, under the question that it answers. An error has its hint.
fn place(
    row: &Row,
    column: &AnswerColumn,
    asked: Option<(&str, &Variants)>,
    own_paper: Option<usize>,
    answers: &mut [Answer],
) -> Result<(), (Message, Message)> {
    let (written, is_exported) = (written(row.cell(column.column)), column.is_exported);
    if written.is_empty() || (is_exported && written.trim() == "-") {
        return Ok(());
    }
    let (mut question, mut shown) = (column.question, None);
    if let Some((text, variants)) = asked {
        match variants.by_tag(text) {
            Recognised::Variant(it) => (question, shown) = (it.question, Some(it.paper)),
            Recognised::Nothing => {
                shown = own_paper.and_then(|own| variants.by_program(text, question, own));
            }
            Recognised::Foreign => {
                let cause = message!(sheet_foreign_question, text = quoted(text));
                return Err((cause, message!(sheet_foreign_question_hint)));
            }
        }
    }
    if !answers[question].written.is_empty() {
        let (first, second) = (quoted(&answers[question].written), quoted(&written));
        return Err((message!(sheet_two_answers, first, second), message!(sheet_two_answers_hint)));
    }
    answers[question] = Answer { written, is_exported, shown };
    Ok(())
}

/// Warnings of what the sheet does not say.
fn gaps(columns: &[AnswerColumn], submissions: &[Submission], record: &Record) -> Vec<Message> {
    let is_platform = columns.iter().any(|it| it.is_exported);
    let mut warnings = Vec::new();
    for (index, asked) in record.questions().iter().enumerate().filter(|(_, it)| !it.is_open()) {
        let (column, question) = (asked.label.column(), asked.label);
        let known = submissions.iter().filter(|it| it.identity.paper.is_some());
        let mut given = known.map(|it| &it.answers[index]).filter(|it| !it.written.is_empty());
        let varies = || record.variants.iter().any(|it| it.questions[index].spec != asked.spec);
        if given.clone().next().is_none() && columns.iter().all(|it| it.question != index) {
            warnings.push(message!(sheet_no_column_for_question, column, question));
        } else if is_platform && given.any(|it| it.shown.is_none()) && varies() {
            warnings.push(message!(sheet_variant_unknown, question));
        }
    }
    warnings
}

/// A second answer to the same question starts another submission.
fn by_row(
    table: &Table,
    identities: Vec<Identity>,
    [question, answer]: [usize; 2],
    questions: &[Question],
) -> Result<Vec<Submission>, SheetError> {
    let (mut all, mut latest) = (Vec::<Submission>::new(), HashMap::new());
    for (row, identity) in table.rows.iter().zip(identities) {
        let index = question_in(table, row, question, questions)?;
        let who = identity.paper.ok_or_else(|| identity.id.clone());
        if latest.get(&who).is_none_or(|&at: &usize| !all[at].answers[index].written.is_empty()) {
            if all.len() == MOST_SUBMISSIONS {
                return Err(too_many(table));
            }
            latest.insert(who.clone(), all.len());
            let answers = vec![Answer::default(); questions.len()];
            all.push(Submission { line: row.line, identity, answers, is_unfinished: false });
        }
        all[latest[&who]].answers[index].written = written(row.cell(answer));
    }
    Ok(all)
}

/// The index of the question that a row names in this column.
pub(super) fn question_in(
    table: &Table,
    row: &Row,
    column: usize,
    questions: &[Question],
) -> Result<usize, SheetError> {
    let label = cell::integer(row.cell(column)).unwrap_or_else(|| row.cell(column).to_owned());
    let index = QuestionHeader::of(&label).and_then(|it| columns::index_of(&it, questions));
    index.ok_or_else(|| {
        let error = table.error_at(row, message!(sheet_no_question, label = quoted(&label)));
        error.hint(message!(sheet_no_question_hint, labels = columns::expected(questions)))
    })
}

fn written(cell: &str) -> String {
    if is_blank(cell) { String::new() } else { unguarded(cell).to_owned() }
}
