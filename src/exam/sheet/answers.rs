//! An answer sheet: a column for each question, or a row for each answer.

use std::collections::HashMap;
use std::path::Path;

use super::{Sheet, is_blank, plain, tidy, unguarded};
use crate::exam::MOST_PAPERS;
use crate::source::words;

const MOST_SUBMISSIONS: usize = 3 * MOST_PAPERS;

/// One set of answers, under the id that the sheet gives.
pub struct Submission {
    pub line: usize,
    pub id: String,
    pub name: String,
    /// By question.
    pub answers: Vec<Option<String>>,
}

/// The submissions in the order of the sheet, and remarks on its columns.
pub fn read_answers(
    path: &Path,
    id_column: Option<&str>,
    questions: usize,
) -> Result<(Vec<Submission>, Vec<String>), String> {
    let sheet = Sheet::read(path, id_column)?;
    let question = sheet.column(&["question", "questao"]);
    match question.zip(sheet.column(&["answer", "response", "resposta"])) {
        Some(columns) => Ok((by_row(&sheet, columns.into(), questions)?, Vec::new())),
        None => by_column(&sheet, questions),
    }
}

fn too_many(sheet: &Sheet) -> String {
    let most = words::count(MOST_SUBMISSIONS, "submission");
    format!("{} has more than {most}\n  = help: keep the last of each student", sheet.path)
}

fn by_column(sheet: &Sheet, questions: usize) -> Result<(Vec<Submission>, Vec<String>), String> {
    let is_stray = |cell: &&String| number(cell).is_some_and(|n| !(1..=questions).contains(&n));
    if let Some(stray) = sheet.header.iter().find(is_stray) {
        let count = words::count(questions, "question");
        return Err(format!(
            "{} has a column `{}`, but the exam has {count}",
            sheet.path,
            tidy(stray)
        ));
    }
    let column =
        |n| sheet.only_column(&format!("answers to question {n}"), |it| number(it) == Some(n));
    let columns = (1..=questions).map(column).collect::<Result<Vec<_>, _>>()?;
    let absent: Vec<_> = (1..=questions).filter(|n| columns[n - 1].is_none()).collect();
    if absent.len() == questions {
        return Err(format!(
            "{} has no column of answers\n  = help: head them `q1`, `q2` and so on, or use the columns `id`, `question` and `answer`",
            sheet.path
        ));
    }
    if sheet.rows.len() > MOST_SUBMISSIONS {
        return Err(too_many(sheet));
    }
    let remarks =
        absent.iter().map(|n| format!("there is no column `q{n}`, so question {n} earns nothing"));
    let each = sheet.rows.iter().map(|row| Submission {
        line: row.line,
        id: sheet.id_of(row),
        name: sheet.name_of(row),
        answers: columns.iter().map(|column| answer(row.cell((*column)?))).collect(),
    });
    Ok((each.collect(), remarks.collect()))
}

/// A second answer to the same question starts another submission.
fn by_row(sheet: &Sheet, columns: [usize; 2], questions: usize) -> Result<Vec<Submission>, String> {
    let (mut all, mut latest) = (Vec::<Submission>::new(), HashMap::new());
    for row in &sheet.rows {
        let (id, label) = (sheet.id_of(row), row.cell(columns[0]));
        let Some(n) = number(label).filter(|n| (1..=questions).contains(n)) else {
            let message = format!("there is no question `{}`", words::shorten(&tidy(label), 40));
            return Err(sheet.fault(row, &message, &format!("use a number from 1 to {questions}")));
        };
        if latest.get(&id).is_none_or(|&at: &usize| all[at].answers[n - 1].is_some()) {
            if all.len() == MOST_SUBMISSIONS {
                return Err(too_many(sheet));
            }
            latest.insert(id.clone(), all.len());
            let (line, name, answers) = (row.line, sheet.name_of(row), vec![None; questions]);
            all.push(Submission { line, id: id.clone(), name, answers });
        }
        all[latest[&id]].answers[n - 1] = answer(row.cell(columns[1]));
    }
    Ok(all)
}

fn answer(cell: &str) -> Option<String> {
    (!is_blank(cell)).then(|| unguarded(cell).to_owned())
}

/// The question that a header such as `3`, `Q3` or `Question 3 (2 points)` stands for.
fn number(header: &str) -> Option<usize> {
    const WORDS: [&str; 8] =
        ["", "q", "question", "answer", "response", "questao", "pergunta", "resposta"];
    let (word, rest) = header.split_at(header.find(|c: char| c.is_ascii_digit())?);
    let after = rest.trim_start_matches(|c: char| c.is_ascii_digit());
    let stands_alone = plain(after).is_empty() || after.trim_start().starts_with([':', '(', '[']);
    let digits = &rest[..rest.len() - after.len()];
    digits.parse().ok().filter(|_| stands_alone && WORDS.contains(&&*plain(word)))
}
