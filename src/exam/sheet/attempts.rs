//! The order of a student's submissions, and the one that counts.

use std::collections::{BTreeMap, HashMap};

use super::answers::Submission;
use super::cell::{self, plain};
use super::table::Table;
use super::workbook::Row;
use crate::locale::{Message, message};

const ATTEMPT_HEADERS: [&str; 2] = ["attempt", "tentativa"];
const TIME_HEADERS: [&str; 13] = [
    "timestamp",
    "carimbodedatahora",
    "carimbodedataehora",
    "completiontime",
    "horadeconclusao",
    "startedon",
    "started",
    "iniciada",
    "iniciadaem",
    "iniciadoem",
    "submitted",
    "starttime",
    "horadeinicio",
];
const STATE_HEADERS: [&str; 4] = ["state", "status", "estado", "situacao"];
const UNFINISHED: [&str; 10] = [
    "neversubmitted",
    "inprogress",
    "overdue",
    "nuncasubmetida",
    "nuncasubmetido",
    "nuncaenviada",
    "nuncaenviadas",
    "emprogresso",
    "emcurso",
    "emandamento",
];
/// How the name of each month starts, in English and in Portuguese.
const MONTHS: [&str; 12] = [
    "jan", "feb fev", "mar", "apr abr", "may mai", "jun", "jul", "aug ago", "sep set", "oct out",
    "nov", "dec dez",
];

/// One way to read when each row was submitted, by its line. The later is the greater.
pub(super) type Timeline = HashMap<usize, Vec<u32>>;

/// The index of the one that counts among a student's submissions: the last, but a finished one
/// comes before an unfinished one, and any answer before none.
pub(in crate::exam) fn counted(submissions: &[&Submission]) -> Option<usize> {
    (0..submissions.len()).max_by_key(|&index| standing(submissions[index]))
}

fn standing(submission: &Submission) -> (bool, bool) {
    (!submission.is_empty(), !submission.is_unfinished)
}

pub(super) fn is_unfinished(table: &Table, row: &Row) -> bool {
    table.column(&STATE_HEADERS).is_some_and(|it| UNFINISHED.contains(&&*plain(row.cell(it))))
}

/// Every reading that the sheet allows. `05/01/2025` has two, unless another date settles it.
pub(super) fn timelines(table: &Table) -> Vec<Timeline> {
    let read = |column, when: &dyn Fn(&str) -> Option<Vec<u32>>| -> Timeline {
        table.rows.iter().filter_map(|row| Some((row.line, when(row.cell(column))?))).collect()
    };
    if let Some(column) = table.column(&ATTEMPT_HEADERS) {
        return vec![read(column, &|text| Some(vec![cell::id(text).parse().ok()?]))];
    }
    let Some(column) = table.column(&TIME_HEADERS) else { return Vec::new() };
    let both = [true, false].map(|is_day_first| read(column, &|text| moment(text, is_day_first)));
    let most = both[0].len().max(both[1].len());
    both.into_iter().filter(|timeline| timeline.len() == most).collect()
}

/// Puts each student's submissions in order. It warns wherever a mark rests on the order of the rows.
pub(super) fn put_in_order(
    submissions: &mut Vec<Submission>,
    timelines: &[Timeline],
) -> Vec<Message> {
    let (mut by_paper, mut warnings) = (BTreeMap::<_, Vec<Submission>>::new(), Vec::new());
    for submission in submissions.drain(..) {
        by_paper.entry(submission.identity.paper).or_default().push(submission);
    }
    for (paper, mut own) in by_paper {
        if paper.is_some() && own.len() > 1 {
            warnings.extend(sort(&mut own, timelines));
        }
        submissions.extend(own);
    }
    warnings
}

fn sort(own: &mut [Submission], timelines: &[Timeline]) -> Option<Message> {
    let best = own.iter().map(standing).max()?;
    let rivals: Vec<_> = own.iter().filter(|it| standing(it) == best).collect();
    let last = *rivals.last()?;
    let latest: Vec<_> = timelines.iter().map(|it| latest(&rivals, it)).collect();
    if latest.first().is_some_and(|first| first.is_some() && latest.iter().all(|it| it == first)) {
        own.sort_by_key(|it| timelines[0].get(&it.line));
        return None;
    }
    let (id, line) = (&last.identity.id, last.line);
    let differ = rivals.iter().any(|it| it.answers != last.answers);
    differ.then(|| message!(sheet_order_in_doubt, id, line))
}

/// The line of the latest, if each has a time and no other is as late.
fn latest(rivals: &[&Submission], timeline: &Timeline) -> Option<usize> {
    let times = rivals.iter().map(|it| Some((timeline.get(&it.line)?, it.line)));
    let mut times: Vec<_> = times.collect::<Option<_>>()?;
    times.sort();
    let (time, line) = times.pop()?;
    times.last().is_none_or(|(before, _)| *before != time).then_some(line)
}

/// Year, month, day, hour, minute and second. A time zone is passed over, since a sheet has one.
fn moment(text: &str, is_day_first: bool) -> Option<Vec<u32>> {
    let (before, after) = text.split_once(':')?;
    let date = before.trim_end_matches(|c: char| c.is_ascii_digit());
    let mut hour: u32 = before[date.len()..].parse().ok()?;
    let clock = after.split(|c: char| !c.is_ascii_digit() && c != ':').next()?;
    let (minute, second) = clock.split_once(':').unwrap_or((clock, "0"));
    let half = plain(&after[clock.len()..]);
    let is = |words: &[&str]| words.iter().any(|word| half.starts_with(word));
    if is(&["pm", "datarde", "danoite"]) {
        hour = hour % 12 + 12;
    } else if is(&["am", "damanha", "damadrugada"]) {
        hour %= 12;
    }
    let [year, month, day] = calendar_day(date, is_day_first)?;
    Some(vec![year, month, day, hour, minute.parse().ok()?, second.parse().ok()?])
}

fn calendar_day(date: &str, is_day_first: bool) -> Option<[u32; 3]> {
    let numbers = date.split(|c: char| !c.is_ascii_digit()).filter_map(|it| it.parse().ok());
    let numbers: Vec<u32> = numbers.collect();
    let named = date.split(|c: char| !c.is_alphabetic()).map(plain).find_map(|word| {
        let is_it = |starts: &&str| starts.split(' ').any(|start| word.starts_with(start));
        MONTHS.iter().position(is_it).map(|index| index as u32 + 1)
    });
    let [year, month, day] = match (&numbers[..], named) {
        (&[day, year], Some(month)) if day <= 31 => [year, month, day],
        (&[year, month, day], None) if year > 31 => [year, month, day],
        (&[day, month, year], None) if is_day_first => [year, month, day],
        (&[month, day, year], None) => [year, month, day],
        _ => return None,
    };
    let year = if year < 100 { year + 2000 } else { year };
    ((1..=12).contains(&month) && (1..=31).contains(&day)).then_some([year, month, day])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_moment_is_read_as_each_platform_writes_it() {
        for text in [
            "05/02/2025 13:07:00",
            "5-2-25 13:07",
            "2025-02-05T13:07:00Z",
            "2025/02/05 1:07:00 PM GMT+1",
            "2025/02/05 1:07:00 da tarde GMT",
            "5 February 2025  1:07 PM",
            "February 5 2025, 1:07 p.m.",
            "quarta, 5 de fevereiro de 2025 às 13:07",
        ] {
            assert_eq!(moment(text, true), Some(vec![2025, 2, 5, 13, 7, 0]), "{text}");
        }
        for text in ["-", "9:00", "13/13/2025 9:00", "05/02/2025"] {
            assert_eq!(moment(text, true), None, "{text}");
        }
    }
}
