//! What a column's header says that it holds, in English or Portuguese.

use super::cell::{self, is_blank, plain, tidy};
use super::error::SheetError;
use super::table::Table;
use super::workbook::Row;
use crate::locale::message;

/// The columns by which Canvas's gradebook knows a student, each with its other [`plain`] headers.
pub(in crate::exam) const CANVAS_COLUMNS: [(&str, &[&str]); 5] = [
    ("Student", &["student", "aluno", "estudante"]),
    ("ID", &["id"]),
    ("SIS User ID", &["sisuserid", "iddousuariodosis", "iddeutilizadorsis", "iddoutilizadorsis"]),
    ("SIS Login ID", &["sisloginid", "iddelogindosis", "iddeloginsis", "iddeiniciodesessaosis"]),
    ("Section", &["section", "secao", "seccao"]),
];

/// A header that stands for ids. An earlier kind is preferred.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum IdHeader {
    /// `id`, which may also be an export's own count of its rows.
    Id,
    StudentNumber,
    /// `No.` and the like, which may also number the rows.
    Number,
    Login,
    /// `student` or an e-mail address.
    Person,
}

impl IdHeader {
    pub(crate) fn of(header: &str) -> Option<Self> {
        const STUDENT_NUMBERS: [&str; 16] = [
            "studentid",
            "studentnumber",
            "studentno",
            "idnumber",
            "sisuserid",
            "matricula",
            "mecanografico",
            "numerodeidentificacao",
            "numerodealuno",
            "numerodoaluno",
            "numeroaluno",
            "numerodeestudante",
            "nodealuno",
            "ndealuno",
            "nodeestudante",
            "ndeestudante",
        ];
        let header = plain(header);
        // Microsoft Forms follows each question with its points and its feedback.
        let is_about_one = ["points", "pontos", "feedback", "comentarios"]
            .iter()
            .any(|word| header.starts_with(word) || header.ends_with(word));
        Some(match &*header {
            "id" => IdHeader::Id,
            "sisid" | "nmec" | "nomec" | "noaluno" | "naluno" | "ra" => IdHeader::StudentNumber,
            "number" | "numero" | "no" | "nr" | "n" | "num" => IdHeader::Number,
            "username"
            | "userid"
            | "login"
            | "variant"
            | "paper"
            | "enunciado"
            | "variante"
            | "nomedeutilizador"
            | "nomedeusuario"
            | "identificacaodeusuario" => IdHeader::Login,
            "student" | "aluno" | "estudante" | "email" | "emailaddress" | "enderecodeemail" => {
                IdHeader::Person
            }
            // A form asks in a sentence: "What is your student number?"
            _ if !is_about_one && STUDENT_NUMBERS.iter().any(|it| header.contains(it)) => {
                IdHeader::StudentNumber
            }
            _ => return None,
        })
    }
}

/// Whether a header stands for a quantity or a group, whose small numbers are nobody's id.
pub(super) fn is_measure(header: &str) -> bool {
    const WORDS: [&str; 24] = [
        "score",
        "grade",
        "total",
        "points",
        "mark",
        "attempt",
        "section",
        "group",
        "class",
        "room",
        "year",
        "time",
        "correct",
        "pontuacao",
        "pontos",
        "nota",
        "avaliar",
        "tentativa",
        "secao",
        "seccao",
        "grupo",
        "turma",
        "turno",
        "sala",
    ];
    let header = plain(header);
    WORDS.iter().any(|word| header.contains(word))
}

/// The column that `--id-column` names.
pub(super) fn named_column(table: &Table, name: &str) -> Result<usize, SheetError> {
    let having = |same: &dyn Fn(&str) -> bool| -> Vec<usize> {
        (0..table.header.len()).filter(|&column| same(&table.header[column])).collect()
    };
    let mut columns = having(&|header| tidy(header) == tidy(name));
    if columns.is_empty() {
        columns = having(&|header| is_named(header, name));
    }
    match columns[..] {
        [column] => Ok(column),
        [] => Err(SheetError::new(message!(sheet_no_column, path = &table.path, column = name))),
        [first, second, ..] => Err(two_id_columns(table, first, second)),
    }
}

pub(super) fn is_named(header: &str, name: &str) -> bool {
    tidy(header) == tidy(name) || (!plain(name).is_empty() && plain(header) == plain(name))
}

pub(super) fn two_id_columns(table: &Table, first: usize, second: usize) -> SheetError {
    let (first, second) = (table.title(first), table.title(second));
    let hint = if first == second {
        message!(sheet_rename_one)
    } else {
        message!(sheet_choose_id_column, first = &first, second = &second)
    };
    SheetError::new(message!(sheet_two_id_columns, path = &table.path, first, second)).hint(hint)
}

/// Whether a column is the `ID` with which Microsoft Forms counts its responses.
pub(super) fn counts_responses(table: &Table, column: usize) -> bool {
    let times = ["starttime", "completiontime", "horadeinicio", "horadeconclusao"];
    plain(&table.header[column]) == "id" && table.column(&times).is_some()
}

/// Whether a column holds the numbers from 0 or 1 up, each once, in the order of the rows.
pub(super) fn counts_rows(table: &Table, column: usize) -> bool {
    let ids = table.rows.iter().map(|row| cell::id(row.cell(column)));
    let ids: Vec<_> = ids.filter(|id| !id.is_empty()).collect();
    let first = usize::from(ids.first().is_none_or(|id| id != "0"));
    let is_number = |(id, number): (&String, usize)| {
        cell::integer(id.trim_end_matches('.')).is_some_and(|it| it == number.to_string())
    };
    !ids.is_empty() && ids.iter().zip(first..).all(is_number)
}

pub(super) fn is_filled(table: &Table, column: usize) -> bool {
    table.rows.iter().any(|row| !is_blank(row.cell(column)))
}

/// The columns that hold a student's name, in the order in which it is said.
pub(super) struct NameColumns(pub Vec<usize>);

impl NameColumns {
    pub(crate) fn of(table: &Table) -> Self {
        if let Some(full) = table.column(&["fullname", "nomecompleto"]) {
            return NameColumns(vec![full]);
        }
        let whole = ["name", "studentname", "nome", "nomedoaluno", "student", "aluno", "estudante"];
        let first = ["firstname", "givenname", "forename", "nomeproprio", "primeironome"];
        let last = ["lastname", "surname", "familyname", "apelido", "sobrenome", "ultimonome"];
        let columns = [table.column(&first).or(table.column(&whole)), table.column(&last)];
        NameColumns(columns.into_iter().flatten().collect())
    }

    /// The name in a row whose id is in this column.
    pub(crate) fn name(&self, row: &Row, id_column: usize) -> String {
        let columns = self.0.iter().filter(|&&column| column != id_column);
        tidy(&columns.map(|&column| row.cell(column)).collect::<Vec<_>>().join(" "))
    }
}

/// A header that stands for a question.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct QuestionHeader {
    pub number: usize,
    pub part: Option<char>,
    pub word: Word,
}

/// What stands before the number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Word {
    None,
    /// `q1` or `P1`.
    Initial,
    /// `Question 1`. Beside a `Response 1`, it holds what was asked.
    Question,
    Response,
}

impl QuestionHeader {
    /// Reads `3`, `Q3`, `q3a`, `Pergunta 3 b)`, `Question 3 (2 points)` or `3. What is…`.
    pub(crate) fn of(header: &str) -> Option<Self> {
        let header = tidy(cell::unguarded(header.trim())).to_lowercase();
        let (word, rest) = header.split_at(header.find(|c: char| c.is_ascii_digit())?);
        let word = match &*plain(word) {
            "" => Word::None,
            "q" | "p" => Word::Initial,
            "question" | "questao" | "pergunta" => Word::Question,
            "answer" | "response" | "resposta" => Word::Response,
            _ => return None,
        };
        let after = rest.trim_start_matches(|c: char| c.is_ascii_digit());
        let number = rest[..rest.len() - after.len()].parse().ok()?;
        let (part, after) = split_part(after);
        let text = after.trim_start();
        let is_decimal = after.starts_with(['.', '-', ':'])
            && after[1..].starts_with(|c: char| c.is_ascii_digit());
        let stands_alone = plain(text).is_empty()
            || (text.starts_with([':', '(', '[', '.', ')', '-', '–', '—']) && !is_decimal);
        (stands_alone && !is_about_an_answer(text)).then_some(QuestionHeader { number, part, word })
    }
}

/// The letter in `a`, `.a`, ` a)` or ` (a)`, and what follows it. `. A program…` has none.
fn split_part(text: &str) -> (Option<char>, &str) {
    let from_letter = text.trim_start_matches([' ', '.', '-', '_', '(']);
    let Some(letter) = from_letter.chars().next().filter(char::is_ascii_lowercase) else {
        return (None, text);
    };
    let after = &from_letter[1..];
    let is_attached = from_letter.len() == text.len() && after.starts_with(' ');
    let ends = after.is_empty() || after.starts_with([')', ':']) || after.starts_with(". ");
    if is_attached || ends || after == "." { (Some(letter), after) } else { (None, text) }
}

/// Whether a header ends as Google Forms' `[Score]` and `[Feedback]` do.
fn is_about_an_answer(text: &str) -> bool {
    let last = text.rsplit(['[', '(', '-', '–']).next().unwrap_or(text);
    ["score", "points", "feedback", "pontuacao", "pontos", "comentarios"].contains(&&*plain(last))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_question_is_known_by_any_usual_header() {
        let read = |header| QuestionHeader::of(header).map(|it| (it.number, it.part));
        for header in [
            "3",
            "Q3",
            "P3",
            "Pergunta 3",
            "Questão 3:",
            "Question 3 (2 points)",
            "3. What does 1 + 2 give?",
            "3) A program",
            "3. A program",
            "3 - Qual é o tipo?",
            "3. 1 + 2",
        ] {
            assert_eq!(read(header), Some((3, None)), "{header}");
        }
        for header in ["q3b", "3B", "P3.b", "Pergunta 3 b)", "3 (b)", "3. b) Porquê?", "3b. Why?"]
        {
            assert_eq!(read(header), Some((3, Some('b'))), "{header}");
        }
        for header in [
            "3.5",
            "2026-01-05",
            "Right answer 3",
            "Q. 3 /2.00",
            "Points - 3. What?",
            "3. What? [Score]",
            "Q3 - Feedback",
            "3rd attempt",
            "Q3 points",
        ] {
            assert_eq!(read(header), None, "{header}");
        }
    }
}
