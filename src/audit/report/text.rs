//! Reports for a terminal.

use super::{
    account, advice, class_summary, class_table, exchange, figure, listing, summary, tally, title,
};
use crate::audit::verdict::Fault;
use crate::audit::{Assignment, Submission, Verdict};
use crate::locale::message;
use crate::render::text::{table, wrap};

const WIDTH: usize = 88;
const LONGEST_BAR: usize = 30;

pub(crate) fn verdict(verdict: &Verdict, assignment: &Assignment) -> String {
    let mut parts = Vec::new();
    if let Some(start) = &verdict.false_start {
        parts.push(wrap(&summary(verdict).to_string(), WIDTH));
        for (label, text) in exchange(start) {
            parts.push(format!("{label}\n{}", textwrap::indent(&text, "    ")));
        }
        parts.push(wrap(&advice(start, assignment).to_string(), WIDTH));
    } else {
        for (number, one) in (1..).zip(&verdict.faults) {
            let heading = message!(audit_fault_heading, number, title = title(one, assignment));
            parts.push(format!("── {heading} ──\n\n{}", fault(one, assignment)));
        }
        parts.push(wrap(&summary(verdict).to_string(), WIDTH));
    }
    parts.join("\n\n") + "\n"
}

pub(super) fn fault(fault: &Fault, assignment: &Assignment) -> String {
    let figure = figure(fault, assignment);
    let parts = [
        listing(fault, figure.as_ref()).map(|program| textwrap::indent(program, "    ")),
        Some(wrap(&account(fault, assignment).to_string(), WIDTH)),
        figure.map(|figure| figure.block.text().trim_end().to_owned()),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join("\n\n")
}

pub(crate) fn class(class: &[Submission], assignment: &Assignment) -> String {
    let mut rows = class_table(class, assignment);
    for findings in rows.iter_mut().filter_map(|row| row.last_mut()) {
        *findings = wrap(findings, WIDTH / 2);
    }
    let mut text = table(rows);
    let tally = tally(class, assignment);
    if let Some(&(_, most)) = tally.first() {
        let heading = [message!(audit_column_fault), message!(audit_column_submissions)];
        let bars = tally.into_iter().map(|(title, count)| {
            vec![
                title,
                format!(
                    "{} {count}",
                    "█".repeat((count * LONGEST_BAR.min(3 * most)).div_ceil(most))
                ),
            ]
        });
        text += &table([heading.map(|label| label.to_string()).to_vec()].into_iter().chain(bars));
    }
    for submission in class {
        if let Err(cause) = &submission.verdict {
            text += &format!("{}: {cause}\n", super::printable(&submission.name));
        }
    }
    format!("{text}{}\n", class_summary(class))
}
