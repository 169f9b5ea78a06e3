//! The columns of an answer sheet that hold answers, and the question of each.

use super::cell::{self, plain};
use super::error::SheetError;
use super::headers::{IdHeader, QuestionHeader, Word};
use super::platform::Recognised;
use super::table::{Reading, Table};
use crate::exam::record::{Label, Question};
use crate::locale::{Message, Prose, message};

pub(super) struct AnswerColumn {
    pub column: usize,
    /// Its index in a paper, unless what was asked says otherwise.
    pub question: usize,
    pub asked: Asked,
    /// Whether a platform wrote it, so that `-` is no response and a choice is given by its text.
    pub is_exported: bool,
}

/// Where an export repeats the text of the question.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Asked {
    Nowhere,
    InColumn(usize),
    InHeader,
}

/// The index of the question that a header or a cell names.
pub(super) fn index_of(header: &QuestionHeader, questions: &[Question]) -> Option<usize> {
    let label = Label { number: header.number, part: header.part };
    questions.iter().position(|question| question.label == label)
}

/// The columns that an exam's sheet may have, for a hint.
pub(super) fn expected(questions: &[Question]) -> Prose {
    let all: Vec<_> = questions.iter().map(|it| Prose::code_of(it.label.column())).collect();
    match &all[..] {
        [first, second, _, _, _, _, _, _, _, _, _, _, .., last] => {
            Prose::all_of([first.clone(), second.clone(), Prose::plain("…"), last.clone()])
        }
        _ => Prose::all_of(all),
    }
}

pub(super) fn find(
    table: &Table,
    questions: &[Question],
    variants: &dyn Fn(&str) -> Recognised,
) -> Result<Reading<Vec<AnswerColumn>>, SheetError> {
    let canvas: Vec<_> =
        (0..table.header.len()).filter(|&it| is_canvas(&table.header, it)).collect();
    let mut notes = Vec::new();
    let contents = if canvas.is_empty() {
        numbered(table, questions, variants, &mut notes)?
    } else {
        from_canvas(table, &canvas, questions, variants, &mut notes)?
    };
    Ok(Reading { contents, notes, warnings: Vec::new() })
}

/// Canvas heads an answer with the question's own id and text, and the next column with its points.
pub(super) fn is_canvas(header: &[String], column: usize) -> bool {
    let has_id = header[column].split_once(": ").is_some_and(|(id, _)| id.parse::<u64>().is_ok());
    has_id && header.get(column + 1).is_some_and(|next| cell::decimal(next).is_some())
}

fn from_canvas(
    table: &Table,
    columns: &[usize],
    questions: &[Question],
    variants: &dyn Fn(&str) -> Recognised,
    notes: &mut Vec<Message>,
) -> Result<Vec<AnswerColumn>, SheetError> {
    let named = columns.iter().map(|&column| {
        let (_, text) = table.header[column].split_once(": ")?;
        match variants(text) {
            Recognised::Variant(shown) => Some(shown.question),
            Recognised::Foreign | Recognised::Nothing => {
                QuestionHeader::of(text).and_then(|header| index_of(&header, questions))
            }
        }
    });
    let named: Vec<_> = named.collect();
    let is_in_order = named.iter().enumerate().all(|(index, it)| it.is_none_or(|it| it == index));
    let indices: Vec<usize> = match named.iter().position(Option::is_none) {
        None => named.into_iter().flatten().collect(),
        Some(_) if is_in_order && columns.len() == questions.len() => {
            notes.push(message!(sheet_taken_in_order, path = &table.path));
            (0..columns.len()).collect()
        }
        Some(unknown) => return Err(stray(table, columns[unknown], questions)),
    };
    let each = columns.iter().zip(indices).map(|(&column, question)| AnswerColumn {
        column,
        question,
        asked: Asked::InHeader,
        is_exported: true,
    });
    Ok(each.collect())
}

fn numbered(
    table: &Table,
    questions: &[Question],
    variants: &dyn Fn(&str) -> Recognised,
    notes: &mut Vec<Message>,
) -> Result<Vec<AnswerColumn>, SheetError> {
    let headers = table.header.iter().enumerate();
    let mut headers: Vec<_> =
        headers.filter_map(|(column, it)| Some((column, QuestionHeader::of(it)?))).collect();
    let asks_who = |&&(column, _): &&(usize, QuestionHeader)| {
        let text = plain(&table.header[column]);
        let text = text.trim_start_matches(|c: char| c.is_ascii_digit());
        IdHeader::of(text).is_some() && text.len() > 1 || ["name", "nome"].contains(&text)
    };
    if let Some(&(column, _)) = headers.iter().find(asks_who) {
        let (path, column) = (&table.path, table.title(column));
        let error = SheetError::new(message!(sheet_id_is_numbered, path, column));
        return Err(error.hint(message!(sheet_head_columns, columns = expected(questions))));
    }

    // Moodle puts what was asked under `Question 1`, beside `Response 1`.
    let all = headers.clone();
    let beside = |header: &QuestionHeader, word| {
        let wanted = QuestionHeader { word, ..*header };
        all.iter().find(|(_, other)| *other == wanted).map(|&(column, _)| column)
    };
    headers.retain(|(_, it)| it.word != Word::Question || beside(it, Word::Response).is_none());

    // Moodle numbers each part as a question of its own.
    let counts_parts = headers.iter().all(|(_, it)| it.word == Word::Response && it.part.is_none())
        && headers.len() == questions.len()
        && headers.iter().zip(1..).all(|((_, it), number)| it.number == number);
    if counts_parts && questions.iter().any(|it| it.label.part.is_some()) {
        notes.push(message!(sheet_taken_in_order, path = &table.path));
    }

    let mut found: Vec<AnswerColumn> = Vec::new();
    for (index, (column, header)) in headers.into_iter().enumerate() {
        let is_exported = header.word == Word::Response;
        let asked = beside(&header, Word::Question).filter(|_| is_exported);
        let tagged =
            asked.into_iter().flat_map(|it| table.rows.iter().map(move |row| row.cell(it)));
        let tagged = tagged.map(variants).find_map(|recognised| match recognised {
            Recognised::Variant(shown) => Some(shown.question),
            Recognised::Foreign | Recognised::Nothing => None,
        });
        let labelled = if counts_parts { Some(index) } else { index_of(&header, questions) };
        let question = tagged.or(labelled).ok_or_else(|| stray(table, column, questions))?;
        if let Some(first) = found.iter().find(|it| it.question == question && tagged.is_none()) {
            let (path, question) = (&table.path, questions[question].label);
            let (first, second) = (table.title(first.column), table.title(column));
            let cause = message!(sheet_two_answer_columns, path, question, first, second);
            return Err(SheetError::new(cause).hint(message!(sheet_rename_one)));
        }
        let asked = asked.map_or(Asked::Nowhere, Asked::InColumn);
        found.push(AnswerColumn { column, question, asked, is_exported });
    }
    found.extend(titled(table, questions, &found));
    Ok(found)
}

/// The columns that a form has headed with a question's title, for the questions that have no other.
fn titled(table: &Table, questions: &[Question], found: &[AnswerColumn]) -> Vec<AnswerColumn> {
    let titles: Vec<_> = questions.iter().map(|it| it.spec.title.as_deref().map(plain)).collect();
    let mut columns = Vec::new();
    for (question, title) in titles.iter().enumerate() {
        let is_unique = titles.iter().filter(|other| *other == title).count() == 1;
        let Some(title) = title.as_ref().filter(|it| is_unique && !it.is_empty()) else { continue };
        let same: Vec<_> = (0..table.header.len())
            .filter(|&it| plain(&table.header[it]) == *title && IdHeader::of(title).is_none())
            .collect();
        if let [column] = same[..]
            && found.iter().all(|it| it.question != question && it.column != column)
        {
            let asked = Asked::Nowhere;
            columns.push(AnswerColumn { column, question, asked, is_exported: false });
        }
    }
    columns
}

fn stray(table: &Table, column: usize, questions: &[Question]) -> SheetError {
    let (path, column) = (&table.path, table.title(column));
    let count = questions.last().map_or(0, |last| last.label.number);
    SheetError::new(message!(sheet_stray_column, path, column, count))
        .hint(message!(sheet_head_columns, columns = expected(questions)))
}
