//! Integers as people and spreadsheets write them.

/// The integer as a run prints it: from `(- 07)`, `+7`, `7.0`, `65,536` or `65 536`.
pub(super) fn read(text: &str) -> Option<String> {
    let bracketed = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let text = bracketed.unwrap_or(text).trim();
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text).trim_start();
    let digits = ungrouped(unsigned)?;
    let sign = if text.starts_with('-') { "-" } else { "" };
    Some(match digits.trim_start_matches('0') {
        "" => "0".to_owned(),
        digits => format!("{sign}{digits}"),
    })
}

fn ungrouped(text: &str) -> Option<String> {
    let groups: Vec<_> = text.split([',', '.', ' ']).collect();
    let is_digits = |group: &&str| !group.is_empty() && group.bytes().all(|b| b.is_ascii_digit());
    if !groups.iter().all(is_digits) {
        return None;
    }
    let mut separators: Vec<_> = text.chars().filter(|c| !c.is_ascii_digit()).collect();
    separators.dedup();
    match (&groups[..], &separators[..]) {
        ([whole], _) | ([whole, "0" | "00"], ['.']) => Some((*whole).to_owned()),
        // One, or a thousand.
        ([_, "000"], ['.']) => None,
        ([first, rest @ ..], [_]) => {
            let is_grouped = first.len() <= 3
                && !first.starts_with('0')
                && rest.iter().all(|group| group.len() == 3);
            is_grouped.then(|| groups.concat())
        }
        _ => None,
    }
}
