//! `by-hand.csv`: the answers that need a person, and the points that a person gave. Rows are added
//! at its end, and no byte that is already there changes.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use super::answers::{ANSWER_HEADERS, QUESTION_HEADERS, question_in};
use super::cell::{self, is_blank, plain, quoted};
use super::class::Ids;
use super::error::SheetError;
use super::table::{Fit, Settings, Sought, Table, TextForm, load};
use super::workbook::Row;
use super::write::{Dialect, rounded};
use crate::exam::record::{Question, Record};
use crate::files;
use crate::locale::{Message, message};
use crate::source::words;

const FILE: &str = "by-hand.csv";
/// What a spreadsheet may have made of it. These are read, and never written.
const WORKBOOKS: [&str; 3] = ["by-hand.xlsx", "by-hand.xls", "by-hand.ods"];

const ID_HEADERS: [&str; 3] = ["id", "studentid", "numero"];
const POINTS_HEADERS: [&str; 4] = ["points", "pontos", "cotacao", "pontuacao"];
const COMMENT_HEADERS: [&str; 4] = ["comment", "comments", "comentario", "comentarios"];
const HEADER: [&str; 7] = ["id", "question", "answer", "points", "comment", "out of", "rubric"];

/// A spreadsheet's cell holds little more.
const MOST_ANSWER_CHARS: usize = 30_000;
/// Two answers are the same if this many of their characters are.
const COMPARED_CHARS: usize = 1_000;

pub(crate) struct HandMarks {
    path: PathBuf,
    /// By paper, or by nothing for everyone, and by question.
    rows: HashMap<(Option<usize>, usize), Vec<HandRow>>,
    /// `by-hand.csv`, if it is there.
    saved: Option<Saved>,
}

struct Saved {
    bytes: Vec<u8>,
    header: Vec<String>,
    form: Option<TextForm>,
}

struct HandRow {
    path: String,
    line: usize,
    answer: String,
    points: Option<f64>,
    comment: String,
}

/// What a person has said of one answer.
#[derive(Default)]
pub(crate) struct Given {
    pub points: Option<f64>,
    pub comment: String,
    pub warning: Option<Message>,
}

/// An answer that waits for a person.
pub(crate) struct OpenRow<'a> {
    pub paper: usize,
    pub id: &'a str,
    pub index: usize,
    pub question: &'a Question,
    pub answer: &'a str,
    pub rubric: String,
}

/// The files of hand marks that an exam's folder has.
pub(super) fn files_in(folder: &Path) -> impl Iterator<Item = PathBuf> {
    [FILE].into_iter().chain(WORKBOOKS).map(|name| folder.join(name)).filter(|path| path.exists())
}

impl HandMarks {
    /// Reads the files in an exam's folder, and any others that are named.
    pub(crate) fn read(
        folder: &Path,
        others: &[PathBuf],
        settings: &Settings,
        record: &Record,
    ) -> Result<Self, SheetError> {
        let mut marks = HandMarks { path: folder.join(FILE), rows: HashMap::new(), saved: None };
        let ids = Ids::new(record.variants.iter().map(|it| it.student.id.clone()));
        let settings = Settings { encoding: settings.encoding, ..Settings::default() };
        let fit = |cells: &[String]| {
            let has = |names: &[&str]| cells.iter().any(|cell| names.contains(&&*plain(cell)));
            let is_whole = has(&ID_HEADERS) && has(&QUESTION_HEADERS) && has(&POINTS_HEADERS);
            is_whole.then_some(Fit::Whole(0))
        };
        let sought = Sought { fit: &fit, column: "points", hint: message!(hand_header_hint) };
        for path in files_in(folder).chain(others.iter().cloned()) {
            let bytes = load(&path, files::TEXT_BYTES)?;
            if bytes.is_empty() {
                continue;
            }
            let table = Table::parse(&bytes, &path.display().to_string(), &settings, &sought)?;
            marks.take_in(&table, &ids, record.questions())?;
            if path == marks.path {
                marks.saved = Some(Saved { bytes, header: table.header, form: table.text_form });
            }
        }
        Ok(marks)
    }

    fn take_in(
        &mut self,
        table: &Table,
        ids: &Ids,
        questions: &[Question],
    ) -> Result<(), SheetError> {
        let [id, question, answer, points, comment] = columns(&table.header);
        let twice = table.header.iter().filter(|it| POINTS_HEADERS.contains(&&*plain(it))).nth(1);
        if twice.is_some() {
            let error = SheetError::new(message!(hand_two_points_columns, path = &table.path));
            return Err(error.hint(message!(sheet_rename_one)));
        }
        for row in &table.rows {
            let is_entered = !is_blank(row.cell(points)) || !is_blank(row.cell(comment));
            let key = paper_in(table, row, id, ids)
                .and_then(|paper| Ok((paper, question_in(table, row, question, questions)?)));
            let key = match key {
                Ok(key) => key,
                Err(error) if is_entered => return Err(error),
                Err(_) => continue,
            };
            let new = HandRow {
                path: table.path.clone(),
                line: row.line,
                answer: row.cell(answer).to_owned(),
                points: points_in(table, row, [points, comment], &questions[key.1])?,
                comment: cell::unguarded(row.cell(comment).trim()).to_owned(),
            };
            let rows = self.rows.entry(key).or_default();
            let differs = |old: &&HandRow| old.points.zip(new.points).is_some_and(|(a, b)| a != b);
            if let Some(old) = rows.iter().find(differs) {
                let cause = message!(hand_conflict, path = &old.path, line = old.line);
                return Err(table.error_at(row, cause).hint(message!(hand_conflict_hint)));
            }
            rows.push(new);
        }
        Ok(())
    }

    pub(crate) fn path(&self) -> &Path {
        &self.path
    }

    fn rows_of(&self, paper: Option<usize>, question: usize) -> &[HandRow] {
        self.rows.get(&(paper, question)).map_or(&[], Vec::as_slice)
    }

    /// Whether this student has points of their own for this question.
    pub(in crate::exam) fn has_points(&self, paper: usize, question: usize) -> bool {
        self.rows_of(Some(paper), question).iter().any(|row| row.points.is_some())
    }

    /// A student's own points come before those for everyone.
    pub(in crate::exam) fn given(&self, paper: usize, question: usize, written: &str) -> Given {
        let (own, shared) = (self.rows_of(Some(paper), question), self.rows_of(None, question));
        let mut comments = Vec::new();
        for row in shared.iter().chain(own) {
            if !row.comment.is_empty() && !comments.contains(&&*row.comment) {
                comments.push(&row.comment);
            }
        }
        let for_everyone = shared.iter().find_map(|row| row.points);
        let mut given = Given { points: for_everyone, comment: comments.join("\n"), warning: None };
        let marked: Vec<_> = own.iter().filter(|row| row.points.is_some()).collect();
        if let Some(row) = marked.first() {
            let (path, line) = (&row.path, row.line);
            let is_current = |it: &&HandRow| is_blank(&it.answer) || is_same(&it.answer, written);
            given.points = row.points;
            if row.points < for_everyone {
                given.warning = Some(message!(hand_below_everyone, path, line));
            } else if !is_blank(written) && !marked.iter().any(is_current) {
                let (was, is) = (quoted(&row.answer), quoted(written));
                given.warning = Some(message!(hand_answer_changed, path, line, was, is));
            }
        }
        given
    }

    /// Adds the rows that are not there yet, with equal answers together, as the file is saved.
    pub(crate) fn add(&self, mut open: Vec<OpenRow>) -> Result<(), Message> {
        open.retain(|new| {
            let rows = self.rows_of(Some(new.paper), new.index);
            !rows.iter().any(|old| is_same(&old.answer, new.answer) || is_blank(new.answer))
        });
        open.sort_by_cached_key(|row| {
            let exact = words::squeeze(row.answer);
            (row.index, plain(row.answer), exact.to_lowercase(), exact, row.rubric.clone())
        });
        let mut dialect = Dialect::of_locale();
        let bytes = match &self.saved {
            None => {
                let header = HEADER.map(String::from).to_vec();
                let rows: Vec<_> = open.iter().map(|row| row.cells(&header, dialect)).collect();
                dialect.table([header].into_iter().chain(rows)).into_bytes()
            }
            Some(_) if open.is_empty() => return Ok(()),
            Some(Saved { form: None, .. }) => {
                return Err(message!(hand_is_workbook, path = &*self.path));
            }
            Some(Saved { bytes, header, form: Some(form) }) => {
                (dialect.delimiter, dialect.line_ending) = (form.delimiter, form.line_ending);
                let gap = if form.ends_its_last_line { "" } else { form.line_ending };
                let rows = dialect.rows(open.iter().map(|row| row.cells(header, dialect)));
                [&bytes[..], &form.encoding.encode(&format!("{gap}{rows}"))].concat()
            }
        };
        // Marking a class takes a while, and the teacher may have saved the file meanwhile.
        let before = self.saved.as_ref().map_or(&[][..], |saved| &saved.bytes);
        if std::fs::read(&self.path).unwrap_or_default() != before {
            return Err(message!(hand_changed_meanwhile, path = &*self.path));
        }
        files::write(&self.path, bytes).map(drop)
    }
}

impl OpenRow<'_> {
    /// Under whatever columns the file has, in its order.
    fn cells(&self, header: &[String], dialect: Dialect) -> Vec<String> {
        let [id, question, answer, ..] = columns(header);
        let cell = |(column, title): (usize, &String)| match &*plain(title) {
            _ if column == id => as_text(self.id),
            _ if column == question => self.question.label.column(),
            _ if column == answer => as_text(&words::shorten(self.answer, MOST_ANSWER_CHARS)),
            "outof" => dialect.number(self.question.points()),
            "rubric" => self.rubric.clone(),
            _ => String::new(),
        };
        header.iter().enumerate().map(cell).collect()
    }
}

/// Guards what a spreadsheet would round, or turn into a date.
fn as_text(cell: &str) -> String {
    let is_numeric = cell.starts_with(|c: char| c.is_ascii_digit())
        && cell.chars().all(|c| c.is_ascii_digit() || "/-:.,eE".contains(c));
    let is_safe = cell.len() < 12 && cell.chars().all(|c| c.is_ascii_digit());
    if is_numeric && !is_safe { format!("'{cell}") } else { cell.to_owned() }
}

/// The columns of the id, the question, the answer, the points and the comment. One that is not
/// there is beyond every row.
fn columns(header: &[String]) -> [usize; 5] {
    [&ID_HEADERS[..], &QUESTION_HEADERS, &ANSWER_HEADERS, &POINTS_HEADERS, &COMMENT_HEADERS].map(
        |names| {
            let found =
                names.iter().find_map(|name| header.iter().position(|it| plain(it) == *name));
            found.unwrap_or(usize::MAX)
        },
    )
}

/// Nothing stands for everyone.
fn paper_in(
    table: &Table,
    row: &Row,
    column: usize,
    ids: &Ids,
) -> Result<Option<usize>, SheetError> {
    let id = cell::id(row.cell(column));
    let (cause, hint) = match ids.find(&id) {
        _ if id == "*" => return Ok(None),
        Some(paper) => return Ok(Some(paper)),
        None if cell::is_rounded(&id) => {
            (message!(sheet_rounded_id, id), message!(sheet_rounded_id_hint))
        }
        None => (message!(hand_unknown_id, id = quoted(&id)), message!(hand_unknown_id_hint)),
    };
    Err(table.error_at(row, cause).hint(hint))
}

fn points_in(
    table: &Table,
    row: &Row,
    [points, comment]: [usize; 2],
    question: &Question,
) -> Result<Option<f64>, SheetError> {
    let (text, most) = (row.cell(points), question.points());
    if is_blank(text) {
        return Ok(None);
    }
    let is_digits = |it: &str| !it.is_empty() && it.bytes().all(|byte| byte.is_ascii_digit());
    let splits_at_commas = table.text_form.is_some_and(|form| form.delimiter == b',');
    if splits_at_commas && comment == points + 1 && is_digits(text) && is_digits(row.cell(comment))
    {
        let (whole, fraction) = (text, row.cell(comment));
        let error = table.error_at(row, message!(hand_split_number, whole, fraction));
        return Err(error.hint(message!(hand_split_number_hint, whole, fraction)));
    }
    match cell::decimal(text) {
        // Full marks are shown rounded, and are typed as they are shown.
        Some(given) if rounded(given) == rounded(most) => Ok(Some(most)),
        Some(given) if given <= most => Ok(Some(given)),
        Some(_) | None => {
            let (text, question, most) = (quoted(text), question.label, rounded(most));
            let error = table.error_at(row, message!(hand_bad_points, text, question));
            Err(error.hint(message!(hand_bad_points_hint, most)))
        }
    }
}

/// Whether a row's answer is this one, but for what saving it in a spreadsheet may change.
fn is_same(saved: &str, written: &str) -> bool {
    let essence = |text: &str| {
        let text = cell::integer(cell::unguarded(text)).unwrap_or_else(|| text.to_lowercase());
        let mut pieces = text.split("<u+");
        let mut text = pieces.next().unwrap_or("").to_owned();
        text.extend(pieces.map(|piece| piece.split_once('>').map_or(piece, |(_, rest)| rest)));
        let kept = text.chars().filter(|c| c.is_ascii_graphic() && !"'\"?".contains(*c));
        kept.skip_while(|&c| c == '0').take(COMPARED_CHARS).collect::<String>()
    };
    essence(saved) == essence(written)
}
