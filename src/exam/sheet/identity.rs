//! Whose each row of an answer sheet is. A wrong column of ids would mark students on each other's
//! papers, so every column is weighed against the record and the names.

use std::cell::OnceCell;
use std::cmp::Reverse;
use std::collections::HashSet;

use super::cell::{self, quoted};
use super::class::{Class, Ids, Name};
use super::error::SheetError;
use super::headers::{self, IdHeader, NameColumns};
use super::table::{Reading, Table};
use crate::locale::{Message, Prose, message};

/// Whose a row is.
#[derive(Clone)]
pub(crate) struct Identity {
    /// As the sheet gives them.
    pub id: String,
    pub name: String,
    /// Its index in the record. Nothing if the row cannot be trusted to be anybody's.
    pub paper: Option<usize>,
    /// What the teacher should know about it.
    pub note: Option<Message>,
}

/// A column, read as ids.
struct Candidate<'a> {
    column: usize,
    header: Option<IdHeader>,
    ids: &'a Ids,
    /// By row.
    papers: Vec<Option<usize>>,
    /// The rows that have a paper; those with its student's name; those with another student's.
    matched: usize,
    confirmed: usize,
    contradicted: usize,
    counts_rows: bool,
    doubt: Option<Doubt>,
}

/// Why a column is believed only if the names bear it out.
#[derive(Clone, Copy, PartialEq)]
enum Doubt {
    /// By all signs it numbers the rows.
    RowNumbers,
    /// It may number the rows, and another column claims to hold the ids or no name fits.
    Contested,
    UnknownHeader,
}

#[derive(Clone, Copy, PartialEq)]
enum NameSays {
    Nothing,
    Yes,
    AnotherStudent,
    Stranger,
}

struct Evidence<'a> {
    table: &'a Table,
    class: &'a Class,
    name_columns: NameColumns,
    /// By row: the name, and whether any student has it.
    names: Vec<(Name, OnceCell<bool>)>,
    /// The columns that hold no answers.
    free: Vec<usize>,
}

/// An identity for each row. `taken` are the columns of answers.
pub(super) fn identify(
    table: &Table,
    class: &Class,
    named: Option<&str>,
    taken: &[usize],
) -> Result<Reading<Vec<Identity>>, SheetError> {
    let name_columns = NameColumns::of(table);
    let names = table.rows.iter().map(|row| Name::new(&name_columns.name(row, usize::MAX)));
    let names = names.map(|name| (name, OnceCell::new())).collect();
    let free = (0..table.header.len()).filter(|column| !taken.contains(column)).collect();
    let evidence = Evidence { table, class, name_columns, names, free };
    let chosen = match named {
        Some(name) => evidence.weigh(headers::named_column(table, name)?),
        None => evidence.choose()?,
    };
    let identities: Vec<_> = (0..table.rows.len()).map(|row| evidence.row(&chosen, row)).collect();

    let (path, column) = (&table.path, table.title(chosen.column));
    let mut warnings = Vec::from_iter(table.garbled(identities.iter().map(|it| &*it.name)));
    let is_strange = |row| evidence.name_says(chosen.column, row, chosen.papers[row]);
    let strangers = (0..table.rows.len()).filter(|&row| is_strange(row) == NameSays::Stranger);
    if chosen.confirmed == 0 && strangers.count() > 1 {
        warnings.push(message!(sheet_no_name_agrees, path));
    }
    let notes = vec![message!(sheet_ids_are_under, path, column)];
    Ok(Reading { contents: identities, notes, warnings })
}

impl<'a> Evidence<'a> {
    fn choose(&self) -> Result<Candidate<'a>, SheetError> {
        let mut candidates = Vec::new();
        for &column in &self.free {
            let header = &self.table.header[column];
            let is_other = headers::is_measure(header) || self.name_columns.0.contains(&column);
            if IdHeader::of(header).is_some() || !is_other {
                candidates.push(self.weigh(column));
            }
        }
        candidates.retain(|it| it.header.is_some() || it.looks_like_ids());
        candidates.sort_by_key(|it| {
            (Reverse(it.confirmed), Reverse(it.matched), it.header.is_none(), it.header)
        });
        if let Some(best) = candidates.iter().position(Candidate::is_usable) {
            let best = candidates.remove(best);
            return match candidates.iter().find(|other| other.rivals(&best)) {
                Some(rival) => Err(headers::two_id_columns(self.table, best.column, rival.column)),
                None => Ok(best),
            };
        }
        if let Some(doubted) = candidates.iter().find(|it| it.matched > 0) {
            return Err(self.refuse(doubted));
        }
        // Nobody is on a paper, so nobody can be marked wrongly: each row is reported as unknown.
        candidates.into_iter().min_by_key(|it| it.doubt.is_some()).ok_or_else(|| {
            let error = SheetError::new(message!(sheet_no_id_column, path = &self.table.path));
            error.hint(message!(sheet_name_id_column))
        })
    }

    fn weigh(&self, column: usize) -> Candidate<'a> {
        let cells: Vec<_> = self.table.rows.iter().map(|row| cell::id(row.cell(column))).collect();
        let found = |ids: &Ids| cells.iter().filter(|id| ids.find(id).is_some()).count();
        let ids = self.class.ids.iter().min_by_key(|ids| Reverse(found(ids)));
        let ids = ids.unwrap_or(&self.class.ids[0]);
        let papers: Vec<_> = cells.iter().map(|id| ids.find(id)).collect();
        let says = papers.iter().enumerate().map(|(row, &it)| self.name_says(column, row, it));
        let says: Vec<_> = says.collect();
        let header = IdHeader::of(&self.table.header[column]);
        let counts_rows = headers::counts_rows(self.table, column);
        Candidate {
            column,
            header,
            ids,
            matched: papers.iter().flatten().count(),
            confirmed: says.iter().filter(|&&it| it == NameSays::Yes).count(),
            contradicted: says.iter().filter(|&&it| it == NameSays::AnotherStudent).count(),
            papers,
            counts_rows,
            doubt: self.doubt(column, header, counts_rows, &says),
        }
    }

    fn doubt(
        &self,
        column: usize,
        header: Option<IdHeader>,
        counts_rows: bool,
        says: &[NameSays],
    ) -> Option<Doubt> {
        let others = self.free.iter().filter(|&&it| it != column);
        let others = others.filter(|&&it| headers::is_filled(self.table, it));
        let others = others.filter(|&&it| !headers::counts_rows(self.table, it));
        let mut others = others.filter_map(|&it| IdHeader::of(&self.table.header[it]));
        let has_names = self.names.iter().any(|(name, _)| !name.is_empty());
        let strangers = says.iter().filter(|&&it| it == NameSays::Stranger).count();
        let no_name_fits = strangers > 1 && !says.contains(&NameSays::Yes);
        let is_numeric = |header| [IdHeader::StudentNumber, IdHeader::Number].contains(&header);
        match header {
            _ if headers::counts_responses(self.table, column) => Some(Doubt::RowNumbers),
            None if counts_rows => Some(Doubt::RowNumbers),
            None => Some(Doubt::UnknownHeader),
            Some(IdHeader::Number) if counts_rows && (has_names || others.next().is_some()) => {
                Some(Doubt::RowNumbers)
            }
            Some(IdHeader::Id) if counts_rows && (no_name_fits || others.any(is_numeric)) => {
                Some(Doubt::Contested)
            }
            Some(_) => None,
        }
    }

    fn name_says(&self, column: usize, row: usize, paper: Option<usize>) -> NameSays {
        let (name, is_known) = &self.names[row];
        let is_comparable = !name.is_empty() && !self.name_columns.0.contains(&column);
        match paper.filter(|&paper| is_comparable && self.class.has_name(paper)) {
            None => NameSays::Nothing,
            Some(paper) if self.class.is_called(paper, name) => NameSays::Yes,
            Some(_) if *is_known.get_or_init(|| self.class.has(name)) => NameSays::AnotherStudent,
            Some(_) => NameSays::Stranger,
        }
    }

    fn refuse(&self, doubted: &Candidate) -> SheetError {
        let (path, column) = (&self.table.path, &self.table.title(doubted.column));
        let is_wrong = |&row: &usize| {
            self.name_says(doubted.column, row, doubted.papers[row]) == NameSays::AnotherStudent
        };
        let error = match ((0..self.table.rows.len()).find(is_wrong), doubted.doubt) {
            (Some(row), _) => {
                let row = &self.table.rows[row];
                let id = quoted(row.cell(doubted.column));
                let name = quoted(&self.name_columns.name(row, doubted.column));
                self.table.error_at(row, message!(sheet_ids_contradict_names, column, id, name))
            }
            (None, Some(Doubt::RowNumbers | Doubt::Contested)) => {
                SheetError::new(message!(sheet_ids_may_number_rows, path, column))
            }
            (None, Some(Doubt::UnknownHeader) | None) => {
                SheetError::new(message!(sheet_no_id_column, path))
            }
        };
        error.hint(message!(sheet_confirm_id_column, column))
    }

    fn row(&self, chosen: &Candidate, index: usize) -> Identity {
        let (row, mut paper) = (&self.table.rows[index], chosen.papers[index]);
        let (line, id) = (row.line, cell::id(row.cell(chosen.column)));
        let name = self.name_columns.name(row, chosen.column);
        let note = match paper {
            _ if self.name_says(chosen.column, index, paper) == NameSays::AnotherStudent => {
                // A teacher who names a column that the names refute has overruled them.
                paper = paper.filter(|_| chosen.is_refuted());
                Some(message!(sheet_row_has_other_name, line, name = quoted(&name)))
            }
            Some(paper) if chosen.ids.of(paper) == id => None,
            Some(_) => Some(message!(sheet_row_respells_id, line, id = &id)),
            None if id.is_empty() => Some(message!(sheet_row_has_no_id, line)),
            None if chosen.ids.near(&id).is_empty() => Some(message!(sheet_row_has_no_paper, line)),
            None => {
                let near = chosen.ids.near(&id).iter().map(|&it| Prose::plain(chosen.ids.of(it)));
                Some(message!(sheet_row_could_be, line, ids = Prose::any_of(near)))
            }
        };
        Identity { id, name, paper, note }
    }
}

impl Candidate<'_> {
    /// Whether most rows have a paper, and mostly different ones.
    fn looks_like_ids(&self) -> bool {
        let distinct: HashSet<_> = self.papers.iter().flatten().collect();
        2 * distinct.len() > self.papers.len() || 2 * self.confirmed > self.papers.len()
    }

    fn is_refuted(&self) -> bool {
        self.contradicted > 0 && self.contradicted >= self.confirmed
    }

    fn is_usable(&self) -> bool {
        let is_borne_out = match self.doubt {
            None => true,
            Some(Doubt::UnknownHeader) => 2 * self.confirmed > self.matched,
            Some(Doubt::RowNumbers | Doubt::Contested) => self.confirmed == self.matched,
        };
        self.matched > 0 && !self.is_refuted() && is_borne_out
    }

    /// Whether it gives some row another paper than `best` does, and might be right.
    fn rivals(&self, best: &Candidate) -> bool {
        let mut pairs = self.papers.iter().zip(&best.papers);
        let differs =
            pairs.any(|pair| matches!(pair, (Some(ours), Some(theirs)) if ours != theirs));
        let is_credible = match self.doubt {
            None | Some(Doubt::Contested) => true,
            Some(Doubt::UnknownHeader) => best.counts_rows,
            Some(Doubt::RowNumbers) => false,
        };
        differs && is_credible && !self.is_refuted() && self.confirmed >= best.confirmed
    }
}
