//! An assignment's programs as plain test files.

use std::collections::HashSet;

use super::bank::Bank;
use super::trial::Prediction;

/// The name and the text of each file: a program, ready to send, and beside it what it should give.
pub(crate) fn emit(bank: &Bank) -> Vec<(String, String)> {
    let assignment = bank.assignment;
    let drawn = bank.random.iter().take(assignment.budget / 2).cloned();
    let (mut files, mut seen) = (Vec::new(), HashSet::new());
    for trial in bank.opening().into_iter().chain(drawn) {
        let text = assignment.dialect.text(&trial, assignment.commas.unwrap_or(true));
        if !seen.insert(text.clone()) {
            continue;
        }
        let expected = match &trial.expected {
            Prediction::Value { printed, text } => {
                printed.iter().chain([text]).map(|line| format!("{line}\n")).collect()
            }
            Prediction::Error | Prediction::Endless => "error\n".to_owned(),
        };
        let number = seen.len();
        files.push((format!("{number:03}.{}", assignment.extension), assignment.wrapped(&text)));
        files.push((format!("{number:03}.expected"), expected));
    }
    files
}
